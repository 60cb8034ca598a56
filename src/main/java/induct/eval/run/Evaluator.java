package induct.eval.run;

import induct.eval.CannotEvaluate;
import induct.eval.Choice;
import induct.eval.Disjunction;
import induct.eval.Enumeration;
import induct.eval.Oracle;
import induct.eval.Semantics;
import induct.eval.SetTraversal;
import induct.eval.Value;
import induct.eval.Window;
import induct.eval.WorkLimit;
import induct.spec.Action;
import induct.spec.Constant;
import induct.spec.Expr;
import induct.spec.Local;
import induct.spec.Variable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Evaluates expressions for given values of the constants. All its answers hold together in one
 * interpretation of what TLA+ leaves open, which the oracle picks. Each method throws {@link
 * CannotEvaluate} where it has no exact answer. An evaluator belongs to one thread.
 */
public final class Evaluator {
  private final Interpreter interpreter;
  private final Semantics tla;
  private boolean running;

  /** An evaluator that takes the default for whatever TLA+ leaves open. */
  public Evaluator(Map<Constant, Value> constants) {
    this(constants, Oracle.DEFAULT);
  }

  public Evaluator(Map<Constant, Value> constants, Oracle oracle) {
    this.interpreter = new Interpreter(constants, oracle);
    this.tla = interpreter.tla;
  }

  /**
   * The value of the expression, with lazy sets and functions written out where that is possible.
   * The scene must give a value to each variable and free local that the evaluation reads.
   */
  public Value evaluate(Expr expr, Scene scene) {
    return run(() -> tla.listing.settle(interpreter.value(expr, env(scene), frame(scene))));
  }

  /** Whether the formula is TRUE. If its value is not a Boolean, the oracle decides. */
  public boolean holds(Expr formula, Scene scene) {
    return run(() -> interpreter.holds(formula, env(scene), frame(scene)));
  }

  /** The unspecified values and CHOOSE witnesses on which the answers so far rest, in order. */
  public List<Choice> choices() {
    return tla.decisions.choices();
  }

  /**
   * Values of the leading universal quantifiers, outermost first, for which the formula is false.
   * Empty when it has none, when it holds, or when no such values can be named.
   */
  public Map<Local, Value> falseFor(Expr formula, Scene scene) {
    Map<Local, Value> values = new LinkedHashMap<>();
    Operand whole = new Operand(formula, env(scene), false);
    return run(() -> Disjunction.attempt(() -> Optional.of(fails(whole, frame(scene), values))))
            .orElse(false)
        ? values
        : Map.of();
  }

  private boolean fails(Operand formula, Frame step, Map<Local, Value> into) {
    Operand core = formula.resolve(step);
    Frame frame = core.primed() ? step.next() : step;
    if (!(core.expr() instanceof Expr.Binder binder && binder.binding() == Expr.Binding.FORALL)) {
      return !interpreter.holds(core.expr(), core.env(), frame);
    }
    List<Expr.Bound> bounds = binder.bounds();
    Predicate<List<Value>> failsFor =
        values -> {
          Env env = Binders.bind(bounds, values, core.env());
          Map<Local, Value> inner = new LinkedHashMap<>();
          // A generic element cannot be shown to the user, so go on to a concrete one.
          if (!fails(new Operand(binder.body(), env, core.primed()), step, inner)
              || env.generation() > 0) {
            return false;
          }
          for (int i = 0; i < bounds.size(); i++) {
            into.put(bounds.get(i).local(), tla.listing.settle(values.get(i)));
          }
          into.putAll(inner);
          return true;
        };
    return SetTraversal.exact(tla)
        .anyCombination(interpreter.binders.sets(bounds, core.env(), frame), failsFor);
  }

  /** The states that satisfy the predicate, with the guarantees of {@link #successors}. */
  public Enumeration<Map<Variable, Value>> initialStates(
      Expr init, List<Variable> variables, Window window) {
    return run(() -> new Transitions(interpreter, variables, window).initialStates(init));
  }

  /**
   * The ways to take the action from the state: distinct, and in a repeatable order.
   *
   * <p>Every result is a step of the action, under this evaluator's oracle. The list is complete
   * unless it is marked as cut. It is cut when a parameter or a next value ranges over an infinite
   * or a huge set, of which only the window is tried, or when there are more results than the
   * window's limit. So with the default window {@code x' \in Nat} gives the values 0 to 3, and is
   * cut.
   *
   * @param state a value for each variable that the action reads
   * @param variables all those of the next state; one that the action leaves free ranges over the
   *     window
   * @throws CannotEvaluate if some branch of the action cannot be evaluated, even if others gave
   *     steps
   */
  public Enumeration<Successor> successors(
      Action action, Map<Variable, Value> state, List<Variable> variables, Window window) {
    return run(
        () -> new Transitions(interpreter, variables, window).successors(action, new Frame(state)));
  }

  /** The elements of the set, or those in the window if they cannot all be listed. */
  public Enumeration<Value> elements(Value set, Window window) {
    return run(() -> tla.listing.within(set, window));
  }

  /** The steps of all calls so far. */
  public long work() {
    return tla.work.spent();
  }

  private static Frame frame(Scene scene) {
    return new Frame(scene.before()).stepTo(new Frame(scene.after()));
  }

  private static Env env(Scene scene) {
    Env env = Env.EMPTY;
    for (Map.Entry<Local, Value> local : scene.locals().entrySet()) {
      env = env.bind(local.getKey(), local.getValue());
    }
    return env;
  }

  private <T> T run(Supplier<T> task) {
    if (running) {
      throw new IllegalStateException("an oracle must not call the evaluator that asks it");
    }
    running = true;
    tla.work.reset();
    tla.quantifiers.reset();
    try {
      return task.get();
    } catch (StackOverflowError overflow) {
      throw WorkLimit.tooDeep();
    } finally {
      running = false;
    }
  }
}

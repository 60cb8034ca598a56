package induct.eval.run;

import induct.eval.Budget;
import induct.eval.CannotEvaluate;
import induct.eval.Choice;
import induct.eval.Disjunction;
import induct.eval.Enumeration;
import induct.eval.Oracle;
import induct.eval.Semantics;
import induct.eval.Value;
import induct.eval.Walk;
import induct.eval.Window;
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

  public Evaluator(Map<Constant, Value> constants) {
    this(constants, Oracle.DEFAULT);
  }

  public Evaluator(Map<Constant, Value> constants, Oracle oracle) {
    this.interpreter = new Interpreter(constants, oracle);
    this.tla = interpreter.tla;
  }

  public Value evaluate(Expr expr, Scene scene) {
    return run(() -> tla.listing.settle(interpreter.value(expr, env(scene), frame(scene))));
  }

  public boolean holds(Expr formula, Scene scene) {
    return run(() -> interpreter.holds(formula, env(scene), frame(scene)));
  }

  /** The open values consulted so far, in order. */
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
          // A generic failure is passed over: a plain one like it comes later.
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
    return Walk.exact(tla)
        .anyCombination(interpreter.binders.sets(bounds, core.env(), frame), failsFor);
  }

  public Enumeration<Map<Variable, Value>> initialStates(
      Expr init, List<Variable> variables, Window window) {
    return run(() -> new Transitions(interpreter, variables, window).initialStates(init));
  }

  public Enumeration<Step> successors(
      Action action, Map<Variable, Value> state, List<Variable> variables, Window window) {
    return run(
        () -> new Transitions(interpreter, variables, window).successors(action, new Frame(state)));
  }

  long work() {
    return tla.budget.spent();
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
    tla.budget.reset();
    tla.generics.reset();
    try {
      return task.get();
    } catch (StackOverflowError overflow) {
      throw Budget.tooDeep();
    } finally {
      running = false;
    }
  }
}

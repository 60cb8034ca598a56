package induct.eval.run;

import com.google.common.collect.Lists;
import induct.eval.AllValues;
import induct.eval.CannotEvaluate;
import induct.eval.Disjunction;
import induct.eval.FiniteSet;
import induct.eval.GenericElement;
import induct.eval.PowerSet;
import induct.eval.ProductSet;
import induct.eval.Table;
import induct.eval.Value;
import induct.eval.Values;
import induct.spec.Expr;
import induct.spec.Op;
import induct.spec.Usage;
import induct.spec.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Finds the states that satisfy an initial predicate, or that complete a step, the way TLC does: an
 * equation or a membership gives a variable its value, and a disjunction branches. A condition on a
 * variable without a value waits; when all wait, the variable ranges over every value.
 */
final class StateSearch {
  private final Interpreter interpreter;
  private final Optional<Frame> before;
  private final BiPredicate<Value, Predicate<Value>> anyElement;
  private final Predicate<Map<Variable, Value>> accept;

  private sealed interface Constraint {}

  private record Formula(Operand formula) implements Constraint {}

  private record Equation(Operand left, Operand right) implements Constraint {}

  /** A formula that is only to be evaluated. */
  private record Condition(Operand formula) implements Constraint {}

  private record Waiting(Constraint goal, Variable needs) {}

  /** A point of the search. The target is the state being built, within the frame. */
  private record Node(List<Constraint> goals, List<Waiting> waiting, Frame target, Frame frame) {
    Node with(List<? extends Constraint> first) {
      return new Node(concat(first, goals), waiting, target, frame);
    }
  }

  /**
   * Prepares a search.
   *
   * @param before the state that a step starts from; empty for an initial predicate
   * @param anyElement how to try the elements of a set
   * @param accept takes each solution, without the variables that it leaves free; true stops
   */
  StateSearch(
      Interpreter interpreter,
      Optional<Frame> before,
      BiPredicate<Value, Predicate<Value>> anyElement,
      Predicate<Map<Variable, Value>> accept) {
    this.interpreter = interpreter;
    this.before = before;
    this.anyElement = anyElement;
    this.accept = accept;
  }

  /** Whether a solution stopped the search. */
  boolean run(Expr formula, Env env) {
    return solve(node(List.of(new Formula(new Operand(formula, env, false))), Map.of()));
  }

  private Node node(List<Constraint> goals, Map<Variable, Value> assigned) {
    Frame target = new Frame(assigned);
    return new Node(
        goals, List.of(), target, before.map(state -> state.stepTo(target)).orElse(target));
  }

  private boolean solve(Node node) {
    interpreter.tla.work.spend(1 + node.goals().size() / 8);
    if (node.goals().isEmpty()) {
      return node.waiting().isEmpty()
          ? accept.test(node.target().values())
          : anyElement.test(AllValues.ALL, v -> assign(node.waiting().get(0).needs(), v, node));
    }
    Constraint goal = node.goals().get(0);
    List<Constraint> later = node.goals().subList(1, node.goals().size());
    BooleanSupplier plan;
    try {
      plan = plan(goal, new Node(later, node.waiting(), node.target(), node.frame()));
    } catch (Frame.Unassigned missing) {
      requireOwn(missing, node);
      List<Waiting> waiting = concat(node.waiting(), List.of(new Waiting(goal, missing.variable)));
      return solve(new Node(later, waiting, node.target(), node.frame()));
    }
    return plan.getAsBoolean();
  }

  private static void requireOwn(Frame.Unassigned missing, Node node) {
    if (!missing.frame.equals(node.target())) {
      throw missing;
    }
  }

  private boolean assign(Variable variable, Value value, Node node) {
    Map<Variable, Value> assigned = new HashMap<>(node.target().values());
    assigned.put(variable, value);
    return solve(
        node(concat(Lists.transform(node.waiting(), Waiting::goal), node.goals()), assigned));
  }

  /** Evaluates what the goal needs now, and returns the rest of the search. */
  private BooleanSupplier plan(Constraint goal, Node rest) {
    if (goal instanceof Equation equation) {
      return equation(equation.left(), equation.right(), rest);
    } else if (goal instanceof Condition condition) {
      return condition(condition.formula(), rest);
    }
    Operand formula = ((Formula) goal).formula();
    if (!mentionsUnassigned(formula, rest)) {
      try {
        return condition(formula, rest);
      } catch (Frame.Unassigned missing) {
        requireOwn(missing, rest);
      }
    }
    return takeApart(formula, rest);
  }

  private boolean mentionsUnassigned(Operand operand, Node node) {
    Usage usage = interpreter.usages.of(operand.expr());
    return !node.target()
        .values()
        .keySet()
        .containsAll(before.isEmpty() || operand.primed() ? usage.variables() : usage.primed());
  }

  private BooleanSupplier takeApart(Operand formula, Node rest) {
    Optional<Operand> unfolded = formula.unfold(rest.frame());
    if (unfolded.isPresent()) {
      return all(List.of(unfolded.get()), rest);
    } else if (formula.expr() instanceof Expr.Binder binder) {
      return quantifier(binder, formula, rest);
    } else if (formula.expr() instanceof Expr.Case cases) {
      List<Expr> arms = interpreter.openArms(cases, formula.env(), frame(formula, rest));
      // The oracle picks among several open arms, so check the whole CASE again at the end.
      return arms.isEmpty()
          ? condition(formula, rest)
          : any(
              arms.stream().map(formula::to).toList(),
              arms.size() == 1 ? rest : rest.with(List.of(new Condition(formula))));
    } else if (formula.expr() instanceof Expr.Builtin builtin) {
      return builtin(builtin.op(), formula, rest);
    }
    return condition(formula, rest);
  }

  private BooleanSupplier builtin(Op op, Operand formula, Node rest) {
    List<Operand> parts = formula.operands(op);
    return switch (op) {
      case AND -> all(parts, rest);
      case OR -> any(parts, rest);
      case IF -> all(List.of(parts.get(holds(parts.get(0), rest) ? 1 : 2)), rest);
      case IMPLIES -> all(holds(parts.get(0), rest) ? List.of(parts.get(1)) : List.of(), rest);
      case EQUAL -> equation(parts.get(0), parts.get(1), rest);
      case UNCHANGED ->
          equation(new Operand(parts.get(0).expr(), formula.env(), true), parts.get(0), rest);
      case IN, SUBSET_OR_EQUAL -> {
        if (!isPattern(parts.get(0), rest)) {
          yield condition(formula, rest);
        }
        Value set = value(parts.get(1), rest);
        Predicate<Value> take =
            v -> solve(rest.with(List.of(new Equation(parts.get(0), Operand.of(v)))));
        yield () -> anyElement.test(op == Op.IN ? set : new PowerSet(set), take);
      }
      default -> condition(formula, rest);
    };
  }

  private BooleanSupplier quantifier(Expr.Binder binder, Operand formula, Node rest) {
    List<Value> sets =
        interpreter.binders.sets(binder.bounds(), formula.env(), frame(formula, rest));
    Function<List<Value>, Operand> instance =
        values ->
            new Operand(
                binder.body(),
                Binders.bind(binder.bounds(), values, formula.env()),
                formula.primed());
    if (binder.binding() == Expr.Binding.EXISTS) {
      return () ->
          anyElement.test(
              sets.size() == 1 ? sets.get(0) : new ProductSet(Values.tuple(sets)),
              v -> {
                List<Value> values = sets.size() == 1 ? List.of(v) : ((Table) v).values();
                return all(List.of(instance.apply(values)), rest).getAsBoolean();
              });
    } else if (binder.binding() == Expr.Binding.FORALL) {
      Optional<FiniteSet> cases = interpreter.tla.listing.small(new ProductSet(Values.tuple(sets)));
      if (cases.isPresent()) {
        return all(
            cases.get().elements().stream().map(v -> instance.apply(((Table) v).values())).toList(),
            rest);
      }
    }
    return condition(formula, rest);
  }

  private BooleanSupplier equation(Operand left, Operand right, Node rest) {
    boolean leftIsOpen = isPattern(left, rest);
    if (!leftIsOpen && !isPattern(right, rest)) {
      return proceedIf(interpreter.tla.equal(value(left, rest), value(right, rest)), rest);
    }
    Operand pattern = (leftIsOpen ? left : right).resolve(rest.frame());
    Operand other = leftIsOpen ? right : left;
    if (pattern.expr() instanceof Expr.VariableRef ref) {
      Value value = value(other, rest);
      return () -> assign(ref.variable(), value, rest);
    }
    List<Operand> patterns = pattern.operands(Op.TUPLE);
    List<Operand> elements = elements(other, patterns.size(), rest);
    if (elements.size() != patterns.size()) {
      return () -> false;
    }
    List<Equation> equations =
        IntStream.range(0, patterns.size())
            .mapToObj(i -> new Equation(patterns.get(i), elements.get(i)))
            .toList();
    return () -> solve(rest.with(equations));
  }

  private List<Operand> elements(Operand tuple, int expected, Node node) {
    List<Operand> written = tuple.resolve(node.frame()).operands(Op.TUPLE);
    if (written.size() == expected) {
      return written;
    }
    Value value = value(tuple, node);
    if (value instanceof GenericElement) {
      throw new CannotEvaluate("the elements of infinitely many tuples");
    }
    return interpreter.tla.sequences.elements(value).orElse(List.of()).stream()
        .map(Operand::of)
        .toList();
  }

  /** Whether it is a variable that still needs a value, or a tuple that holds one. */
  private boolean isPattern(Operand operand, Node node) {
    interpreter.tla.work.spend(1);
    Operand resolved = operand.resolve(node.frame());
    return resolved.expr() instanceof Expr.VariableRef ref
        ? resolved.primed() == before.isPresent()
            && !node.target().values().containsKey(ref.variable())
        : resolved.operands(Op.TUPLE).stream().anyMatch(element -> isPattern(element, node));
  }

  private BooleanSupplier all(List<Operand> formulas, Node rest) {
    return () -> solve(rest.with(Lists.transform(formulas, Formula::new)));
  }

  private BooleanSupplier any(List<Operand> formulas, Node rest) {
    return () -> Disjunction.any(formulas, formula -> all(List.of(formula), rest).getAsBoolean());
  }

  private BooleanSupplier condition(Operand formula, Node rest) {
    return proceedIf(holds(formula, rest), rest);
  }

  private BooleanSupplier proceedIf(boolean condition, Node rest) {
    return () -> condition && solve(rest);
  }

  private boolean holds(Operand formula, Node node) {
    return interpreter.holds(formula.expr(), formula.env(), frame(formula, node));
  }

  private Value value(Operand operand, Node node) {
    return interpreter.value(operand.expr(), operand.env(), frame(operand, node));
  }

  private static Frame frame(Operand operand, Node node) {
    return operand.primed() ? node.frame().next() : node.frame();
  }

  private static <T> List<T> concat(List<? extends T> first, List<? extends T> second) {
    List<T> all = new ArrayList<>(first.size() + second.size());
    all.addAll(first);
    all.addAll(second);
    return all;
  }
}

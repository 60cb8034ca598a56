package induct.spec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Says in a formula that one assertion fails: evaluation comes to it, and its condition is false.
 * Evaluation goes as in TLC: from left to right, so that a later guard does not excuse a failure,
 * and through every disjunct of an action.
 */
final class AssertionFailures {
  /** Past this many calls, nested definitions have blown up. */
  private static final int MAX_CALLS = 20_000;

  private final Span place;
  private final Usage.Finder usages = new Usage.Finder();
  private final Map<Definition, Boolean> holders = new HashMap<>();
  private int calls;

  /** For the assertion at this place, in all its uses. */
  AssertionFailures(Span place) {
    this.place = place;
  }

  /** Empty if the predicate does not reach the assertion. */
  Optional<Expr> inInit(Expr init) {
    return failure(init, true);
  }

  /**
   * The steps of the action that end at the assertion. The variables that have got no value by then
   * stay as they are. Empty if the action does not reach the assertion.
   */
  Optional<Expr> inAction(Expr action, List<Variable> variables) {
    return failure(action, true).map(failure -> keepingTheRest(failure, variables));
  }

  private Expr keepingTheRest(Expr failure, List<Variable> variables) {
    Usage usage = usages.of(failure);
    List<Expr> conditions = new ArrayList<>(List.of(failure));
    for (Variable variable : variables) {
      if (!usage.unsupported() && !usage.primed().contains(variable)) {
        conditions.add(
            Exprs.of(Op.UNCHANGED, Span.NONE, new Expr.VariableRef(variable, Span.NONE)));
      }
    }
    return Exprs.junction(Op.AND, conditions);
  }

  /**
   * @param branching whether the expression makes states, so that a true disjunct does not end a
   *     disjunction
   */
  private Optional<Expr> failure(Expr expr, boolean branching) {
    if (!holdsIt(expr)) {
      return Optional.empty();
    }
    List<Expr> ways = new ArrayList<>();
    if (isIt(expr)) {
      ways.add(Exprs.not(Exprs.children(expr).get(0)));
    }
    if (expr instanceof Expr.Builtin builtin) {
      addBuiltin(builtin, branching, ways);
    } else if (expr instanceof Expr.Case cases) {
      addCases(cases, branching, ways);
    } else if (expr instanceof Expr.Binder binder) {
      binder
          .bounds()
          .forEach(bound -> bound.set().ifPresent(set -> add(List.of(), set, false, ways)));
      boolean quantifies =
          binder.binding() == Expr.Binding.EXISTS || binder.binding() == Expr.Binding.FORALL;
      failure(binder.body(), branching && quantifies)
          .ifPresent(
              body ->
                  ways.add(
                      new Expr.Binder(Expr.Binding.EXISTS, binder.bounds(), body, expr.span())));
    } else if (expr instanceof Expr.Except except) {
      Expr old = Exprs.of(Op.APPLY, expr.span(), except.function(), except.index());
      List.of(
              except.function(),
              except.index(),
              Substitution.apply(except.value(), Map.of(except.at(), old)))
          .forEach(part -> add(List.of(), part, false, ways));
    } else if (expr instanceof Expr.Call call
        && !call.definition().recursive()
        && ++calls <= MAX_CALLS) {
      add(List.of(), Substitution.inline(call), branching, ways);
    } else if (expr instanceof Expr.Call || !Exprs.bound(expr).isEmpty()) {
      ways.add(unsupported("recursion or an operator argument"));
    } else {
      Exprs.children(expr).forEach(part -> add(List.of(), part, false, ways));
    }
    return ways.isEmpty() ? Optional.empty() : Optional.of(Exprs.junction(Op.OR, ways));
  }

  private void addBuiltin(Expr.Builtin builtin, boolean branching, List<Expr> ways) {
    List<Expr> operands = builtin.arguments();
    switch (builtin.op()) {
      case AND, IMPLIES -> {
        for (int i = 0; i < operands.size(); i++) {
          add(
              operands.subList(0, i),
              operands.get(i),
              branching && (i > 0 || builtin.op() == Op.AND),
              ways);
        }
      }
      case OR -> {
        for (int i = 0; i < operands.size(); i++) {
          List<Expr> earlier = operands.subList(0, branching ? 0 : i);
          add(earlier.stream().map(Exprs::not).toList(), operands.get(i), branching, ways);
        }
      }
      case IF -> {
        add(List.of(), operands.get(0), false, ways);
        add(List.of(operands.get(0)), operands.get(1), branching, ways);
        add(List.of(Exprs.not(operands.get(0))), operands.get(2), branching, ways);
      }
      case PRIME, UNCHANGED -> {
        Optional<Expr> inner = failure(operands.get(0), false);
        inner.map(Exprs::prime).ifPresent(ways::add);
        inner.filter(unused -> builtin.op() == Op.UNCHANGED).ifPresent(ways::add);
      }
      case ENABLED -> ways.add(unsupported("ENABLED"));
      default -> operands.forEach(operand -> add(List.of(), operand, false, ways));
    }
  }

  /**
   * A guard is evaluated if those before it are false, and any arm whose guard holds may be taken.
   */
  private void addCases(Expr.Case cases, boolean branching, List<Expr> ways) {
    List<Expr> noGuard = new ArrayList<>();
    for (Expr.Arm arm : cases.arms()) {
      add(noGuard, arm.guard(), false, ways);
      add(List.of(arm.guard()), arm.value(), branching, ways);
      noGuard.add(Exprs.not(arm.guard()));
    }
    cases.other().ifPresent(other -> add(noGuard, other, branching, ways));
  }

  /** Adds the failure within a part that is evaluated under these conditions. */
  private void add(List<Expr> conditions, Expr part, boolean branching, List<Expr> ways) {
    failure(part, branching)
        .ifPresent(
            failure ->
                ways.add(
                    Exprs.junction(
                        Op.AND, Stream.concat(conditions.stream(), Stream.of(failure)).toList())));
  }

  private Expr unsupported(String construct) {
    return new Expr.Unsupported("an assertion within " + construct, place);
  }

  private boolean holdsIt(Expr expr) {
    return Exprs.reachable(expr, any -> false).stream()
        .anyMatch(
            part -> isIt(part) || (part instanceof Expr.Call call && holdsIt(call.definition())));
  }

  private boolean holdsIt(Definition definition) {
    return holders.computeIfAbsent(
        definition, key -> Exprs.reachable(key.body(), any -> true).stream().anyMatch(this::isIt));
  }

  private boolean isIt(Expr expr) {
    return Assertions.isAssertion(expr) && expr.span().equals(place);
  }
}

package induct.spec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Says in a formula that one assertion fails: evaluation comes to it, and its condition is false.
 * Evaluation goes as in TLC: from left to right, so that a later guard does not excuse a failure,
 * and through every disjunct until the state is complete.
 */
final class AssertionFailures {
  /** Past this many calls, nested definitions have blown up. */
  private static final int MAX_CALLS = 20_000;

  private final Span place;
  private final List<Variable> variables;
  private final boolean initial;
  private final Usage.Finder usages = new Usage.Finder();
  private final Map<Definition, Boolean> holders = new HashMap<>();
  private int calls;

  private AssertionFailures(Span place, List<Variable> variables, boolean initial) {
    this.place = place;
    this.variables = variables;
    this.initial = initial;
  }

  /**
   * Of the assertion at this place, in all its uses. Empty if the initial predicate does not reach
   * it.
   */
  static Optional<Expr> inInit(Span place, Claim claim) {
    return new AssertionFailures(place, claim.variables(), true)
        .failure(claim.init().formula(), Set.copyOf(claim.variables()));
  }

  /**
   * The steps of the action that end at the assertion. The variables that have got no value by then
   * stay as they are. Empty if the action does not reach the assertion.
   */
  static Optional<Action> inAction(Conjunct assertion, Action action, List<Variable> variables) {
    AssertionFailures failures = new AssertionFailures(assertion.span(), variables, false);
    boolean inSets =
        action.parameters().stream()
            .flatMap(each -> each.set().stream())
            .anyMatch(failures::holdsIt);
    return failures
        .failure(inSets ? action.formula() : action.body(), Set.copyOf(variables))
        .map(
            failure ->
                new Action(
                    action.name() + " " + assertion.name(),
                    action.label(),
                    inSets ? List.of() : action.parameters(),
                    failures.keepingTheRest(failure),
                    action.span()));
  }

  private Expr keepingTheRest(Expr failure) {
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
   * @param unset the variables that are yet to get their values here. While there are any, a true
   *     disjunct does not end a disjunction.
   */
  private Optional<Expr> failure(Expr expr, Set<Variable> unset) {
    if (!holdsIt(expr)) {
      return Optional.empty();
    }
    List<Expr> ways = new ArrayList<>();
    if (isIt(expr)) {
      ways.add(Exprs.not(Exprs.children(expr).get(0)));
    }
    if (expr instanceof Expr.Builtin builtin) {
      addBuiltin(builtin, unset, ways);
    } else if (expr instanceof Expr.Case cases) {
      addCases(cases, unset, ways);
    } else if (expr instanceof Expr.Binder binder) {
      binder
          .bounds()
          .forEach(bound -> bound.set().ifPresent(set -> add(List.of(), set, Set.of(), ways)));
      boolean quantifies =
          binder.binding() == Expr.Binding.EXISTS || binder.binding() == Expr.Binding.FORALL;
      failure(binder.body(), quantifies ? unset : Set.of())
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
          .forEach(part -> add(List.of(), part, Set.of(), ways));
    } else if (expr instanceof Expr.Call call
        && !call.definition().recursive()
        && ++calls <= MAX_CALLS) {
      add(List.of(), Substitution.inline(call), unset, ways);
    } else if (expr instanceof Expr.Call || !Exprs.bound(expr).isEmpty()) {
      ways.add(unsupported("recursion or an operator argument"));
    } else {
      Exprs.children(expr).forEach(part -> add(List.of(), part, Set.of(), ways));
    }
    return ways.isEmpty() ? Optional.empty() : Optional.of(Exprs.junction(Op.OR, ways));
  }

  private void addBuiltin(Expr.Builtin builtin, Set<Variable> unset, List<Expr> ways) {
    List<Expr> operands = builtin.arguments();
    switch (builtin.op()) {
      case AND -> {
        Set<Variable> left = new HashSet<>(unset);
        for (int i = 0; i < operands.size(); i++) {
          add(operands.subList(0, i), operands.get(i), Set.copyOf(left), ways);
          left.removeAll(assignedBy(operands.get(i)));
        }
      }
      case IMPLIES -> {
        add(List.of(), operands.get(0), Set.of(), ways);
        add(List.of(operands.get(0)), operands.get(1), unset, ways);
      }
      case OR -> {
        for (int i = 0; i < operands.size(); i++) {
          List<Expr> earlier = operands.subList(0, unset.isEmpty() ? i : 0);
          add(earlier.stream().map(Exprs::not).toList(), operands.get(i), unset, ways);
        }
      }
      case IF -> {
        add(List.of(), operands.get(0), Set.of(), ways);
        add(List.of(operands.get(0)), operands.get(1), unset, ways);
        add(List.of(Exprs.not(operands.get(0))), operands.get(2), unset, ways);
      }
      case PRIME, UNCHANGED -> {
        Optional<Expr> inner = failure(operands.get(0), Set.of());
        inner.map(Exprs::prime).ifPresent(ways::add);
        inner.filter(unused -> builtin.op() == Op.UNCHANGED).ifPresent(ways::add);
      }
      case ENABLED -> ways.add(unsupported("ENABLED"));
      default -> operands.forEach(operand -> add(List.of(), operand, Set.of(), ways));
    }
  }

  /** The variables to which the formula gives a value in each of its branches. */
  private Set<Variable> assignedBy(Expr formula) {
    Set<Variable> assigned = new HashSet<>(variables);
    for (Branch branch :
        initial ? Branches.ofInit(formula, usages) : Branches.ofAction(formula, usages)) {
      Set<Target> targets =
          branch.conditions().stream()
              .flatMap(condition -> Binding.in(condition).stream())
              .filter(
                  binding ->
                      binding.form() == Binding.Form.EQUAL || binding.form() == Binding.Form.MEMBER)
              .map(Binding::target)
              .collect(Collectors.toSet());
      assigned.removeIf(variable -> !targets.contains(new Target.OfVariable(variable, !initial)));
    }
    return assigned;
  }

  /**
   * A guard is evaluated if those before it are false, and any arm whose guard holds may be taken.
   */
  private void addCases(Expr.Case cases, Set<Variable> unset, List<Expr> ways) {
    List<Expr> noGuard = new ArrayList<>();
    for (Expr.Arm arm : cases.arms()) {
      add(noGuard, arm.guard(), Set.of(), ways);
      add(List.of(arm.guard()), arm.value(), unset, ways);
      noGuard.add(Exprs.not(arm.guard()));
    }
    cases.other().ifPresent(other -> add(noGuard, other, unset, ways));
  }

  /** Adds the failure within a part that is evaluated under these conditions. */
  private void add(List<Expr> conditions, Expr part, Set<Variable> unset, List<Expr> ways) {
    failure(part, unset)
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

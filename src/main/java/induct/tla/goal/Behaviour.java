package induct.tla.goal;

import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Named;
import induct.spec.SubscriptedAction;
import induct.spec.Variable;
import induct.tla.parse.Places;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The safety part of a behaviour formula.
 *
 * @param premises what a theorem assumes of constants; these are conjuncts of init too
 * @param ignored the conjuncts that only rule out behaviours, such as fairness
 */
record Behaviour(
    String name,
    Named init,
    Named next,
    Optional<Expr> subscript,
    List<Expr> premises,
    List<Expr> ignored) {
  static Behaviour of(Named init, Named next) {
    String name = init.name() + " /\\ [][" + next.name() + "]";
    return new Behaviour(name, init, next, Optional.empty(), List.of(), List.of());
  }

  /** Empty unless the formula is a conjunction with a part {@code [][A]_v}. */
  static Optional<Behaviour> read(Named formula, Levels levels) {
    TemporalParts parts = TemporalParts.ofBehaviour(formula.formula(), levels);
    if (parts.steps.isEmpty()) {
      return Optional.empty();
    }
    List<Expr> constraints = parts.invariants.stream().map(Named::formula).toList();
    List<Expr> initial = new ArrayList<>(parts.initial);
    initial.addAll(constraints);
    Named init = called("Init", GoalFormulas.conjunction(initial, formula.span()));
    SubscriptedAction step = parts.steps.get(0);
    if (parts.steps.size() > 1 || !constraints.isEmpty()) {
      List<Expr> conditions = new ArrayList<>(constraints);
      parts.steps.forEach(each -> conditions.add(each.formula()));
      constraints.forEach(constraint -> conditions.add(Exprs.prime(constraint)));
      step =
          new SubscriptedAction(
              GoalFormulas.conjunction(conditions, formula.span()), Optional.empty());
    }
    Named next = called("Next", step.action());
    return Optional.of(
        new Behaviour(formula.name(), init, next, step.subscript(), List.of(), parts.others));
  }

  Behaviour withPremises(List<Expr> premises) {
    return new Behaviour(name, init, next, subscript, premises, ignored);
  }

  /** This formula with another initial predicate, and without its fairness. */
  Behaviour startingIn(Named other) {
    return new Behaviour(of(other, next).name, other, next, subscript, List.of(), List.of());
  }

  /** This formula, under what a theorem about another one assumes of constants. */
  Behaviour inPlaceOf(Behaviour stated) {
    List<Expr> initial = new ArrayList<>(stated.premises);
    initial.add(init.formula());
    Named start =
        new Named(init.name(), GoalFormulas.conjunction(initial, init.span()), init.span());
    return new Behaviour(name, start, next, subscript, stated.premises, ignored);
  }

  /** Whether the two differ at most in their fairness. */
  boolean sameAs(Behaviour other) {
    return GoalFormulas.leaves(List.of(init.formula()))
            .equals(GoalFormulas.leaves(List.of(other.init.formula())))
        && takes(other.next.formula())
        && subscript.map(GoalFormulas::key).equals(other.subscript.map(GoalFormulas::key));
  }

  /** A syntactic, sufficient test that every behaviour of the other formula is one of this. */
  boolean includes(Behaviour other, List<Variable> variables) {
    return startsIn(List.of(other.init.formula()))
        && allows(new SubscriptedAction(other.next.formula(), other.subscript), variables);
  }

  /** Whether each conjunct of the initial predicate is among those of the predicates. */
  boolean startsIn(List<Expr> predicates) {
    return GoalFormulas.covers(predicates, List.of(init.formula()));
  }

  /** Whether the action is this formula's, and the subscript lets no more change than its own. */
  boolean allows(SubscriptedAction step, List<Variable> variables) {
    return takes(step.action())
        && (step.keepsAll(variables)
            || step.subscript().map(GoalFormulas::key).equals(subscript.map(GoalFormulas::key)));
  }

  boolean takes(Expr action) {
    return GoalFormulas.key(next.formula()).equals(GoalFormulas.key(action));
  }

  Optional<String> note() {
    List<String> labels =
        ignored.stream().map(conjunct -> GoalFormulas.named(conjunct).name()).toList();
    String list = Places.listing(labels, 2);
    return labels.isEmpty()
        ? Optional.empty()
        : Optional.of("Fairness and liveness in " + name + " are ignored: " + list + ".");
  }

  private static Named called(String fallback, Expr formula) {
    return GoalFormulas.definition(formula).isPresent()
        ? GoalFormulas.named(formula)
        : new Named(fallback, formula, formula.span());
  }
}

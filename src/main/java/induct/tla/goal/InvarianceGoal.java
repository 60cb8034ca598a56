package induct.tla.goal;

import induct.spec.Expr;
import induct.spec.Named;
import induct.spec.Variable;
import java.util.List;
import java.util.stream.Stream;

/**
 * That the invariants together are inductive for the behaviour, and imply the other predicates.
 *
 * @param notes sentences for the user on where the goal came from
 * @param properties the temporal formulas that are proved with them
 */
record InvarianceGoal(
    Behaviour behaviour,
    List<Named> invariants,
    List<Named> implied,
    List<String> notes,
    List<SafetyPart> properties) {
  InvarianceGoal(
      Behaviour behaviour, List<Named> invariants, List<Named> implied, List<String> notes) {
    this(behaviour, invariants, implied, notes, List.of());
  }

  /** With those of the predicates too that it does not conclude yet. */
  InvarianceGoal with(List<Named> moreInvariants, List<Named> moreImplied) {
    InvarianceGoal goal = this;
    for (Named each : moreInvariants) {
      goal =
          goal.concludes(List.of(each.formula()))
              ? goal
              : new InvarianceGoal(
                  behaviour, plus(goal.invariants, each), implied, notes, properties);
    }
    for (Named each : moreImplied) {
      goal =
          goal.concludes(List.of(each.formula()))
              ? goal
              : new InvarianceGoal(
                  behaviour, goal.invariants, plus(goal.implied, each), notes, properties);
    }
    return goal;
  }

  /** With the property too, unless it has it. Its parts {@code []P} join the invariants. */
  InvarianceGoal with(SafetyPart property) {
    return has(property)
        ? this
        : new InvarianceGoal(behaviour, invariants, implied, notes, plus(properties, property))
            .with(property.invariants(), List.of());
  }

  boolean has(SafetyPart property) {
    return properties.stream().anyMatch(property::sameAs);
  }

  private static <T> List<T> plus(List<T> list, T last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }

  /** Whether the predicates are all among those that the goal proves. */
  boolean concludes(List<Expr> predicates) {
    return GoalFormulas.covers(
        Stream.concat(invariants.stream(), implied.stream()).map(Named::formula).toList(),
        predicates);
  }

  /** Whether each conjunct of the inductive invariant is among those of the predicates. */
  boolean assumesOnly(List<Expr> predicates) {
    return GoalFormulas.covers(predicates, invariants.stream().map(Named::formula).toList());
  }

  /** Whether a proof of the goal is a proof of the statement, but for any liveness in it. */
  boolean proves(Statement statement, List<Variable> variables) {
    if (statement instanceof Statement.Invariance invariance) {
      return behaviour.includes(invariance.behaviour(), variables)
          && concludes(invariance.predicates());
    } else if (statement instanceof Statement.Induction induction) {
      return behaviour.allows(induction.step(), variables)
          && GoalFormulas.covers(induction.constant(), behaviour.premises())
          && assumesOnly(induction.before())
          && concludes(induction.preserved());
    }
    return statement instanceof Statement.Implication implication
        && concludes(implication.consequences())
        && GoalFormulas.covers(implication.hypotheses(), behaviour.premises())
        && (assumesOnly(implication.hypotheses()) || behaviour.startsIn(implication.hypotheses()));
  }

  /** Whether the goal has the conclusion among its properties, for those behaviours or for more. */
  boolean takes(Statement.Stated stated, List<Variable> variables) {
    return behaviour.includes(stated.behaviour(), variables) && has(stated.conclusion());
  }

  /** Whether the goal has the lemma's conclusion, though perhaps from other premises. */
  boolean echoes(Statement statement) {
    if (statement instanceof Statement.Induction induction) {
      return behaviour.takes(induction.step().action()) && concludes(induction.preserved());
    }
    return statement instanceof Statement.Implication implication
        && concludes(implication.consequences());
  }
}

package induct.tla.goal;

import static induct.tla.goal.GoalFormulas.allNamed;

import induct.spec.Claim;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Lemma;
import induct.spec.Named;
import induct.spec.SubscriptedAction;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Makes a claim of a theorem about one state or one step, with no premise but its own. */
final class LemmaClaims {
  private LemmaClaims() {}

  /**
   * The theorem must be an implication or an induction step. The claim has the goal's declarations.
   */
  static Claim claim(Theorem theorem, Claim goal) {
    if (theorem.statement() instanceof Statement.Implication implication) {
      return goal.withGoal(allNamed(implication.hypotheses()), allNamed(implication.consequences()))
          .asLemma(
              new Lemma(theorem.name(), theorem.span(), List.of()),
              List.of(),
              goal.next(),
              Optional.empty());
    }
    Statement.Induction induction = (Statement.Induction) theorem.statement();
    List<Expr> preserved = induction.preserved();
    Stream<Expr> others =
        induction.before().stream().filter(each -> !GoalFormulas.covers(preserved, List.of(each)));
    SubscriptedAction step = step(induction);
    return goal.withGoal(allNamed(Stream.concat(preserved.stream(), others).toList()), List.of())
        .asLemma(
            new Lemma(theorem.name(), theorem.span(), allNamed(preserved)),
            allNamed(induction.constant()),
            new Named(goal.next().name(), step.action(), goal.next().span()),
            step.subscript());
  }

  /** The premises about the next state are a part of the step. */
  private static SubscriptedAction step(Statement.Induction induction) {
    SubscriptedAction step = induction.step();
    if (induction.after().isEmpty()) {
      return step;
    }
    List<Expr> conditions = new ArrayList<>(List.of(step.formula()));
    induction.after().forEach(each -> conditions.add(Exprs.prime(each)));
    return new SubscriptedAction(
        GoalFormulas.conjunction(conditions, step.action().span()), Optional.empty());
  }
}

package induct.tla;

import induct.spec.Expr;
import induct.spec.Named;
import induct.spec.Variable;
import java.util.List;
import java.util.stream.Stream;

/** What to prove of some behaviours, with sentences on where that came from. */
record Goal(Behaviour behaviour, List<Named> invariants, List<Named> implied, List<String> notes) {
  /** Whether the predicates are all among those that the goal proves. */
  boolean concludes(List<Expr> predicates) {
    return Formulas.covers(
        Stream.concat(invariants.stream(), implied.stream()).map(Named::formula).toList(),
        predicates);
  }

  /** Whether the predicates say all that the inductive invariant says. */
  boolean assumesOnly(List<Expr> predicates) {
    return Formulas.covers(predicates, invariants.stream().map(Named::formula).toList());
  }

  /** Whether a proof of the goal is a proof of the statement, but for any liveness in it. */
  boolean proves(Statement statement, List<Variable> variables) {
    if (statement instanceof Statement.Invariance invariance) {
      return behaviour.includes(invariance.behaviour(), variables)
          && concludes(invariance.predicates());
    } else if (statement instanceof Statement.Induction induction) {
      return behaviour.allows(induction.step(), variables)
          && Formulas.covers(induction.constant(), behaviour.premises())
          && assumesOnly(induction.before())
          && concludes(induction.preserved());
    }
    return statement instanceof Statement.Implication implication
        && concludes(implication.consequences())
        && Formulas.covers(implication.hypotheses(), behaviour.premises())
        && (assumesOnly(implication.hypotheses()) || behaviour.startsIn(implication.hypotheses()));
  }

  /** Whether the goal reaches the conclusion of a lemma, be it from other premises. */
  boolean echoes(Statement statement) {
    if (statement instanceof Statement.Induction induction) {
      return behaviour.takes(induction.step().action()) && concludes(induction.preserved());
    }
    return statement instanceof Statement.Implication implication
        && concludes(implication.consequences());
  }
}

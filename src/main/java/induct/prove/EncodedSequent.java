package induct.prove;

import induct.encode.SymbolicState;
import induct.logic.Term;
import induct.spec.Conjunct;
import java.util.List;

/**
 * What one branch of an obligation comes to in first-order logic. It holds when the hypotheses,
 * their axioms and the negated goal have no model.
 *
 * @param conditions those of the branch
 * @param omitted the constructs because of which hypotheses were left out
 */
record EncodedSequent(
    SymbolicState state,
    List<Term> assumptions,
    List<Term> conditions,
    List<Hypothesis> invariant,
    Term goal,
    List<String> omitted) {

  /**
   * A formula that a proof may do without.
   *
   * @param source the conjuncts that it stands for or was proved from
   * @param shaping whether variables take their structure from it, so that every proof relies on it
   */
  record Hypothesis(Term formula, List<Conjunct> source, boolean shaping) {
    Hypothesis with(Term other) {
      return new Hypothesis(other, source, shaping);
    }
  }
}

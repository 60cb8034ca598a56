package induct.prove;

import induct.logic.Term;
import induct.prove.EncodedSequent.Hypothesis;
import induct.solver.Answer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The hypotheses that one query offers a solver. Those that may be missing from a core are assumed,
 * and the others asserted.
 *
 * @param tracked whether the core is to be what the proof needs, and not all that was offered
 */
record Offer(List<Hypothesis> hypotheses, boolean tracked) {
  List<Term> asserted() {
    return formulas(false);
  }

  List<Term> assumed() {
    return formulas(true);
  }

  private List<Term> formulas(boolean assumed) {
    return hypotheses.stream()
        .filter(each -> !each.formula().isTrue() && assumed == (tracked && !each.shaping()))
        .map(Hypothesis::formula)
        .toList();
  }

  /** The hypotheses that the proof may have used. Of those with one formula, the first will do. */
  List<Hypothesis> usedBy(Answer.Unsatisfiable proof) {
    Set<Term> used = new HashSet<>(tracked ? proof.core() : asserted());
    return hypotheses.stream().filter(each -> used.remove(each.formula())).toList();
  }
}

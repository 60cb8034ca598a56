package induct.explain;

import induct.eval.Value;
import induct.refute.Trace;
import induct.spec.Conjunct;
import induct.spec.Obligation;
import induct.verify.Verification;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What {@code --explain} adds to a verification. Collections are in the order of the matrix.
 *
 * @param reachability empty when nothing was refuted
 * @param diagnoses one for each refuted consecution or implication whose cause could be narrowed
 * @param established the largest subset of the invariant's conjuncts that was proved inductive,
 *     then the implied conjuncts that follow from it
 * @param support for each conjunct with a proof, the other conjuncts that its proofs use; the edges
 *     of the support graph. Each result's {@code Outcome.Proved.support} has them action by action
 * @param goal the conjuncts that {@code unneeded} is relative to
 * @param unneeded conjuncts without which, all together, the goal was proved again
 */
public record Explanation(
    Optional<Reachability> reachability,
    Map<Obligation, Diagnosis> diagnoses,
    List<Conjunct> established,
    Map<Conjunct, List<Conjunct>> support,
    List<Conjunct> goal,
    List<Conjunct> unneeded) {

  /** What the proofs themselves show, and a trace that was found otherwise, if there is one. */
  public static Explanation of(Verification verification, Optional<Trace> trace) {
    return new Explanation(
        trace.map(Violated::new),
        Map.of(),
        List.copyOf(verification.established()),
        Proofs.of(verification).support(),
        List.of(),
        List.of());
  }

  /** Whether a behaviour of a small instance violates the claim. */
  public sealed interface Reachability {}

  /** The invariant is false: this is a shortest trace on its instance. */
  public record Violated(Trace trace) implements Reachability {}

  /** No violation was found, so the invariant probably needs strengthening. */
  public record NotReached(List<Coverage> searched) implements Reachability {}

  /**
   * How far the search of one instance went.
   *
   * @param instance the constants, as in {@code N = 3}; empty text when there are none
   * @param steps every behaviour of up to this many steps was covered
   * @param states how many distinct states were visited; zero for a symbolic search
   * @param exhaustive whether these are all the reachable states of the instance
   */
  public record Coverage(String instance, int steps, long states, boolean exhaustive) {}

  /**
   * The part of a counterexample's earlier state that makes it one.
   *
   * @param facts TLA+ formulas that hold in that state, such as {@code pc[2] = "cs"}
   * @param lemma a TLA+ formula that rules out every state with such facts: a candidate conjunct
   * @param relevant the variables that matter, each with the arguments at which it does; no
   *     arguments when it matters as a whole
   */
  public record Diagnosis(List<String> facts, String lemma, Map<String, List<Value>> relevant) {}
}

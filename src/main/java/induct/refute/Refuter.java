package induct.refute;

import induct.finite.Instances;
import induct.finite.rules.Allowance;
import induct.host.Cancellation;
import induct.spec.Claim;
import induct.spec.Matrix;
import induct.spec.Sequent;
import java.util.List;
import java.util.Optional;

/** Searches small instances of one claim. Different searches may run on different threads. */
public final class Refuter {
  private final Claim claim;
  private final Instances instances;

  /** Cheap: nothing is encoded before a search advances. No solver outlives a call. */
  public Refuter(Matrix matrix) {
    this.claim = matrix.claim();
    this.instances = new Instances(matrix);
  }

  /** A search that has not begun. */
  public Search search(Sequent sequent) {
    return new StagedSearch(claim, instances, sequent);
  }

  /**
   * A brief search of the smallest instances, for a sequent that is believed to hold. With enough
   * time, the result depends on nothing but the sequent.
   */
  public Optional<Counterexample> challenge(Sequent sequent, Cancellation limit) {
    return new StagedSearch(claim, instances, sequent).challenge(Allowance.brief(limit));
  }

  /** The search for the smallest counterexample to one sequent, in steps of growing size. */
  public interface Search {
    /**
     * Goes on from where the last call stopped. Round 0 covers the smallest instances in a fraction
     * of a second; each later round may take about four times as long, within the limit. With
     * enough time, the result depends on nothing but the sequent and the round.
     */
    Optional<Counterexample> advance(int round, Cancellation limit);

    /** Tries only the smallest instance, which is much the cheapest. Round 0 goes on from there. */
    default Optional<Counterexample> glance(Cancellation limit) {
      return Optional.empty();
    }

    /**
     * Tries the smallest instances of every reading, briefly. What it finds may be less natural
     * than what the rounds would have found in the end.
     */
    default Optional<Counterexample> skim(Cancellation limit) {
      return Optional.empty();
    }

    /** Sentences for an obligation that stays open: the sizes covered, and what was in the way. */
    List<String> findings();
  }
}

package induct.refute;

import induct.finite.Instances;
import induct.finite.rules.Allowance;
import induct.solver.Cancellation;
import induct.spec.Matrix;
import induct.spec.Obligation;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Searches small instances of one claim. Different searches may run on different threads. */
public final class Refuter implements AutoCloseable {
  private final Instances instances;
  private final Cancellation cancellation;

  private Refuter(Matrix matrix, Cancellation cancellation) {
    this.instances = new Instances(matrix);
    this.cancellation = cancellation;
  }

  /** Cheap: nothing is encoded before a search advances. */
  public static Refuter of(Matrix matrix, Cancellation cancellation) {
    return new Refuter(matrix, cancellation);
  }

  /** A search that has not begun. */
  public Search search(Obligation obligation) {
    return new StagedSearch(instances, obligation, cancellation);
  }

  /**
   * A brief search of the smallest instances, for an obligation that is believed to hold. With
   * enough time, the result depends on nothing but the obligation.
   */
  public Optional<Counterexample> challenge(Obligation obligation, Duration time) {
    return StagedSearch.challenge(instances, obligation, Allowance.brief(time, cancellation));
  }

  /** Frees the encodings that the searches share. */
  @Override
  public void close() {
    instances.clear();
  }

  /** The search for the smallest counterexample to one obligation, in steps of growing size. */
  public interface Search {
    /**
     * Goes on from where the last call stopped. Round 0 covers the smallest instances in a fraction
     * of a second; each later round may take about four times as long, but never more than the time
     * given. With enough time, the result depends on nothing but the obligation and the round.
     */
    Optional<Counterexample> advance(int round, Duration time);

    /** Sentences for an obligation that stays open: the sizes covered, and what was in the way. */
    List<String> findings();
  }
}

package induct.refute;

import induct.solver.Cancellation;
import induct.spec.Matrix;
import induct.spec.Obligation;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Searches small instances of one claim. Different searches may run on different threads. */
public interface Refuter extends AutoCloseable {
  /** Cheap: nothing is encoded before a search advances. */
  static Refuter of(Matrix matrix, Cancellation cancellation) {
    return new BoundedRefuter();
  }

  /** Frees the solvers that the searches share. Call it once none of them is running. */
  @Override
  void close();

  /** A search that has not begun. */
  Search search(Obligation obligation);

  /** The search for the smallest counterexample to one obligation, in steps of growing size. */
  interface Search {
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

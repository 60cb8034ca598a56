package induct.verify;

import induct.solver.Cancellation;
import induct.spec.Matrix;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Settles the obligations of one claim. */
public final class Verifier {
  private final Matrix matrix;
  private final Options options;
  private final Cancellation cancellation = new Cancellation();

  private Verifier(Matrix matrix, Options options) {
    this.matrix = matrix;
    this.options = options;
  }

  public static Verifier of(Matrix matrix, Options options) {
    return new Verifier(matrix, options);
  }

  /** Runs to the end or until cancelled, telling the listener of each result from any thread. */
  public Verification run(Consumer<Result> listener) {
    List<Result> results =
        matrix.obligations().stream()
            .filter(options.selected())
            .map(
                obligation ->
                    new Result(
                        obligation,
                        new Outcome.Unknown("no strategy applies", List.of()),
                        Duration.ZERO))
            .toList();
    results.forEach(listener);
    return new Verification(
        matrix, results, Optional.empty(), matrix.claim().warnings(), Duration.ZERO, Duration.ZERO);
  }

  /** Makes {@link #run} return at once, with every open obligation unknown. */
  public void cancel() {
    cancellation.cancel();
  }
}

package induct.verify;

import java.util.function.Consumer;

/** Settles the obligations of one claim. */
public interface Verifier {
  /** Runs to the end or until cancelled, telling the listener of each result from any thread. */
  Verification run(Consumer<Result> listener);

  /** Makes {@link #run} return at once, with every open obligation unknown. */
  void cancel();
}

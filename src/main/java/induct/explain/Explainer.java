package induct.explain;

import induct.solver.Cancellation;
import induct.verify.Options;
import induct.verify.Verification;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Explains a verification, which should have been run with {@link Options#support}. */
public final class Explainer {
  private Explainer() {}

  /** Once cancelled, it returns what it has found so far. */
  public static Explanation explain(
      Verification verification, Options options, Cancellation cancellation) {
    return new Explanation(
        Optional.empty(),
        Map.of(),
        List.copyOf(verification.established()),
        Map.of(),
        verification.matrix().implied(),
        List.of());
  }
}

package induct.explain;

import static org.assertj.core.api.Assertions.assertThat;

import induct.host.Cancellation;
import induct.refute.Trace;
import induct.spec.Conjunct;
import induct.spec.Matrix;
import induct.verify.Options;
import induct.verify.Verification;
import induct.verify.Verifier;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Verifies a matrix and explains the result. */
final class Explaining {
  static final Options OPTIONS =
      new Options(
          Duration.ofSeconds(30),
          2,
          Optional.empty(),
          Optional.empty(),
          false,
          true,
          obligation -> true);

  private Explaining() {}

  static Verification verify(Matrix matrix) {
    return Verifier.of(matrix, OPTIONS).run(result -> {}, new Cancellation());
  }

  static Explanation explain(Matrix matrix) {
    return Explainer.explain(verify(matrix), OPTIONS, new Cancellation());
  }

  static Trace trace(Explanation explanation) {
    assertThat(explanation.reachability()).containsInstanceOf(Explanation.Violated.class);
    return ((Explanation.Violated) explanation.reachability().orElseThrow()).trace();
  }

  static List<Explanation.Coverage> searched(Explanation explanation) {
    assertThat(explanation.reachability()).containsInstanceOf(Explanation.NotReached.class);
    return ((Explanation.NotReached) explanation.reachability().orElseThrow()).searched();
  }

  static Matrix keeping(Matrix matrix, Predicate<Conjunct> kept, List<Conjunct> implied) {
    return new Matrix(
        matrix.claim(),
        matrix.actions(),
        matrix.invariant().stream().filter(kept).toList(),
        implied);
  }
}

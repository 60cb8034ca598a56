package induct.explain;

import static induct.explain.Explaining.keeping;
import static induct.explain.Explaining.verify;
import static org.assertj.core.api.Assertions.assertThat;

import induct.host.Cancellation;
import induct.spec.Conjunct;
import induct.spec.Matrix;
import induct.tla.Frontend;
import induct.tla.Request;
import induct.verify.Options;
import induct.verify.Verdict;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ShippedLocksTest {
  private static final Request SHIPPED =
      Request.DEFAULT.withIncludes(List.of(Path.of("encodings")));

  private static Matrix load(String lock, Request request) {
    return Matrix.of(Frontend.load(Path.of("invariants", lock + "Inv.tla"), request).get(0));
  }

  @Test
  void thePublishedInvariantOfMcsIsWeakButNotFalse() {
    Matrix matrix = load("MCS", SHIPPED.withInvariants(List.of("TypeOK", "Published")));
    Options brief =
        new Options(
            Duration.ofSeconds(5),
            2,
            Optional.empty(),
            Optional.empty(),
            false,
            true,
            obligation -> true);
    Explanation explanation = Explainer.explain(verify(matrix), brief, new Cancellation());
    assertThat(Explaining.searched(explanation)).isNotEmpty();
    assertThat(explanation.diagnoses().keySet())
        .extracting(obligation -> obligation.conjunct().name())
        .containsExactly("inv11", "inv19");
    assertThat(explanation.established())
        .extracting(Conjunct::name)
        .contains("inv6")
        .doesNotContain("inv11", "inv19", "mutex");
    explanation
        .established()
        .forEach(
            conjunct ->
                assertThat(explanation.support().get(conjunct))
                    .isSubsetOf(explanation.established()));
    assertThat(verify(keeping(matrix, explanation.established()::contains, List.of())).verdict())
        .isEqualTo(Verdict.PROVED);
  }

  @Test
  void whatBoulangerDoesNotNeedCanBeDroppedTogether() {
    Matrix matrix = load("Boulanger", SHIPPED);
    List<Conjunct> unneeded = Explaining.explain(matrix).unneeded();
    assertThat(unneeded).hasSizeGreaterThanOrEqualTo(2);
    assertThat(
            verify(keeping(matrix, conjunct -> !unneeded.contains(conjunct), matrix.implied()))
                .verdict())
        .isEqualTo(Verdict.PROVED);
  }
}

package induct.refute;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import induct.eval.Values;
import induct.finite.ModelOracle;
import induct.host.Cancellation;
import induct.spec.Matrix;
import induct.spec.Variable;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class LimitsTest extends Searching {
  private static final String COUNTER =
      """
      VARIABLE x
      Init == x = 0
      Next == %s
      Inv == %s
      """;

  private Refuter.Search step(String body) {
    Matrix matrix = matrix(body);
    return new Refuter(matrix).search(Lists.reverse(matrix.obligations()).get(0).sequent(matrix));
  }

  @Test
  void aTrueObligationReportsTheSizesCovered() {
    Refuter.Search search = step(COUNTER.formatted("x' = x + 1", "x \\in Nat"));
    assertThat(search.advance(0, new Cancellation().within(AMPLE))).isEmpty();
    assertThat(search.findings()).singleElement().asString().contains("up to size 5");
  }

  @Test
  void aModelThatOnlyHoldsInTheWindowIsNotReturned() {
    assertThat(
            search(
                matrix(
                    COUNTER.formatted(
                        "x' = x + 1", "x \\in Nat /\\ \\E n \\in Nat : n > x + 1000")),
                1))
        .isEmpty();
  }

  @Test
  void aSetThatCannotBeListedEndsInASentence() {
    Refuter.Search search =
        step(COUNTER.formatted("x' = x /\\ \\A S \\in SUBSET (1..40) : S # {x, 0}", "x \\in Nat"));
    assertThat(search.advance(0, new Cancellation().within(AMPLE))).isEmpty();
    assertThat(search.findings()).singleElement().asString().contains("too many members");
  }

  @Test
  void aCancelledSearchFindsNothing() {
    Cancellation cancellation = new Cancellation();
    Refuter.Search search = step(COUNTER.formatted("x' = x - 1", "x \\in Nat"));
    cancellation.cancel();
    assertThat(search.advance(0, cancellation)).isEmpty();
  }

  @Test
  void aSearchOutOfTimeGoesOnInTheNextRound() {
    Refuter.Search search = step(COUNTER.formatted("x' = x - 1", "x \\in Nat"));
    assertThat(search.advance(0, new Cancellation().within(Duration.ZERO))).isEmpty();
    assertThat(search.advance(1, new Cancellation().within(AMPLE))).isPresent();
  }

  @Test
  void aChainOfDoublingDefinitionsStaysSmall() {
    StringBuilder chain = new StringBuilder("D0(n) == n >= 0\n");
    for (int i = 1; i <= 60; i++) {
      chain.append("D%d(n) == D%d(n) /\\ D%d(n)\n".formatted(i, i - 1, i - 1));
    }
    assertThat(
            refute(chain + COUNTER.formatted("x' = x - 1", "x \\in Int /\\ (D60(x) \\/ FALSE)"))
                .after())
        .hasToString("{x=-1}");
  }

  @Test
  void theEvaluatorRejectsAWrongCandidate() {
    Matrix matrix = matrix(COUNTER.formatted("x' = x + 1", "x \\in 0..3"));
    assertThat(confirm(matrix, 3, 4)).isPresent();
    assertThat(confirm(matrix, 4, 5)).as("the invariant is false before").isEmpty();
    assertThat(confirm(matrix, 3, 5)).as("it is no step").isEmpty();
    assertThat(confirm(matrix, 2, 3)).as("the conjunct holds after").isEmpty();
  }

  private static Optional<Counterexample> confirm(Matrix matrix, int before, int after) {
    Variable x = matrix.claim().variables().get(0);
    Candidate candidate =
        new Candidate(
            Lists.reverse(matrix.obligations()).get(0).sequent(matrix),
            Map.of(),
            new ModelOracle(List.of(), Optional.empty()),
            Optional.empty(),
            Map.of(),
            Map.of(x, Values.of(before)),
            Map.of(x, Values.of(after)));
    return new Confirmation(matrix.claim(), candidate).run(List::of);
  }
}

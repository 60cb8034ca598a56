package induct.verify;

import static induct.testing.Verifying.DEFAULT;
import static induct.testing.Verifying.outcomes;
import static induct.testing.Verifying.unproved;
import static induct.verify.Counters.SAFE;
import static org.assertj.core.api.Assertions.assertThat;

import induct.host.Cancellation;
import induct.prove.Reason;
import induct.spec.Conjunct;
import induct.spec.Matrix;
import induct.spec.Obligation;
import induct.testing.Locks;
import induct.testing.Verifying;
import induct.tla.Frontend;
import induct.tla.Request;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a verification says besides its verdict. */
class VerifierTest {
  @TempDir Path folder;

  private Verification verify(Counters spec) {
    return DEFAULT.withSupport().run(spec.matrix(folder));
  }

  private static List<String> names(Collection<Conjunct> conjuncts) {
    return conjuncts.stream().map(Conjunct::name).toList();
  }

  private static List<String> warnings(Verification verification) {
    return verification.warnings().stream()
        .map(warning -> warning.place().orElseThrow().line() + ": " + warning.message())
        .toList();
  }

  @Test
  void theNumberOfJobsChangesNothing() {
    Matrix matrix = SAFE.proving("Types", "Target", "Even").implying("Sum").matrix(folder);
    Verification serial = DEFAULT.withSupport().withJobs(1).run(matrix);
    Verification parallel = DEFAULT.withSupport().withJobs(4).run(matrix);
    assertThat(unproved(serial)).containsOnlyKeys("Copy Target", "=> Sum");
    assertThat(outcomes(parallel)).containsExactlyEntriesOf(outcomes(serial));
  }

  @Test
  void theListenerHearsOfEachResultOnce() {
    List<Result> heard = Collections.synchronizedList(new ArrayList<>());
    Verification verification =
        Verifier.of(SAFE.matrix(folder), DEFAULT.options()).run(heard::add, new Cancellation());
    assertThat(heard.stream().map(Result::obligation))
        .containsExactlyInAnyOrderElementsOf(verification.matrix().obligations());
  }

  @Test
  void aPartOfTheMatrixProvesNothing() {
    Options options =
        new Options(
            Verifying.AMPLE,
            1,
            Optional.empty(),
            Optional.empty(),
            false,
            false,
            Obligation.Initiation.class::isInstance);
    Verification verification =
        Verifier.of(SAFE.matrix(folder), options).run(result -> {}, new Cancellation());
    assertThat(unproved(verification)).isEmpty();
    assertThat(verification.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(verification.established()).isEmpty();
  }

  @Test
  void contradictoryAssumptionsAreVacuous() {
    Verification verification = verify(SAFE.with("Max \\in Nat", "Max \\in Nat /\\ Max < 0"));
    assertThat(verification.verdict()).isEqualTo(Verdict.VACUOUS);
    assertThat(verification.vacuity().orElseThrow()).contains("assumptions");
  }

  @Test
  void anInitWithoutStatesIsVacuous() {
    Verification verification = verify(SAFE.with("c = 0\n", "c = 0 /\\ a > Max\n"));
    assertThat(verification.verdict()).isEqualTo(Verdict.VACUOUS);
    assertThat(verification.vacuity().orElseThrow()).contains("Init");
  }

  @Test
  void anInitWithStatesForSomeConstantsIsNotVacuous() {
    Verification verification = verify(SAFE.with("c = 0\n", "c = 0 /\\ Max = 7\n"));
    assertThat(verification.verdict()).isEqualTo(Verdict.PROVED);
    assertThat(verification.warnings()).isEmpty();
  }

  @Test
  void aProofWithoutAWitnessSaysSo() {
    Verification verification = verify(SAFE.with("VARIABLES", "ASSUME TLCGet(1) = Max\nVARIABLES"));
    assertThat(verification.verdict()).isEqualTo(Verdict.PROVED);
    assertThat(warnings(verification))
        .singleElement()
        .asString()
        .contains("no constants and state were found");
  }

  @Test
  void aHypothesisThatIsTooLargeToEncodeHoldsUpNothingElse() {
    String huge =
        "\\A i, j, k, l, m, n, o, p, q, r, s, t \\in 1..4 : i + j + k + l + m + n + o + p + q + r + s + t > 0";
    Matrix matrix =
        SAFE.with("Zero == a = 0", "Zero == c > 0 => " + huge)
            .proving("Types", "Source", "Target", "Zero")
            .matrix(folder);
    Options copyOnly =
        new Options(
            Verifying.AMPLE,
            1,
            Optional.empty(),
            Optional.empty(),
            false,
            false,
            obligation ->
                obligation instanceof Obligation.Consecution step
                    && step.action().name().equals("Copy"));
    assertThat(
            outcomes(Verifier.of(matrix, copyOnly).run(result -> {}, new Cancellation())).values())
        .hasSize(6)
        .hasOnlyElementsOfType(Outcome.Proved.class);
  }

  @Test
  void aConjunctThatAnActionLeavesAloneNeedsOnlyItself() {
    Map<String, Outcome> outcomes = outcomes(verify(SAFE));
    assertThat(outcomes.get("Copy Even"))
        .isInstanceOfSatisfying(
            Outcome.Proved.class,
            proof -> {
              assertThat(proof.method()).isEqualTo(Outcome.Method.SIMPLIFICATION);
              assertThat(names(proof.support())).containsExactly("Even");
            });
  }

  @Test
  void aTypeThatNeedsMoreThanTypesGetsAllHypotheses() {
    Counters spec = SAFE.with("b \\in Int /\\ c", "b \\in Nat /\\ c").with("a <= Max", "a >= 0");
    Outcome outcome = outcomes(verify(spec.proving("Types", "Source"))).get("Copy Types!2");
    assertThat(outcome)
        .isInstanceOfSatisfying(
            Outcome.Proved.class, proof -> assertThat(names(proof.support())).contains("Source"));
  }

  @Test
  void aVariableThatOneBranchChangesIsNotLeftAlone() {
    Counters spec = SAFE.with("UNCHANGED <<a, c>>", "a' = a /\\ (c' = c \\/ c' = a)");
    assertThat(unproved(verify(spec))).containsOnlyKeys("Copy Even");
  }

  @Test
  void whenTheTimeIsUpWhatNeedsNoEncodingIsStillKnown() {
    Verification verification =
        Verifier.of(SAFE.matrix(folder), DEFAULT.options())
            .run(result -> {}, new Cancellation().within(Duration.ZERO));
    assertThat(verification.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(unproved(verification)).containsKey("Copy Target").doesNotContainKey("Copy Even");
    assertThat(unproved(verification).values()).containsOnly(Reason.Plain.BUDGET.text());
  }

  @Test
  void anImpossibleActionIsPointedOut() {
    Verification verification = verify(SAFE.with("Copy == ", "Copy == a > Max /\\ "));
    assertThat(verification.verdict()).isEqualTo(Verdict.PROVED);
    assertThat(warnings(verification)).singleElement().asString().startsWith("8: Copy can never");
  }

  @Test
  void aHarmlessUnspecifiedValueIsPointedOutUnlessItIsGuarded() {
    Verification unguarded = verify(SAFE.with("Copy == ", "Copy == 1 \\div a = 0 /\\ "));
    assertThat(unguarded.verdict()).isEqualTo(Verdict.PROVED);
    assertThat(warnings(unguarded)).singleElement().asString().startsWith("8: the divisor");
    assertThat(warnings(verify(SAFE.with("Copy == ", "Copy == a > 0 /\\ 1 \\div a = 0 /\\ "))))
        .isEmpty();
  }

  @Test
  void aCoreNamesWhatTheProofNeeds() {
    Outcome outcome = outcomes(verify(SAFE)).get("Copy Target");
    assertThat(outcome)
        .isInstanceOfSatisfying(
            Outcome.Proved.class,
            proof -> assertThat(names(proof.support())).contains("Source").doesNotContain("Even"));
  }

  @Test
  void whatLeansOnAFailedConjunctIsNotEstablished() {
    Verification verification =
        verify(SAFE.proving("Types", "Zero", "Target", "Even").implying("Sum"));
    assertThat(unproved(verification)).containsOnlyKeys("Raise Zero");
    assertThat(names(verification.established()))
        .containsExactly("Types!1", "Types!2", "Types!3", "Even");
  }

  @Test
  void anUnsupportedConstructLeavesOnlyItsOwnObligationOpen() {
    Verification verification = verify(SAFE.with("Sum == a", "Sum == JavaTime").implying("Sum"));
    assertThat(verification.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(unproved(verification)).containsOnlyKeys("=> Sum");
    assertThat(unproved(verification).get("=> Sum")).contains("JavaTime", "M.tla:15:8");
  }

  @Test
  void anUnsupportedHypothesisDoesNotBlockAProof() {
    Counters spec =
        SAFE.with("Copy == ", "Copy == JavaTime > 0 /\\ ")
            .with("VARIABLES", "ASSUME TLCGet(1) = 0\nVARIABLES");
    assertThat(verify(spec).verdict()).isEqualTo(Verdict.PROVED);
  }

  @Test
  void aStepThatKeepsTheVariablesNeedNotKeepAnUnsupportedValue() {
    Counters spec = SAFE.with("Even == c", "Even == (JavaTime + c)");
    assertThat(unproved(verify(spec))).containsOnlyKeys("Init Even", "Raise Even", "Copy Even");
  }

  @Test
  void aTimeoutLeavesTheOthersFinishedAndSaysWhatToTry() throws IOException {
    Verification verification = DEFAULT.withTimeout(Duration.ofSeconds(2)).run(pigeons());
    assertThat(unproved(verification)).containsOnlyKeys("Init Crowded");
    assertThat(outcomes(verification).get("Init Crowded"))
        .isInstanceOfSatisfying(
            Outcome.Unknown.class,
            unknown -> {
              assertThat(unknown.reason()).isEqualTo("timeout");
              assertThat(unknown.details()).anyMatch(detail -> detail.contains("--timeout"));
            });
  }

  @Test
  void cancellingEndsTheRunWithWhatIsKnown() throws IOException {
    Verifier verifier = Verifier.of(pigeons(), DEFAULT.withTimeout(Duration.ofDays(1)).options());
    Cancellation cancellation = new Cancellation();
    Verification verification = verifier.run(result -> cancellation.cancel(), cancellation);
    assertThat(verification.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(unproved(verification))
        .containsEntry("Init Crowded", "interrupted")
        .hasSizeLessThan(verification.results().size());
  }

  private Matrix pigeons() throws IOException {
    return Matrix.of(Frontend.load(Locks.endless(folder), Request.DEFAULT).get(0));
  }
}

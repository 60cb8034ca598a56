package induct.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import induct.host.Cancellation;
import induct.prove.Reason;
import induct.report.Checked;
import induct.spec.Matrix;
import induct.spec.Obligation;
import induct.testing.Locks;
import induct.testing.Verifying;
import induct.tla.Frontend;
import induct.tla.Request;
import induct.verify.Result;
import induct.verify.Verdict;
import induct.verify.Verification;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class CheckTest {
  @TempDir Path folder;

  private static Matrix matrixOf(Path module) {
    return Matrix.of(Frontend.load(module, Request.DEFAULT).get(0));
  }

  @Test
  void aRequestChoosesTheGoal() throws IOException {
    Path lock = Locks.withoutGoal(folder, "Lock");
    Findings findings =
        Check.of(lock).request(Request.DEFAULT.withInvariants(List.of("Strong"))).run();
    assertThat(findings.verdict()).isEqualTo(Verdict.PROVED);
  }

  @Test
  void aBrokenModuleKeepsTheOthersFromMakingAProof() throws IOException {
    Locks.proved(folder, "Good");
    Locks.broken(folder, "Bad");
    Findings findings = Check.of(folder).run();
    assertThat(findings.claims()).extracting(Checked::verdict).containsExactly(Verdict.PROVED);
    assertThat(findings.errors()).hasSize(1);
    assertThat(findings.verdict()).isEqualTo(Verdict.UNKNOWN);
  }

  @Test
  void aModuleNamedTwiceIsCheckedOnce() throws IOException {
    assertThat(Check.of(List.of(Locks.proved(folder, "Lock"), folder)).run().claims()).hasSize(1);
  }

  @Test
  void theClaimsAfterACancellationAreUnknown() throws IOException {
    Check check = Check.of(List.of(Locks.proved(folder, "A"), Locks.proved(folder, "B")));
    Listener cancelling =
        new Listener() {
          @Override
          public void finished(Checked claim) {
            check.cancel();
          }
        };
    Findings findings = check.listener(cancelling).run();
    assertThat(findings.claims())
        .extracting(Checked::verdict)
        .containsExactly(Verdict.PROVED, Verdict.UNKNOWN);
    assertThat(findings.cancelled()).isTrue();
  }

  @Test
  void aCancellationEndsAProofThatWouldNot() throws IOException {
    Check check = Check.of(Locks.endless(folder)).timeout(Duration.ofHours(1));
    Listener cancelling =
        new Listener() {
          @Override
          public void settled(Result result) {
            check.cancel();
          }
        };
    assertThat(check.listener(cancelling).run().verdict()).isEqualTo(Verdict.UNKNOWN);
  }

  @Test
  void aBudgetEndsAProofThatWouldNot() throws IOException {
    Findings findings =
        Check.of(Locks.endless(folder))
            .timeout(Duration.ofHours(1))
            .budget(Duration.ofSeconds(2))
            .run();
    assertThat(findings.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(findings.cancelled()).isFalse();
    assertThat(Verifying.unproved(findings.claims().get(0).verification()).values())
        .containsOnly(Reason.Plain.BUDGET.text());
  }

  @Test
  void aVerifierThatDidNotReturnHasProvedNoClaim() throws IOException {
    Verification whole =
        Check.of(Locks.proved(folder, "Lock")).run().claims().get(0).verification();
    Map<Obligation, Result> known =
        whole.results().stream().collect(Collectors.toMap(Result::obligation, result -> result));
    assertThat(whole.verdict()).isEqualTo(Verdict.PROVED);
    assertThat(
            Check.unfinished(
                    whole.matrix(), whole.matrix().obligations(), known, Reason.Plain.INTERRUPTED)
                .verdict())
        .isEqualTo(Verdict.UNKNOWN);
  }

  @Test
  void theSharesHoldEachObligationOnce() throws IOException {
    Matrix matrix = matrixOf(Locks.proved(folder, "Lock"));
    for (int count : List.of(1, 2, 5, 100)) {
      assertThat(
              IntStream.rangeClosed(1, count)
                  .boxed()
                  .flatMap(index -> new Share(index, count).of(matrix).stream()))
          .containsExactlyInAnyOrderElementsOf(matrix.obligations());
    }
  }

  @Test
  void aStepThatIgnoresACancellationIsLeftBehind() {
    Steps steps = new Steps();
    CompletableFuture<String> never = new CompletableFuture<>();
    Function<Cancellation, String> deaf =
        unheeded -> {
          steps.cancel();
          return never.join();
        };
    assertThat(steps.run("deaf", deaf)).isEmpty();
    never.complete("released");
  }

  @Test
  void anErrorInAStepReachesTheCaller() {
    Function<Cancellation, String> failing =
        unheeded -> {
          throw new StackOverflowError();
        };
    assertThatThrownBy(() -> new Steps().run("failing", failing))
        .isInstanceOf(StackOverflowError.class);
  }
}

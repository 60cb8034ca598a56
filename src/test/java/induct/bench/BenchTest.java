package induct.bench;

import static org.assertj.core.api.Assertions.assertThat;

import induct.api.Check;
import induct.cli.Run;
import induct.command.Exit;
import induct.spec.Matrix;
import induct.testing.Locks;
import induct.tla.Frontend;
import induct.tla.Request;
import induct.verify.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class BenchTest {
  @TempDir Path folder;

  @Test
  void ratiosAreTakenPairByPair() {
    Measurements ratios =
        new Measurements(List.of(2.0, 30.0, 4.0, 8.0))
            .over(new Measurements(List.of(1.0, 10.0, 4.0, 2.0)));
    assertThat(ratios.withRange()).isEqualTo("2.50 (1.00-4.00)");
  }

  @Test
  void aGeneratedSpecHasItsStatedSizeAndIsProved() throws IOException {
    assertThat(Check.of(GeneratedSpec.write(folder, 1)).run().verdict()).isEqualTo(Verdict.PROVED);
    Matrix matrix =
        Matrix.of(Frontend.load(GeneratedSpec.write(folder, 2), Request.DEFAULT).get(0));
    assertThat(matrix.actions()).hasSize(2 * 9);
    assertThat(matrix.invariant()).hasSize(2 * 16 + 1);
  }

  @Test
  void theLaunchersTrainingFindsAProofAndACounterexample() {
    assertThat(Check.of(Path.of("src/dist/lib/training")).run().claims())
        .extracting(claim -> claim.verdict())
        .containsExactly(Verdict.PROVED, Verdict.PROVED, Verdict.REFUTED, Verdict.PROVED);
  }

  @Test
  void itTimesSavesAndPairsWithoutTouchingTheSpec() throws IOException {
    Path lock = Locks.proved(folder, "Lock");
    String text = Files.readString(lock);
    Path floor = Files.writeString(folder.resolve("floor.smt2"), "(assert false)(check-sat)");
    Run run =
        Run.of(
            "bench",
            "--runs",
            "1",
            "--floor",
            floor.toString(),
            "--edit",
            lock.toString(),
            "--replace",
            "Weak /\\ Empty",
            "--with",
            "Weak /\\ %d = %d",
            "--",
            lock.toString());
    assertThat(run.exit()).as(run.err()).isEqualTo(Exit.PROVED);
    assertThat(run.out())
        .containsSubsequence("refuted", "from save to verdict", "proved", "solve", "floor", "ratio")
        .doesNotContain("NaN");
    assertThat(lock).hasContent(text);
  }

  @Test
  void itTimesEditsInTheLanguageServer() throws IOException {
    String lock = Locks.withoutGoal(folder, "Lock").toString();
    Run run =
        Run.of(
            "bench",
            "--runs",
            "2",
            "--lsp",
            "--edit",
            lock,
            "--replace",
            "inside = {}\nWeak",
            "--with",
            "inside = {} /\\ %d = %d\nWeak",
            "--",
            "--inv",
            "Strong");

    assertThat(run.exit()).as(run.err()).isEqualTo(Exit.PROVED);
    assertThat(run.out()).containsSubsequence("12 of 12 hold", "from pause to diagnostics");
  }
}

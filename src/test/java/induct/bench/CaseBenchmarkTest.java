package induct.bench;

import static org.assertj.core.api.Assertions.assertThat;

import induct.bench.Case.Expected;
import induct.bench.CaseResult.Grade;
import induct.cli.Run;
import induct.command.Exit;
import induct.verify.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class CaseBenchmarkTest {
  @TempDir Path folder;

  @BeforeEach
  void checkOut() throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve("me/specs")).resolve("Counter.tla"),
        """
        ---- MODULE Counter ----
        EXTENDS Stride
        VARIABLE n
        Spec == n = 0 /\\ [][n' = n + Stride]_n
        Inv == n \\in Nat
        ====
        """);
    Files.writeString(
        Files.createDirectories(folder.resolve("me/library/modules")).resolve("Stride.tla"),
        "---- MODULE Stride ----\nEXTENDS Naturals\nStride == 2\n====\n");
  }

  @Test
  void itGradesEachCaseAndFailsIfOneIsWrong() throws IOException {
    Run run =
        bench(
            CaseListTest.write(
                folder,
                counter("inferred", "infer", "proved"),
                counter("mislabelled", "check", "refuted"),
                "absent|me/specs|abcdef0|Absent.tla|check|||proved"));
    assertThat(run.exit()).as(run.err()).isEqualTo(Exit.REFUTED);
    assertThat(run.out())
        .containsPattern("right +inferred +\\d+\\.\\d s .*checked again: proved")
        .containsPattern("wrong +mislabelled .* proved, but expected refuted")
        .containsPattern("open +absent .* refused: .*Absent.tla")
        .contains("3 cases: 1 right, 1 open, 1 wrong.");
    assertThat(run.err()).contains("warning: cannot tell whether");
  }

  @Test
  void aCaseAtTheCapIsOpen() throws IOException {
    Path list =
        CaseListTest.write(
            folder, counter("slow", "check", "proved"), counter("other", "check", "proved"));
    Run run = bench(list, "--cap", "0.001", "--only", "slow");
    assertThat(run.exit()).as(run.err()).isEqualTo(Exit.PROVED);
    assertThat(run.out()).contains("stopped at the cap", "1 case: 0 right, 1 open, 0 wrong.");
  }

  @Test
  void aMissingCheckoutComesWithTheCommandsThatFetchIt() throws IOException {
    Run run = bench(CaseListTest.write(folder, "a|you/gone|1234567|A.tla|check|||proved"));
    assertThat(run.exit()).isEqualTo(Exit.BAD_INPUT);
    assertThat(run.err())
        .containsSubsequence("git clone https://github.com/you/gone", "git -C", "checkout 1234567");
    assertThat(run.out()).contains("0 wrong, 1 not run.");
  }

  @Test
  void itRefusesOptionsThatMakeNoSense() throws IOException {
    Path list = CaseListTest.write(folder, counter("a", "check", "proved"));
    assertThat(bench(list, "--cap", "0").err()).contains("--cap takes a positive number");
    assertThat(bench(list, "--only", "b").err()).contains("no case has the id b");
    assertThat(bench(list, "--generated", "1").err()).contains("--cases");
    assertThat(Run.of("bench", "--cases", list.toString()).err()).contains("--checkouts");
  }

  @Test
  void onlyAContraryVerdictIsWrong() {
    assertThat(
            Stream.of(
                CaseResult.of(Expected.REFUTED, Verdict.REFUTED),
                CaseResult.ofShare(Verdict.REFUTED, 9, 10),
                CaseResult.ofTypes(Verdict.PROVED, List.of())))
        .allMatch(result -> result.grade() == Grade.RIGHT);
    assertThat(
            Stream.of(
                CaseResult.of(Expected.PROVED, Verdict.UNKNOWN),
                CaseResult.ofShare(Verdict.REFUTED, 8, 10),
                CaseResult.ofShare(Verdict.UNKNOWN, 9, 10),
                CaseResult.ofTypes(Verdict.PROVED, List.of("n"))))
        .allMatch(result -> result.grade() == Grade.OPEN);
    assertThat(CaseResult.of(Expected.PROVED, Verdict.VACUOUS).grade()).isEqualTo(Grade.WRONG);
  }

  private static String counter(String id, String command, String expected) {
    return String.format(
        "%s|me/specs|abcdef0|Counter.tla|%s|--inv Inv|me/library@1234567:modules|%s",
        id, command, expected);
  }

  private Run bench(Path list, String... options) {
    return Run.of(
        Stream.concat(
                Stream.of("bench", "--cases", list.toString(), "--checkouts", folder.toString()),
                Stream.of(options))
            .toArray(String[]::new));
  }
}

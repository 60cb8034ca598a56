package induct.cli;

import static org.assertj.core.api.Assertions.assertThat;

import induct.command.Exit;
import induct.command.Invocation;
import induct.command.StartUp;
import induct.command.Terminal;
import induct.host.Cancellation;
import induct.report.Style;
import induct.testing.Locks;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCommandTest {
  @TempDir Path folder;

  @Test
  void theOnlyWitnessOfAnEquationBringsNoWarningOfAGuardedOperand() throws IOException {
    Path module =
        Files.writeString(
            folder.resolve("Rest.tla"),
            """
            ---- MODULE Rest ----
            EXTENDS Integers, Sequences
            VARIABLE q
            Init == q = <<>>
            Next == (\\E x \\in Seq(Int) : q # <<>> /\\ Tail(q) \\o x = q) /\\ q' = q
            Types == q \\in Seq(Int)
            ====
            """);
    Run run = Run.check(module, "--inv", "Types");
    assertThat(run.exit()).isEqualTo(Exit.PROVED);
    assertThat(run.out()).doesNotContain("may be empty");
  }

  @Test
  void theExitCodeIsTheVerdict() throws IOException {
    Run proved = Run.check(Locks.proved(folder, "Good"));
    assertThat(proved.exit()).isEqualTo(Exit.PROVED);
    assertThat(proved.out()).contains("proved").doesNotContain("\u001b");
    assertThat(proved.err()).isEmpty();
    assertThat(Run.check(Locks.refuted(folder, "Weak")).exit()).isEqualTo(Exit.REFUTED);
    assertThat(Run.check(Locks.broken(folder, "Bad")).exit()).isEqualTo(Exit.BAD_INPUT);
    assertThat(Run.check(Locks.endless(folder), "--timeout", "0.05").exit())
        .isEqualTo(Exit.UNDECIDED);
  }

  @Test
  void flagsStateTheGoal() throws IOException {
    Path lock = Locks.withoutGoal(folder, "Lock");
    assertThat(Run.check(lock).exit()).isEqualTo(Exit.BAD_INPUT);
    assertThat(
            Run.check(lock, "--inv", "TypeOK, Mutex", "--inv", "Empty", "--implies", "Weak").exit())
        .isEqualTo(Exit.PROVED);
    assertThat(Run.check(lock, "--init", "Init", "--next", "Next", "--inv", "Weak").exit())
        .isEqualTo(Exit.REFUTED);
    assertThat(Run.check(lock, "--inv", "Weak", "--assume", "\\A p, q \\in Proc : p = q").exit())
        .isEqualTo(Exit.PROVED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --timeout 0                | --timeout must be a positive number
          --timeout NaN              | --timeout must be a positive number
          --timeout soon             | soon
          --jobs 0                   | --jobs must be from 1
          --shard 3/2                | there is no shard 3/2
          --shard 0/2                | there is no shard 0/2
          --shard 1/2 --explain      | cannot be combined
          --spec Spec --next Next    | cannot be combined
          --inv Weak,                | empty name
          --inv                      | Missing required parameter
          --explian                  | Did you mean --explain
          -I nowhere                 | does not exist
          """)
  void badUsageSaysWhatIsWrong(String options, String message) throws IOException {
    Run run = Run.check(Locks.proved(folder, "Lock"), options.split(" ", -1));
    assertThat(run.exit()).isEqualTo(Exit.BAD_INPUT);
    assertThat(run.err()).contains(message);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void aFolderGivesOneSummaryAndTheWorstVerdict() throws IOException {
    Locks.proved(folder, "A");
    Locks.refuted(folder, "B");
    Locks.withoutGoal(folder, "C");
    Files.writeString(folder.resolve(".#A.tla"), "an editor's lock file");
    Path json = folder.resolve("all.json");
    Run run = Run.check(folder, "--json", json.toString());
    assertThat(run.exit()).isEqualTo(Exit.REFUTED);
    assertThat(run.out())
        .containsOnlyOnce("Summary")
        .containsOnlyOnce("C.tla")
        .containsSubsequence("Not checked", "MODULE C", "Summary");
    assertThat(Run.verdict(json)).isEqualTo("refuted");
    assertThat(Run.json(json).getAsJsonArray("modules")).hasSize(2);
  }

  @Test
  void aFolderWithoutAGoalIsAnError() throws IOException {
    assertThat(Run.check(folder).err()).contains("holds no .tla file");
    Locks.withoutGoal(folder, "Lock");
    Run run = Run.check(folder);
    assertThat(run.exit()).isEqualTo(Exit.BAD_INPUT);
    assertThat(run.err()).contains("no module in the folder");
  }

  @Test
  void theSecondRunComesFromTheCacheUnlessItIsBypassed() throws IOException {
    Path lock = Locks.proved(folder, "Lock");
    assertThat(Run.of("check", lock.toString()).exit()).isEqualTo(Exit.PROVED);
    assertThat(Run.of("check", lock.toString()).out()).contains("from the cache");
    assertThat(Run.check(lock).out()).doesNotContain("from the cache");
  }

  @Test
  void progressShowsOnATerminalAndIsErased() throws IOException {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            Run.stream(new ByteArrayOutputStream()),
            Style.PLAIN,
            Run.stream(err),
            Style.PLAIN,
            true,
            false);
    List<String> arguments = List.of("check", Locks.proved(folder, "Lock").toString());
    Commands.run(new Invocation(terminal, new Cancellation(), new StartUp()), arguments);
    assertThat(err.toString(StandardCharsets.UTF_8))
        .contains("Lock: 12 of 12 obligations")
        .endsWith("\r\u001b[K");
  }

  @Test
  void colourFollowsTheTerminalAndTheEnvironment() {
    assertThat(Terminal.style(Map.of(), true, true).colour()).isTrue();
    assertThat(Terminal.style(Map.of(), false, true)).isEqualTo(Style.PLAIN);
    assertThat(Terminal.style(Map.of("NO_COLOR", "1"), true, true).colour()).isFalse();
    assertThat(Terminal.style(Map.of("FORCE_COLOR", "1"), false, true).colour()).isTrue();
  }

  @Test
  void nothingThrownBecomesAVerdictOrAStackTrace() {
    for (Error failure :
        List.of(new StackOverflowError(), new OutOfMemoryError(), new AssertionError("broken"))) {
      ByteArrayOutputStream err = new ByteArrayOutputStream();
      Supplier<Exit> failing =
          () -> {
            throw new IllegalStateException(failure);
          };
      assertThat(ErrorHandler.guard(Run.plain(Run.stream(err), Run.stream(err)), failing))
          .isEqualTo(Exit.INTERNAL_ERROR);
      assertThat(err.toString(StandardCharsets.UTF_8))
          .startsWith("induct: internal error")
          .doesNotContain("\tat ");
    }
  }

  @Test
  void helpAndVersionSucceedButNoCommandDoesNot() {
    assertThat(Run.of("--help").out()).contains("check", "merge", "bench");
    assertThat(Run.of("check", "--help").out()).contains("--implies", "Exit codes");
    assertThat(Run.of("--version").out()).contains("induct", "Z3 4.");
    assertThat(Run.of().exit()).isEqualTo(Exit.BAD_INPUT);
    assertThat(Run.of("Lock.tla").err()).contains("induct check Lock.tla");
  }

  @Test
  void everyOptionIsInEveryManual() throws IOException {
    List<String> names =
        Commands.grammar().getSubcommands().values().stream()
            .flatMap(command -> command.getCommandSpec().options().stream())
            .map(option -> option.longestName())
            .toList();
    assertThat(Files.readString(Path.of("docs/cli.md"))).contains(names);
    assertThat(Manuals.manPage().replace("\\-", "-")).contains(names);
    assertThat(Manuals.completion()).contains(names);
  }

  @Test
  void aReportThatCannotBePrintedIsAnError() throws IOException {
    PrintStream closed = Run.stream(new ByteArrayOutputStream());
    closed.close();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Invocation context =
        new Invocation(Run.plain(closed, Run.stream(err)), new Cancellation(), new StartUp());
    String module = Locks.proved(folder, "Good").toString();

    assertThat(Commands.run(context, List.of("check", module, "--no-cache")))
        .isEqualTo(Exit.BAD_INPUT);
    assertThat(err.toString(StandardCharsets.UTF_8)).contains("cannot write to standard output");
  }
}

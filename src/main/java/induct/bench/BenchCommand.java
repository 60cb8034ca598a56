package induct.bench;

import static induct.command.Misuse.misuse;

import induct.command.Exit;
import induct.command.Invocation;
import induct.command.Subcommand;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code induct bench}. */
@Command(
    description = {
      "Time whole processes of 'induct check --no-cache'.",
      "Each figure is a median, followed by the least and the greatest value.%n"
    })
public final class BenchCommand implements Subcommand {
  @Parameters(
      paramLabel = "ARGUMENT",
      description = "After --, the arguments of the check to time.")
  private List<String> arguments = new ArrayList<>();

  @Option(names = "--runs", paramLabel = "N", description = "How often to measure (default: 7).")
  private int runs = 7;

  @Option(
      names = "--floor",
      paramLabel = "FILE",
      description = "Pair each run with a JVM that only loads Z3 and solves this SMT-LIB file.")
  private @Nullable Path floor;

  @Option(
      names = "--generated",
      paramLabel = "SIZE",
      split = ",",
      description = "Time generated specs with 9 actions and 16 conjuncts for each unit of size.")
  private List<Integer> sizes = new ArrayList<>();

  @ArgGroup(exclusive = false)
  private @Nullable CaseBenchmark cases;

  @ArgGroup(exclusive = false)
  private @Nullable Edit edit;

  private static final class Edit {
    @Option(
        names = "--edit",
        paramLabel = "FILE",
        required = true,
        description = "Time --watch from a save of a copy of this file to the verdict.")
    private Path file = Path.of("");

    @Option(
        names = "--replace",
        paramLabel = "TEXT",
        required = true,
        description = "The text whose first occurrence each save changes.")
    private String original = "";

    @Option(
        names = "--with",
        paramLabel = "TEXT",
        required = true,
        description = "Its replacement, in which %%d stands for the number of the save.")
    private String replacement = "";

    @Option(
        names = "--lsp",
        description = "Time 'induct lsp' instead, from the pause after an edit to its diagnostics.")
    private boolean lsp;

    /** The file's text, and then that of each edit. Their numbers keep them from repeating. */
    List<String> texts(int edits) throws IOException {
      String text = Files.readString(file);
      int at = text.indexOf(original);
      if (at < 0 || !replacement.contains("%d")) {
        throw misuse(
            "the edit does not fit " + file,
            "--replace must occur in the file, and --with must hold %d.");
      }
      List<String> texts = new ArrayList<>(List.of(text));
      for (int number = 1; number <= edits; number++) {
        texts.add(
            text.substring(0, at)
                + replacement.replace("%d", String.valueOf(number))
                + text.substring(at + original.length()));
      }
      return texts;
    }
  }

  @Override
  public Exit run(Invocation invocation) {
    if (cases != null) {
      if (!arguments.isEmpty() || !sizes.isEmpty() || floor != null || edit != null) {
        throw misuse("--cases cannot be combined with another benchmark", "Run each by itself.");
      }
      return cases.run(invocation);
    }
    if (runs < 1 || sizes.stream().anyMatch(size -> size < 1)) {
      throw misuse("--runs and --generated take positive numbers", "Try --generated 1,2,5,10.");
    } else if (edit != null && edit.lsp) {
      if (floor != null) {
        throw misuse("--floor cannot be combined with --lsp", "Time them one after the other.");
      }
    } else if (arguments.isEmpty() && (sizes.isEmpty() || floor != null || edit != null)) {
      throw misuse(
          "there is no check to time", "Put its arguments after --, or give --generated alone.");
    }
    PrintStream out = invocation.terminal().out();
    out.printf(
        "Medians of %d runs, on %d processors, with Java %s%n",
        runs, Runtime.getRuntime().availableProcessors(), Runtime.version());
    FigurePrinter figures = new FigurePrinter(out);
    try (ProcessRunner runner = new ProcessRunner(invocation.interruption())) {
      if (edit != null && edit.lsp) {
        timeEditor(runner, figures, edit);
      } else if (edit != null) {
        timeSaves(runner, figures, edit);
      }
      if (floor != null || (edit == null && !arguments.isEmpty())) {
        timeCheck(runner, figures);
      }
      timeGenerated(runner, figures);
      return Exit.PROVED;
    } catch (CancellationException interrupted) {
      return Exit.UNDECIDED;
    } catch (IOException e) {
      throw misuse("cannot read or write " + e.getMessage(), "Check the files that were named.");
    }
  }

  private void timeCheck(ProcessRunner runner, FigurePrinter figures) throws IOException {
    figures.heading("check " + String.join(" ", arguments));
    TimedCheck.run(runner, arguments); // Unmeasured: it fills the system's file cache.
    List<TimedCheck> checks = new ArrayList<>();
    List<Double> unpacking = new ArrayList<>();
    List<Double> unpacked = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      if (floor != null) {
        Path libraries = Files.createDirectory(runner.scratch().resolve("z3"));
        unpacking.add(timeFloor(runner, floor, libraries));
        unpacked.add(timeFloor(runner, floor, libraries));
        ProcessRunner.delete(libraries);
      }
      checks.add(TimedCheck.run(runner, arguments));
    }
    TimedCheck.describe(checks, figures);
    if (floor != null) {
      Measurements wall = Measurements.of(checks, check -> check.timing().seconds());
      figures.row("floor, Z3 from its jar, s", new Measurements(unpacking).withRange());
      figures.row("  ratio", wall.over(new Measurements(unpacking)).withRange());
      figures.row("floor, Z3 already unpacked, s", new Measurements(unpacked).withRange());
      figures.row("  ratio", wall.over(new Measurements(unpacked)).withRange());
    }
  }

  private static double timeFloor(ProcessRunner runner, Path script, Path libraries)
      throws IOException {
    List<String> command =
        ProcessRunner.java(List.of("-Dinduct.native=" + libraries), Floor.class.getName());
    command.add(script.toString());
    ProcessRunner.Timing timing = runner.time(command);
    if (timing.exit() != 0 || timing.output().contains("(error")) {
      throw ProcessRunner.failed(
          "the floor " + script, timing.output().lines().findFirst().orElse(""));
    }
    return timing.seconds();
  }

  private void timeGenerated(ProcessRunner runner, FigurePrinter figures) throws IOException {
    for (int size : sizes) {
      figures.heading("generated spec of size " + size);
      List<String> spec = List.of(GeneratedSpec.write(runner.scratch(), size).toString());
      List<TimedCheck> checks = new ArrayList<>();
      for (int run = 0; run < runs; run++) {
        checks.add(TimedCheck.run(runner, spec));
      }
      TimedCheck.describe(checks, figures);
      figures.row(
          "wall time for one obligation, ms",
          Measurements.of(checks, check -> 1000 * check.timing().seconds() / check.obligations())
              .withRange());
    }
  }

  private void timeEditor(ProcessRunner runner, FigurePrinter figures, Edit edit)
      throws IOException {
    figures.heading(("lsp " + edit.file + " " + String.join(" ", arguments)).strip());
    List<EditorLatency.Answer> answers =
        new EditorLatency(runner, edit.file).measure(edit.texts(runs), arguments);
    figures.row(
        "lens",
        String.join(", ", answers.stream().map(EditorLatency.Answer::state).distinct().toList()));
    figures.row(
        "from pause to diagnostics, s",
        Measurements.of(answers, EditorLatency.Answer::seconds).withRange());
  }

  private void timeSaves(ProcessRunner runner, FigurePrinter figures, Edit edit)
      throws IOException {
    figures.heading("check --watch " + String.join(" ", arguments));
    List<SaveLatency.Answer> answers =
        new SaveLatency(edit.file)
            .measure(runner, arguments, edit.texts(runs).subList(1, runs + 1));
    figures.verdicts(answers.stream().map(SaveLatency.Answer::verdict));
    figures.row(
        "from save to verdict, s",
        Measurements.of(answers, SaveLatency.Answer::seconds).withRange());
  }
}

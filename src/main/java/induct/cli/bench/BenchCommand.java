package induct.cli.bench;

import static induct.cli.Misuse.misuse;

import induct.cli.Context;
import induct.cli.Exit;
import induct.cli.Subcommand;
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
  }

  @Override
  public Exit run(Context context) {
    if (runs < 1 || sizes.stream().anyMatch(size -> size < 1)) {
      throw misuse("--runs and --generated take positive numbers", "Try --generated 1,2,5,10.");
    } else if (arguments.isEmpty() && (sizes.isEmpty() || floor != null || edit != null)) {
      throw misuse(
          "there is no check to time", "Put its arguments after --, or give --generated alone.");
    }
    PrintStream out = context.terminal().out();
    out.printf(
        "Medians of %d runs, on %d processors, with Java %s%n",
        runs, Runtime.getRuntime().availableProcessors(), Runtime.version());
    Table table = new Table(out);
    try (Processes processes = new Processes(context.interruption())) {
      if (edit != null) {
        timeSaves(processes, table, new SaveLatency(edit.file, edit.original, edit.replacement));
      }
      if (floor != null || (edit == null && !arguments.isEmpty())) {
        timeCheck(processes, table);
      }
      timeGenerated(processes, table);
      return Exit.PROVED;
    } catch (CancellationException interrupted) {
      return Exit.UNDECIDED;
    } catch (IOException e) {
      throw misuse("cannot read or write " + e.getMessage(), "Check the files that were named.");
    }
  }

  private void timeCheck(Processes processes, Table table) throws IOException {
    table.heading("check " + String.join(" ", arguments));
    TimedCheck.run(processes, arguments); // Unmeasured: it fills the system's file cache.
    List<TimedCheck> checks = new ArrayList<>();
    List<Double> unpacking = new ArrayList<>();
    List<Double> unpacked = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      if (floor != null) {
        Path libraries = Files.createDirectory(processes.scratch().resolve("z3"));
        unpacking.add(timeFloor(processes, floor, libraries));
        unpacked.add(timeFloor(processes, floor, libraries));
        Processes.delete(libraries);
      }
      checks.add(TimedCheck.run(processes, arguments));
    }
    TimedCheck.describe(checks, table);
    if (floor != null) {
      Samples wall = Samples.of(checks, check -> check.timing().seconds());
      table.row("floor, Z3 from its jar, s", new Samples(unpacking).withRange());
      table.row("  ratio", wall.over(new Samples(unpacking)).withRange());
      table.row("floor, Z3 already unpacked, s", new Samples(unpacked).withRange());
      table.row("  ratio", wall.over(new Samples(unpacked)).withRange());
    }
  }

  private static double timeFloor(Processes processes, Path script, Path libraries)
      throws IOException {
    List<String> command =
        Processes.java(List.of("-Dinduct.native=" + libraries), Floor.class.getName());
    command.add(script.toString());
    Processes.Timing timing = processes.time(command);
    if (timing.exit() != 0 || timing.output().contains("(error")) {
      throw Processes.failed("the floor " + script, timing.output().lines().findFirst().orElse(""));
    }
    return timing.seconds();
  }

  private void timeGenerated(Processes processes, Table table) throws IOException {
    for (int size : sizes) {
      table.heading("generated spec of size " + size);
      List<String> spec = List.of(GeneratedSpec.write(processes.scratch(), size).toString());
      List<TimedCheck> checks = new ArrayList<>();
      for (int run = 0; run < runs; run++) {
        checks.add(TimedCheck.run(processes, spec));
      }
      TimedCheck.describe(checks, table);
      table.row(
          "wall time for one obligation, ms",
          Samples.of(checks, check -> 1000 * check.timing().seconds() / check.obligations())
              .withRange());
    }
  }

  private void timeSaves(Processes processes, Table table, SaveLatency latency) throws IOException {
    table.heading("check --watch " + String.join(" ", arguments));
    List<SaveLatency.Answer> answers = latency.measure(processes, arguments, runs);
    table.verdicts(answers.stream().map(SaveLatency.Answer::verdict));
    table.row(
        "from save to verdict, s", Samples.of(answers, SaveLatency.Answer::seconds).withRange());
  }
}

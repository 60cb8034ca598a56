package induct.cli.bench;

import induct.cli.Exit;
import induct.report.ClaimJson.TimesJson;
import induct.report.ReportJson;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/** One process that checked a spec, and its JSON report. */
record TimedCheck(Processes.Timing timing, ReportJson report) {
  static TimedCheck run(Processes processes, List<String> arguments) throws IOException {
    Path file = processes.scratch().resolve("report.json");
    Files.deleteIfExists(file);
    Processes.Timing timing = processes.time(Processes.check(arguments, "--json", file.toString()));
    if (timing.exit() == Exit.INTERNAL_ERROR.code() || !Files.exists(file)) {
      throw Processes.failed("the check", timing.output());
    }
    return new TimedCheck(timing, ReportJson.parse(Files.readString(file)).orElseThrow());
  }

  int obligations() {
    return report.modules().stream().mapToInt(claim -> claim.obligations().size()).sum();
  }

  /** The seconds of one phase, summed over the claims. */
  private double seconds(Function<TimesJson, BigDecimal> phase) {
    return report.modules().stream()
        .flatMap(claim -> claim.times().map(phase).stream())
        .mapToDouble(BigDecimal::doubleValue)
        .sum();
  }

  /** The rows that describe repeated runs of one check. */
  static void describe(List<TimedCheck> runs, Table table) {
    table.verdicts(runs.stream().map(run -> run.report().verdict()));
    table.row("obligations", String.valueOf(runs.get(0).obligations()));
    table.row("wall time, s", Samples.of(runs, run -> run.timing().seconds()).withRange());
    double megabytes = Samples.of(runs, run -> run.timing().megabytes()).median();
    table.row(
        "peak memory, MB",
        Double.isNaN(megabytes) ? "needs GNU time" : String.valueOf(Math.round(megabytes)));
    table.row("start-up, s", phase(runs, TimesJson::startUp));
    table.row("parse, s", phase(runs, TimesJson::parse));
    table.row("encode, s over all jobs", phase(runs, TimesJson::encode));
    table.row("solve, s over all jobs", phase(runs, TimesJson::solve));
  }

  private static String phase(List<TimedCheck> runs, Function<TimesJson, BigDecimal> phase) {
    return Samples.of(runs, run -> run.seconds(phase)).withRange();
  }
}

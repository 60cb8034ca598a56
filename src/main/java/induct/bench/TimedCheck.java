package induct.bench;

import induct.command.Exit;
import induct.report.json.ClaimJson.TimesJson;
import induct.report.json.ReportJson;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/** One process that checked a spec, and its JSON report. */
record TimedCheck(ProcessRunner.Timing timing, ReportJson report) {
  static TimedCheck run(ProcessRunner runner, List<String> arguments) throws IOException {
    Path file = runner.scratch().resolve("report.json");
    Files.deleteIfExists(file);
    ProcessRunner.Timing timing =
        runner.time(ProcessRunner.check(arguments, "--json", file.toString()));
    if (timing.exit() == Exit.INTERNAL_ERROR.code() || !Files.exists(file)) {
      throw ProcessRunner.failed("the check", timing.output());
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
  static void describe(List<TimedCheck> runs, FigurePrinter figures) {
    figures.verdicts(runs.stream().map(run -> run.report().verdict()));
    figures.row("obligations", String.valueOf(runs.get(0).obligations()));
    figures.row("wall time, s", Measurements.of(runs, run -> run.timing().seconds()).withRange());
    double megabytes = Measurements.of(runs, run -> run.timing().megabytes()).median();
    figures.row(
        "peak memory, MB",
        Double.isNaN(megabytes) ? "needs GNU time" : String.valueOf(Math.round(megabytes)));
    figures.row("start-up, s", phase(runs, TimesJson::startUp));
    figures.row("parse, s", phase(runs, TimesJson::parse));
    figures.row("encode, s over all jobs", phase(runs, TimesJson::encode));
    figures.row("solve, s over all jobs", phase(runs, TimesJson::solve));
  }

  private static String phase(List<TimedCheck> runs, Function<TimesJson, BigDecimal> phase) {
    return Measurements.of(runs, run -> run.seconds(phase)).withRange();
  }
}

package induct.cli.bench;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import induct.cli.Exit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * One process that checked a spec, and what its JSON report says.
 *
 * @param phases seconds by the name of the phase, summed over the modules
 */
record TimedCheck(
    Processes.Timing timing, String verdict, int obligations, Map<String, Double> phases) {
  private static final List<String> PHASES = List.of("startUp", "parse", "encode", "solve");

  static TimedCheck run(Processes processes, List<String> arguments) throws IOException {
    Path file = processes.scratch().resolve("report.json");
    Files.deleteIfExists(file);
    Processes.Timing timing = processes.time(Processes.check(arguments, "--json", file.toString()));
    if (timing.exit() == Exit.INTERNAL_ERROR.code() || !Files.exists(file)) {
      throw Processes.failed("the check", timing.output());
    }
    JsonObject report = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
    List<JsonElement> modules =
        report.has("modules") ? report.getAsJsonArray("modules").asList() : List.of(report);
    int obligations = 0;
    Map<String, Double> phases = new HashMap<>();
    for (JsonElement module : modules) {
      obligations += module.getAsJsonObject().getAsJsonArray("obligations").size();
      JsonObject times = module.getAsJsonObject().getAsJsonObject("times");
      PHASES.forEach(phase -> phases.merge(phase, times.get(phase).getAsDouble(), Double::sum));
    }
    return new TimedCheck(timing, report.get("verdict").getAsString(), obligations, phases);
  }

  /** The rows that describe repeated runs of one check. */
  static void describe(List<TimedCheck> runs, Table table) {
    table.row(
        "verdict",
        runs.stream().map(TimedCheck::verdict).distinct().collect(Collectors.joining(", ")));
    table.row("obligations", String.valueOf(runs.get(0).obligations()));
    table.row("wall time, s", Samples.of(runs, run -> run.timing().seconds()).withRange());
    double megabytes = Samples.of(runs, run -> run.timing().megabytes()).median();
    table.row(
        "peak memory, MB",
        Double.isNaN(megabytes) ? "needs GNU time" : String.valueOf(Math.round(megabytes)));
    table.row("start-up, s", phase(runs, "startUp"));
    table.row("parse, s", phase(runs, "parse"));
    table.row("encode, s over all jobs", phase(runs, "encode"));
    table.row("solve, s over all jobs", phase(runs, "solve"));
  }

  private static String phase(List<TimedCheck> runs, String name) {
    return Samples.of(runs, run -> run.phases().getOrDefault(name, Double.NaN)).withRange();
  }
}

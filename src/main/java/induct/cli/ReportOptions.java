package induct.cli;

import static induct.command.Misuse.misuse;

import induct.report.Checked;
import induct.report.HtmlReport;
import induct.report.ItfReport;
import induct.report.JsonReport;
import induct.report.JunitReport;
import induct.report.Style;
import induct.report.TerminalReport;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that shape the reports or ask for files, and the writing of those files. */
final class ReportOptions {
  @Option(
      names = "--full",
      description = "Print every failure, variable and warning, however long that gets.")
  private boolean full;

  @Option(names = "--json", paramLabel = "FILE", description = "Write the results as JSON.")
  private @Nullable Path json;

  @Option(names = "--html", paramLabel = "FILE", description = "Write a self-contained page.")
  private @Nullable Path html;

  @Option(
      names = "--junit",
      paramLabel = "FILE",
      description = "Write JUnit XML, with a test case for each obligation.")
  private @Nullable Path junit;

  @Option(
      names = "--itf",
      paramLabel = "DIR",
      description = "Write each counterexample and trace in the Informal Trace Format.")
  private @Nullable Path itf;

  @Option(
      names = "--smt",
      paramLabel = "DIR",
      description = "Write each obligation as an SMT-LIB file.")
  private @Nullable Path smt;

  String terminal(Checked claim, Style style) {
    return full ? TerminalReport.renderInFull(claim, style) : TerminalReport.render(claim, style);
  }

  Optional<Path> smtFolder() {
    return Optional.ofNullable(smt);
  }

  /**
   * Refuses paths that would overwrite an input or each other, and removes the reports of earlier
   * runs.
   */
  void prepare(List<Path> inputs) {
    prepare(files().keySet(), inputs);
    if (itf != null) {
      ReportFolder.traces(itf).clear();
    }
    if (smt != null) {
      ReportFolder.queries(smt).clear();
    }
  }

  void write(List<Checked> claims) {
    files().forEach((file, format) -> file.write(format.apply(claims)));
    Path traces = itf;
    if (traces != null) {
      ItfReport.files(claims)
          .forEach((name, text) -> new ReportFile("--itf", traces.resolve(name)).write(text));
    }
  }

  static void prepare(Collection<ReportFile> files, List<Path> inputs) {
    Set<Path> taken = new HashSet<>();
    for (ReportFile file : files) {
      file.protect(inputs);
      if (!file.isStream() && !taken.add(file.path().toAbsolutePath().normalize())) {
        throw misuse("two reports would go to " + file.path(), "Give each a file of its own.");
      }
    }
    files.forEach(ReportFile::clear);
  }

  private Map<ReportFile, Function<List<Checked>, String>> files() {
    Map<ReportFile, Function<List<Checked>, String>> files = new LinkedHashMap<>();
    if (json != null) {
      files.put(new ReportFile("--json", json), JsonReport::render);
    }
    if (junit != null) {
      files.put(new ReportFile("--junit", junit), JunitReport::render);
    }
    if (html != null) {
      files.put(new ReportFile("--html", html), HtmlReport::render);
    }
    return files;
  }
}

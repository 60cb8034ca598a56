package induct.bench;

import static induct.command.Misuse.misuse;

import com.google.common.base.Strings;
import induct.bench.Case.Origin;
import induct.bench.CaseResult.Grade;
import induct.command.Exit;
import induct.command.Invocation;
import induct.report.model.Wording;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import picocli.CommandLine.Option;

/** {@code induct bench --cases}: its options, and its report. */
final class CaseBenchmark {
  @Option(
      names = "--cases",
      paramLabel = "LIST",
      arity = "1..*",
      required = true,
      description = "Run each case of these lists once, and exit with 1 if a verdict is wrong.")
  private List<Path> lists = new ArrayList<>();

  @Option(
      names = "--checkouts",
      paramLabel = "DIR",
      required = true,
      description = "The folder that has each origin of the cases at owner/repository.")
  private Path folder = Path.of("");

  @Option(
      names = "--only",
      paramLabel = "ID",
      split = ",",
      description = "Run only the cases with these ids.")
  private List<String> ids = new ArrayList<>();

  @Option(
      names = "--cap",
      paramLabel = "SECONDS",
      description = "Stop each process of a case after this time (default: 120).")
  private double cap = 120;

  Exit run(Invocation invocation) {
    if (!(cap > 0)) {
      throw misuse("--cap takes a positive number", "Try --cap 60.");
    }
    List<Case> cases = chosen(CaseList.read(lists));
    Checkouts checkouts = new Checkouts(folder);
    inspect(checkouts, cases, invocation.terminal().err());
    List<Case> ready = cases.stream().filter(c -> c.origins().allMatch(checkouts::has)).toList();
    int width = ready.stream().mapToInt(each -> each.id().length()).max().orElse(0);
    PrintStream out = invocation.terminal().out();
    List<Grade> grades = new ArrayList<>();
    List<Double> timesOfRight = new ArrayList<>();
    Exit unlessWrong = ready.size() == cases.size() ? Exit.PROVED : Exit.BAD_INPUT;
    try (ProcessRunner processes = new ProcessRunner(invocation.interruption())) {
      CaseRunner runner =
          new CaseRunner(processes, checkouts, Duration.ofNanos((long) (cap * 1e9)));
      for (Case each : ready) {
        long start = System.nanoTime();
        CaseResult result = runner.run(each);
        double seconds = (System.nanoTime() - start) / 1e9;
        out.printf(
            Locale.ROOT,
            "%-5s  %s %6.1f s  %s%n",
            Wording.word(result.grade()),
            Strings.padEnd(each.id(), width, ' '),
            seconds,
            result.remark());
        grades.add(result.grade());
        if (result.grade() == Grade.RIGHT) {
          timesOfRight.add(seconds);
        }
      }
    } catch (CancellationException interrupted) {
      unlessWrong = Exit.UNDECIDED;
    } catch (IOException e) {
      throw misuse("cannot run the cases: " + e.getMessage(), "Check the temporary folder.");
    }
    out.println(summary(cases.size(), grades, timesOfRight));
    return grades.contains(Grade.WRONG) ? Exit.REFUTED : unlessWrong;
  }

  private List<Case> chosen(List<Case> cases) {
    for (String id : ids) {
      if (cases.stream().noneMatch(each -> each.id().equals(id))) {
        throw misuse("no case has the id " + id, "The ids are the first column of the lists.");
      }
    }
    return cases.stream().filter(each -> ids.isEmpty() || ids.contains(each.id())).toList();
  }

  /** Says which checkouts are missing, and which may be at another commit. */
  private static void inspect(Checkouts checkouts, List<Case> cases, PrintStream err) {
    for (Origin origin : cases.stream().flatMap(Case::origins).distinct().toList()) {
      if (checkouts.has(origin)) {
        checkouts.doubt(origin).ifPresent(doubt -> err.println("warning: " + doubt));
      } else {
        err.println("error: there is no checkout of " + origin.name() + ". To fetch it:");
        checkouts.fetching(origin).forEach(command -> err.println("  " + command));
      }
    }
  }

  private static String summary(int cases, List<Grade> grades, List<Double> timesOfRight) {
    List<String> counts = new ArrayList<>();
    for (Grade grade : Grade.values()) {
      counts.add(Collections.frequency(grades, grade) + " " + Wording.word(grade));
    }
    if (grades.size() < cases) {
      counts.add((cases - grades.size()) + " not run");
    }
    String summary = Wording.count(cases, "case") + ": " + String.join(", ", counts) + ".";
    return timesOfRight.isEmpty()
        ? summary
        : String.format(
            Locale.ROOT,
            "%s The median of the right ones is %.1f s.",
            summary,
            new Measurements(timesOfRight).median());
  }
}

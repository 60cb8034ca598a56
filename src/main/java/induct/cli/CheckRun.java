package induct.cli;

import induct.api.Check;
import induct.api.Findings;
import induct.api.Listener;
import induct.report.Checked;
import induct.report.TerminalReport;
import induct.spec.Matrix;
import induct.verify.Result;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** One check, from the first progress line to the last report. */
final class CheckRun implements Listener {
  private final Check check;
  private final Terminal terminal;
  private final ReportOptions reports;
  private final Consumer<Path> onFile;
  private final Progress progress;
  private volatile boolean superseded;
  private boolean printed;

  CheckRun(Check check, Terminal terminal, ReportOptions reports, Consumer<Path> onFile) {
    this.check = check;
    this.terminal = terminal;
    this.reports = reports;
    this.onFile = onFile;
    this.progress = new Progress(terminal);
  }

  Exit run(Supplier<Duration> startUp) {
    long start = System.nanoTime();
    Findings findings;
    try {
      findings = check.startUp(startUp).listener(this).run();
    } finally {
      progress.finish();
    }
    if (superseded) {
      return Exit.UNDECIDED;
    }
    // A report on some of the modules could be taken for one on them all.
    if (findings.errors().isEmpty() && !findings.claims().isEmpty()) {
      summarise(findings.claims(), startUp.get().plusNanos(System.nanoTime() - start));
      reports.write(findings.claims());
    }
    findings.errors().forEach(terminal::report);
    if (findings.cancelled()) {
      terminal.err().println("induct: interrupted");
    }
    return findings.errors().isEmpty() ? Exit.of(findings.verdict()) : Exit.BAD_INPUT;
  }

  /** Ends the round soon, with a report of what is known. */
  void interrupt() {
    check.cancel();
  }

  /** Ends the round soon and in silence, since its input has changed. */
  void supersede() {
    superseded = true;
    check.cancel();
  }

  boolean isSuperseded() {
    return superseded;
  }

  private void summarise(List<Checked> claims, Duration total) {
    if (claims.size() > 1) {
      terminal.out().print("\n" + TerminalReport.summary(claims, total, terminal.outStyle()));
    }
  }

  @Override
  public void reading(Path file) {
    onFile.accept(file);
  }

  @Override
  public void started(Matrix matrix, int obligations) {
    progress.start(matrix, obligations);
  }

  @Override
  public void settled(Result result) {
    progress.count(result);
  }

  @Override
  public void explaining(Matrix matrix) {
    progress.explaining();
  }

  @Override
  public void finished(Checked claim) {
    progress.finish();
    if (!superseded) {
      terminal
          .out()
          .print((printed ? "\n" : "") + TerminalReport.render(claim, terminal.outStyle()));
      printed = true;
    }
  }
}

package induct.cli;

import induct.api.Check;
import induct.api.Findings;
import induct.api.Listener;
import induct.command.Exit;
import induct.command.Terminal;
import induct.report.Checked;
import induct.report.TerminalReport;
import induct.spec.Matrix;
import induct.verify.Result;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** One check, from the first progress line to the last report. */
final class CheckRun implements Listener {
  private final Check check;
  private final Terminal terminal;
  private final ReportOptions reports;
  private final Consumer<Path> onFile;
  private final ProgressLine progress;
  private volatile boolean superseded;
  private boolean printed;

  CheckRun(Check check, Terminal terminal, ReportOptions reports, Consumer<Path> onFile) {
    this.check = check;
    this.terminal = terminal;
    this.reports = reports;
    this.onFile = onFile;
    this.progress = new ProgressLine(terminal);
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
    // After an input error nothing is written: a partial report could pass for a complete one.
    if (findings.errors().isEmpty() && !findings.claims().isEmpty()) {
      if (findings.claims().size() > 1) {
        Duration total = startUp.get().plusNanos(System.nanoTime() - start);
        print(TerminalReport.summary(findings.claims(), total, terminal.outStyle()));
      }
      reports.write(findings.claims());
    }
    findings.errors().forEach(terminal::report);
    if (findings.cancelled()) {
      terminal.err().println("induct: interrupted");
    }
    return findings.errors().isEmpty() ? Exit.of(findings.verdict()) : Exit.BAD_INPUT;
  }

  /** Cancels the check, which still reports the results that it has. */
  void interrupt() {
    check.cancel();
  }

  /** Cancels the check without a report, because its input has changed. */
  void supersede() {
    superseded = true;
    check.cancel();
  }

  boolean isSuperseded() {
    return superseded;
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
      print(reports.terminal(claim, terminal.outStyle()));
    }
  }

  /** Prints a report, after an empty line unless it is the first. */
  private void print(String report) {
    terminal.out().print((printed ? "\n" : "") + report);
    printed = true;
  }
}

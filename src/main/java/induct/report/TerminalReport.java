package induct.report;

import induct.report.terminal.TerminalClaim;
import java.time.Duration;
import java.util.List;

/** The report for a person at a terminal. Apart from times, the same results give the same text. */
public final class TerminalReport {
  private TerminalReport() {}

  /**
   * One claim: what was chosen, the matrix, the failures, and the verdict on the last line. A long
   * report is abridged.
   */
  public static String render(Checked checked, Style style) {
    return TerminalClaim.abridged(checked, style);
  }

  /** The same with nothing left out. */
  public static String renderInFull(Checked checked, Style style) {
    return TerminalClaim.full(checked, style);
  }

  /** A line for each claim, and the worst verdict on the last line. */
  public static String summary(List<Checked> all, Duration total, Style style) {
    return TerminalClaim.summary(all, total, style);
  }
}

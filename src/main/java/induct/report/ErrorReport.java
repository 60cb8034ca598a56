package induct.report;

import induct.report.terminal.TerminalError;
import induct.spec.InputException;

/** Reports a mistake in the input: its place, its cause, the source line, and what to do. */
public final class ErrorReport {
  private ErrorReport() {}

  public static String render(InputException error, Style style) {
    return TerminalError.render(error, style);
  }
}

package induct.cli;

import com.google.common.base.Throwables;
import induct.command.Exit;
import induct.command.Terminal;
import induct.spec.InputException;
import java.util.Objects;
import java.util.function.Supplier;

/** Turns whatever a command throws into a message and an exit code. */
final class ErrorHandler {
  private ErrorHandler() {}

  /** Runs the work, and turns anything that it throws into exit code 2 or 4, never a verdict. */
  static Exit guard(Terminal terminal, Supplier<Exit> work) {
    try {
      Exit exit = work.get();
      terminal.checkOutput();
      return exit;
    } catch (InputException error) {
      terminal.report(error);
      return Exit.BAD_INPUT;
    } catch (Throwable failure) {
      report(failure, terminal);
      return Exit.INTERNAL_ERROR;
    }
  }

  static void report(Throwable failure, Terminal terminal) {
    ProgressLine.erase(terminal);
    terminal.err().println("induct: internal error: " + describe(failure));
    if (System.getenv("INDUCT_DEBUG") != null) {
      failure.printStackTrace(terminal.err());
    } else {
      terminal.err().println("There is no verdict. INDUCT_DEBUG=1 shows details for a bug report.");
    }
  }

  static String describe(Throwable failure) {
    Throwable cause = Throwables.getRootCause(failure);
    if (cause instanceof OutOfMemoryError) {
      return "out of memory; allow more, as in INDUCT_JAVA_OPTS=-Xmx8g, or use fewer --jobs";
    } else if (cause instanceof StackOverflowError) {
      return "out of stack; a definition or an expression is nested too deeply";
    }
    String message =
        Objects.requireNonNullElse(cause.getMessage(), "").lines().findFirst().orElse("");
    return message.isEmpty()
        ? cause.getClass().getSimpleName()
        : message + " (" + cause.getClass().getSimpleName() + ")";
  }
}

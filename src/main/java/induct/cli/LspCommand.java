package induct.cli;

import induct.command.Exit;
import induct.command.Invocation;
import induct.command.Subcommand;
import induct.command.Terminal;
import induct.lsp.Server;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code induct lsp}. */
@Command(
    description = {
      "Check modules in an editor as they are typed.",
      "Speaks the Language Server Protocol on standard input and output. The flags of a check come"
          + " from the editor's settings.%n"
    })
final class LspCommand implements Subcommand {
  @Option(names = "--stdio", description = "Has no effect; some editors pass it.")
  @SuppressWarnings("UnusedVariable") // picocli needs a field.
  private boolean stdio;

  @Override
  public Exit run(Invocation invocation) {
    Terminal terminal = invocation.terminal();
    // What a library prints must not get into the protocol, and no thread's fault ends the server.
    System.setOut(terminal.err());
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, failure) -> ErrorHandler.report(failure, terminal));
    if (System.getenv("INDUCT_DEBUG") == null) {
      // LSP4J logs a malformed message with a stack trace, which this format leaves out.
      System.setProperty("java.util.logging.SimpleFormatter.format", "induct: %5$s%n");
    }
    boolean orderly =
        Server.serve(
            System.in,
            terminal.out(),
            EditorOptions::parse,
            failure -> {
              ErrorHandler.report(failure, terminal);
              return ErrorHandler.describe(failure);
            },
            invocation.interruption());
    // The protocol asks for exit code 1 when there was no shutdown.
    return orderly ? Exit.PROVED : Exit.REFUTED;
  }
}

package induct.cli;

import induct.command.Exit;
import induct.command.Invocation;
import induct.command.Pause;
import induct.command.StartUp;
import induct.command.Terminal;
import induct.host.Cancellation;
import induct.host.Threads;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** The process: it runs one command, stops it on a signal, and owns the exit code. */
public final class Main {
  /**
   * A JVM that cannot start exits with 1, and native code may exit with anything. So a launcher
   * asks for codes that nothing else gives, and takes every other code for an internal error.
   */
  private static final int EXIT_BASE = Integer.getInteger("induct.exitBase", 0);

  private static final long PATIENCE_MILLIS = 950;

  private final Terminal terminal = Terminal.ofProcess();
  private final Cancellation interruption = new Cancellation();
  private final CompletableFuture<Exit> outcome = new CompletableFuture<>();
  private final Thread onSignal = new Thread(this::stop, "signal");

  private Main() {}

  public static void main(String[] arguments) {
    try {
      StartUp startUp = new StartUp();
      new Main().run(startUp, List.of(arguments));
    } catch (Throwable failure) {
      // Even the handling of errors has failed; left alone, the JVM would exit with 1.
      try {
        System.err.println("induct: internal error: " + failure);
      } finally {
        Runtime.getRuntime().halt(EXIT_BASE + Exit.INTERNAL_ERROR.code());
      }
    }
  }

  private void run(StartUp startUp, List<String> arguments) {
    Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> crash(failure));
    Runtime.getRuntime().addShutdownHook(onSignal);
    Invocation invocation = new Invocation(terminal, interruption, startUp);
    Threads.start("command", () -> outcome.complete(Commands.run(invocation, arguments)));
    if (EXIT_BASE != 0) {
      // A launcher that gets SIGKILL cannot forward it, so watch for its death.
      Threads.start("launcher", this::followLauncher);
    }
    Exit exit = outcome.join();
    startUp.awaitEnd();
    try {
      Runtime.getRuntime().removeShutdownHook(onSignal);
      System.exit(EXIT_BASE + exit.code());
    } catch (IllegalStateException shuttingDown) {
      halt(exit);
    }
  }

  /** Runs on Ctrl-C, on a request to terminate, and if a library should try to exit. */
  private void stop() {
    interruption.cancel();
    halt(outcome.completeOnTimeout(Exit.UNDECIDED, PATIENCE_MILLIS, TimeUnit.MILLISECONDS).join());
  }

  private void followLauncher() {
    Optional<ProcessHandle> launcher = ProcessHandle.current().parent();
    while (launcher.isPresent()) {
      Pause.forMillis(500);
      if (!ProcessHandle.current().parent().equals(launcher)) {
        halt(Exit.UNDECIDED);
      }
    }
  }

  private void crash(Throwable failure) {
    try {
      ErrorHandler.report(failure, terminal);
    } finally {
      halt(Exit.INTERNAL_ERROR);
    }
  }

  private static void halt(Exit exit) {
    Runtime.getRuntime().halt(EXIT_BASE + exit.code());
  }
}

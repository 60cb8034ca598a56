package induct.cli;

import induct.command.Exit;
import induct.command.Invocation;
import induct.command.Pause;
import induct.host.Threads;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Checks again whenever a file of the spec changes, until the user stops it.
 *
 * @param newRun makes one check, given whom to tell of each file that it is about to read
 */
record Watch(
    Invocation invocation,
    List<Path> inputs,
    ReportOptions reports,
    Function<Consumer<Path>, CheckRun> newRun) {
  private static final long INTERVAL_MILLIS = 30;
  private static final String CLEAR_SCREEN = "\u001b[H\u001b[2J";

  Exit run() {
    Supplier<Duration> startUp = invocation.startUp().age();
    while (true) {
      WatchedFiles files = new WatchedFiles();
      inputs.forEach(files::addInput);
      Exit last = untilChange(files, startUp);
      if (invocation.interruption().isCancelled()) {
        // The files may have changed since, so stopping never says "proved".
        return last == Exit.REFUTED ? last : Exit.UNDECIDED;
      }
      files.awaitRest();
      invocation.terminal().out().print(invocation.terminal().clearsScreen() ? CLEAR_SCREEN : "\n");
      startUp = () -> Duration.ZERO;
    }
  }

  /**
   * Runs one check, and returns at the next change or interruption, which cancels it if need be.
   */
  private Exit untilChange(WatchedFiles files, Supplier<Duration> startUp) {
    CheckRun check = newRun.apply(files::add);

    CompletableFuture<Exit> exit =
        CompletableFuture.supplyAsync(
            () -> runAndReport(check, startUp), work -> Threads.start("check", work));
    while (!invocation.interruption().isCancelled()) {
      if (files.changed()) {
        check.supersede();
        break;
      }
      Pause.forMillis(INTERVAL_MILLIS);
    }
    if (invocation.interruption().isCancelled()) {
      check.interrupt();
    }
    return exit.join();
  }

  private Exit runAndReport(CheckRun check, Supplier<Duration> startUp) {
    Exit exit =
        ErrorHandler.guard(
            invocation.terminal(),
            () -> {
              reports.prepare(inputs);
              return check.run(startUp);
            });
    if (!check.isSuperseded() && !invocation.interruption().isCancelled()) {
      invocation.terminal().err().println("Watching for changes. Ctrl-C stops.");
    }
    return exit;
  }
}

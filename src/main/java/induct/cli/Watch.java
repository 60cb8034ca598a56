package induct.cli;

import induct.host.Threads;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Checks again whenever a file of the spec changes, until the user stops it. */
final class Watch {
  private static final long INTERVAL_MILLIS = 30;
  private static final String CLEAR_SCREEN = "\u001b[H\u001b[2J";

  private final Context context;
  private final List<Path> inputs;
  private final Runnable clearReports;
  private final Function<Consumer<Path>, CheckRun> rounds;

  Watch(
      Context context,
      List<Path> inputs,
      Runnable clearReports,
      Function<Consumer<Path>, CheckRun> rounds) {
    this.context = context;
    this.inputs = inputs;
    this.clearReports = clearReports;
    this.rounds = rounds;
  }

  Exit run() {
    Supplier<Duration> startUp = context.startUp().age();
    while (true) {
      WatchedFiles files = new WatchedFiles();
      inputs.forEach(files::addInput);
      Exit last = untilChange(files, startUp);
      if (context.interruption().isRequested()) {
        // The files may have changed since, so stopping never says "proved".
        return last == Exit.REFUTED ? last : Exit.UNDECIDED;
      }
      files.awaitRest();
      context.terminal().out().print(context.terminal().clearsScreen() ? CLEAR_SCREEN : "\n");
      startUp = () -> Duration.ZERO;
    }
  }

  /** Runs one round, and returns at the next change or interruption, which may cut it short. */
  private Exit untilChange(WatchedFiles files, Supplier<Duration> startUp) {
    CheckRun round = rounds.apply(files::add);
    context.interruption().stopWith(round::interrupt);
    CompletableFuture<Exit> exit =
        CompletableFuture.supplyAsync(
            () -> play(round, startUp), work -> Threads.start("round", work));
    while (!context.interruption().isRequested()) {
      if (files.changed()) {
        round.supersede();
        break;
      }
      Pause.forMillis(INTERVAL_MILLIS);
    }
    return exit.join();
  }

  private Exit play(CheckRun round, Supplier<Duration> startUp) {
    Exit exit =
        Failures.guard(
            context.terminal(),
            () -> {
              clearReports.run();
              return round.run(startUp);
            });
    if (!round.isSuperseded() && !context.interruption().isRequested()) {
      context.terminal().err().println("Watching for changes. Ctrl-C stops.");
    }
    return exit;
  }
}

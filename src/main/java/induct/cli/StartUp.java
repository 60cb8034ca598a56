package induct.cli;

import induct.host.Threads;
import induct.solver.Z3Library;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** What is done on a second processor while the first reads the command line and the modules. */
public final class StartUp {
  private final CompletableFuture<Long> processStart = new CompletableFuture<>();

  StartUp() {
    Threads.start("start-up", this::prepare);
  }

  /** The age that the process has now. It is worked out later, to hold up nothing. */
  Supplier<Duration> age() {
    long now = System.nanoTime();
    return () -> Duration.ofNanos(now - processStart.getNow(now));
  }

  /** An exit in the middle of unpacking Z3 would leave a large draft behind. */
  void awaitEnd() {
    processStart.completeOnTimeout(0L, 10, TimeUnit.SECONDS).join();
  }

  private void prepare() {
    try {
      Z3Library.load();
    } catch (RuntimeException | LinkageError failure) {
      // The first use of Z3 meets the same failure, and reports it.
    }
    long uptime = ManagementFactory.getRuntimeMXBean().getUptime();
    processStart.complete(System.nanoTime() - TimeUnit.MILLISECONDS.toNanos(uptime));
  }
}

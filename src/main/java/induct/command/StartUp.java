package induct.command;

import induct.host.Threads;
import induct.solver.Z3Library;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Loads Z3 in the background while the command line and the modules are parsed, and finds out when
 * the process started.
 */
public final class StartUp {
  private final CompletableFuture<Long> processStart = new CompletableFuture<>();

  public StartUp() {
    Threads.start("start-up", this::prepare);
  }

  /**
   * The age of the process at this call. It is computed lazily, since the uptime is slow to get.
   */
  public Supplier<Duration> age() {
    long now = System.nanoTime();
    return () -> Duration.ofNanos(now - processStart.getNow(now));
  }

  /** Waits for Z3 to load: an exit while it is unpacked would leave a large temporary file. */
  public void awaitEnd() {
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

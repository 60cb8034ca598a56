package induct.command;

import induct.host.Threads;
import induct.solver.Z3Library;
import induct.tla.Frontend;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Prepares the parser while the command line is read, loads Z3 while the modules are, and finds out
 * when the process started.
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
      Frontend.warmUp();
      Z3Library.load();
    } catch (RuntimeException | LinkageError failure) {
      // The first real use meets the same failure, and reports it.
    }
    long uptime = ManagementFactory.getRuntimeMXBean().getUptime();
    processStart.complete(System.nanoTime() - TimeUnit.MILLISECONDS.toNanos(uptime));
  }
}

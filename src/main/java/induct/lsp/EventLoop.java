package induct.lsp;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;

/** The one thread that owns the server's state. A fault in one event does not end it. */
final class EventLoop {
  private final ScheduledThreadPoolExecutor executor =
      new ScheduledThreadPoolExecutor(
          1, new ThreadFactoryBuilder().setNameFormat("lsp").setDaemon(true).build());
  private final Function<Throwable, String> crashLog;

  EventLoop(Function<Throwable, String> crashLog) {
    this.crashLog = crashLog;
    executor.setRemoveOnCancelPolicy(true);
  }

  void post(Runnable event) {
    executor.execute(guarded(event));
  }

  Future<?> after(Duration delay, Runnable event) {
    return executor.schedule(guarded(event), delay.toNanos(), TimeUnit.NANOSECONDS);
  }

  void every(Duration interval, Runnable event) {
    Future<?> unused =
        executor.scheduleWithFixedDelay(
            guarded(event), interval.toNanos(), interval.toNanos(), TimeUnit.NANOSECONDS);
  }

  <T> CompletableFuture<T> ask(Supplier<T> question) {
    return CompletableFuture.supplyAsync(question, executor);
  }

  /** Begins work that ends elsewhere. */
  <T> CompletableFuture<T> start(Supplier<CompletableFuture<T>> work) {
    return CompletableFuture.completedFuture(work).thenComposeAsync(Supplier::get, executor);
  }

  /** Logs a fault of the server itself, from any thread, and gives the words for the user. */
  String crashed(Throwable failure) {
    return "internal error: " + crashLog.apply(failure);
  }

  private Runnable guarded(Runnable event) {
    return () -> {
      try {
        event.run();
      } catch (RuntimeException | Error failure) {
        String unused = crashed(failure);
      }
    };
  }
}

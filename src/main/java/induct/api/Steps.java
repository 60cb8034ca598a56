package induct.api;

import com.google.common.base.Throwables;
import induct.host.Cancellation;
import induct.host.Threads;
import induct.prove.Reason;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;

/**
 * Runs the steps of a check, each on a thread with a large stack, and stops waiting for one that
 * does not heed a cancellation.
 */
final class Steps {
  private static final long GRACE_MILLIS = 400;

  private final Cancellation cancellation = new Cancellation();
  private final CompletableFuture<Boolean> cancelled = new CompletableFuture<>();
  private Cancellation limit = cancellation;

  /** Has the steps from now on end within this time, all of them together. */
  void endWithin(Duration time) {
    limit = cancellation.within(time);
  }

  /** Why a step had no result. */
  Reason stopReason() {
    return isCancelled() ? Reason.Plain.INTERRUPTED : Reason.stoppedBy(limit);
  }

  /** Safe from any thread, and returns at once: freeing the solvers is left to another. */
  void cancel() {
    if (cancelled.complete(true)) {
      Threads.start("stop", cancellation::cancel);
    }
  }

  boolean isCancelled() {
    return cancelled.isDone();
  }

  /**
   * The step's result; empty if a cancellation or the end of the time came first. What the step
   * throws is thrown here.
   */
  <T> Optional<T> run(String name, Function<Cancellation, T> step) {
    if (isCancelled() || limit.isCancelled()) {
      return Optional.empty();
    }
    Cancellation stop = limit;
    CompletableFuture<T> result =
        CompletableFuture.supplyAsync(() -> step.apply(stop), work -> Threads.start(name, work));
    try {
      CompletableFuture.anyOf(result, cancelled)
          .completeOnTimeout(true, stop.remaining().toNanos(), TimeUnit.NANOSECONDS)
          .get();

      return Optional.of(result.get(GRACE_MILLIS, TimeUnit.MILLISECONDS));
    } catch (TimeoutException deaf) {
      return Optional.empty();
    } catch (InterruptedException e) {
      cancel();

      Thread.currentThread().interrupt();
      return Optional.empty();
    } catch (ExecutionException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      Throwables.throwIfUnchecked(cause);
      throw new IllegalStateException(cause);
    }
  }
}

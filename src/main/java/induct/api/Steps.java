package induct.api;

import com.google.common.base.Throwables;
import induct.host.Threads;
import induct.solver.Cancellation;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Runs the steps of a check, each on a thread with a large stack, and stops waiting for one that
 * does not heed a cancellation.
 */
final class Steps {
  private static final long GRACE_MILLIS = 400;

  private final Cancellation cancellation = new Cancellation();
  private final CompletableFuture<Boolean> cancelled = new CompletableFuture<>();

  /** Safe from any thread, and returns at once. */
  void cancel() {
    cancelled.complete(true);
  }

  boolean isCancelled() {
    return cancelled.isDone();
  }

  /** Runs a step that is told of a cancellation in the usual way. */
  <T> Optional<T> run(String name, Function<Cancellation, T> step) {
    return run(name, () -> step.apply(cancellation), cancellation::cancel);
  }

  /**
   * The step's result; empty if a cancellation came first. What the step throws is thrown here.
   *
   * @param stop asks the step to return soon
   */
  <T> Optional<T> run(String name, Supplier<T> step, Runnable stop) {
    if (isCancelled()) {
      return Optional.empty();
    }
    CompletableFuture<T> result =
        CompletableFuture.supplyAsync(step, work -> Threads.start(name, work));
    try {
      CompletableFuture.anyOf(result, cancelled).get();
      if (!result.isDone()) {
        Threads.start("stop", stop);
      }
      return Optional.of(result.get(GRACE_MILLIS, TimeUnit.MILLISECONDS));
    } catch (TimeoutException deaf) {
      return Optional.empty();
    } catch (InterruptedException e) {
      cancel();
      stop.run();
      Thread.currentThread().interrupt();
      return Optional.empty();
    } catch (ExecutionException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      Throwables.throwIfUnchecked(cause);
      throw new IllegalStateException(cause);
    }
  }
}

package induct.verify;

import induct.host.Cancellation;
import induct.host.Threads;
import induct.prove.Reason;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs tasks in parallel, and goes on without a task that overruns its time. */
final class Workers {
  /** How long work may overrun its limit before its thread is left behind. */
  private static final Duration GRACE = Duration.ofSeconds(2);

  private static final long POLL_MILLIS = 50;

  /**
   * Work, and what to do instead if it runs out of resources or is left behind.
   *
   * @param onFailure takes the reason
   */
  record Task(Runnable work, Consumer<Reason> onFailure) {}

  private final int jobs;
  private final Cancellation cancellation;
  private final Map<Thread, Cancellation> deadlines = new ConcurrentHashMap<>();
  private final Map<Thread, Task> running = new HashMap<>();
  private final Deque<Task> waiting = new ArrayDeque<>();
  private final Set<Thread> threads = new HashSet<>();
  private @Nullable Throwable fault;

  Workers(int jobs, Cancellation cancellation) {
    this.jobs = Math.max(1, jobs);
    this.cancellation = cancellation;
  }

  /**
   * Returns when every task is over, or at once on cancellation. A task's exception is rethrown.
   */
  synchronized void runAll(List<Task> tasks) {
    waiting.addAll(tasks);
    while (!(waiting.isEmpty() && running.isEmpty())
        && fault == null
        && !cancellation.isCancelled()) {
      while (threads.size() < Math.min(jobs, waiting.size() + running.size())) {
        threads.add(Threads.start("induct-worker", this::work));
      }
      try {
        wait(POLL_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        cancellation.cancel();
      }
      abandonOverdue();
    }
    waiting.clear();
    if (fault != null) {
      cancellation.cancel();
      throw fault instanceof RuntimeException exception
          ? exception
          : new IllegalStateException(fault);
    }
  }

  /** Runs work that is meant to stop within the limit. Calls nest, and the earliest end counts. */
  <T> T expectingEndWithin(Duration limit, Supplier<T> work) {
    Thread self = Thread.currentThread();
    Cancellation outer = deadlines.get(self);
    deadlines.put(self, (outer == null ? new Cancellation() : outer).within(limit.plus(GRACE)));
    try {
      return work.get();
    } finally {
      deadlines.compute(self, (thread, inner) -> outer);
    }
  }

  private void abandonOverdue() {
    deadlines.forEach(
        (thread, deadline) -> {
          Task task = deadline.isCancelled() ? running.remove(thread) : null;
          if (task != null) {
            threads.remove(thread);

            task.onFailure().accept(Reason.Plain.OVERRUN);
          }
        });
  }

  private void work() {
    for (Task task = next(); task != null; task = next()) {
      try {
        task.work().run();
      } catch (OutOfMemoryError e) {
        task.onFailure().accept(Reason.Plain.OUT_OF_MEMORY);
      } catch (StackOverflowError e) {
        task.onFailure().accept(Reason.Plain.TOO_DEEP);
      } catch (CancellationException e) {
        task.onFailure().accept(Reason.stoppedBy(cancellation));
      } catch (RuntimeException | Error e) {
        fail(e);
      }
    }
  }

  private synchronized void fail(Throwable cause) {
    fault = fault == null ? cause : fault;
  }

  private synchronized @Nullable Task next() {
    Thread self = Thread.currentThread();
    running.remove(self);
    Task task =
        threads.contains(self) && fault == null && !cancellation.isCancelled()
            ? waiting.poll()
            : null;
    if (task == null) {
      threads.remove(self);
      notifyAll();
    } else {
      running.put(self, task);
    }
    return task;
  }
}

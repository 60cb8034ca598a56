package induct.solver;

import java.util.HashSet;
import java.util.Set;

/** Stops solvers from another thread. */
public final class Cancellation {
  private final Set<Runnable> interrupts = new HashSet<>();
  private volatile boolean cancelled;

  /** Interrupts every running check and makes each later one undecided. */
  public synchronized void cancel() {
    cancelled = true;
    interrupts.forEach(Runnable::run);
  }

  public boolean isCancelled() {
    return cancelled;
  }

  synchronized void register(Runnable interrupt) {
    interrupts.add(interrupt);
  }

  synchronized void unregister(Runnable interrupt) {
    interrupts.remove(interrupt);
  }
}

package induct.host;

import com.google.common.collect.Comparators;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The one way to stop work: on request, or when its time is up. Cancellations form a tree, and each
 * also ends when its parent does. Work polls {@link #isCancelled}; what cannot poll, such as a
 * solver, is given the {@link #remaining} time and a {@linkplain #onCancel hook}. Any thread may
 * call any method.
 */
public final class Cancellation {
  /** Further off than any run lasts, and near enough for arithmetic in nanoseconds. */
  private static final Duration NEVER = Duration.ofDays(3650);

  private final @Nullable Cancellation parent;
  private final long deadline;
  private final Set<Runnable> hooks = ConcurrentHashMap.newKeySet();
  private volatile boolean requested;

  /** A root, which ends only on request. */
  public Cancellation() {
    this(null, NEVER);
  }

  private Cancellation(@Nullable Cancellation parent, Duration time) {
    this.parent = parent;
    this.deadline = System.nanoTime() + time.toNanos();
  }

  /** A child, which can be cancelled without this one. */
  public Cancellation child() {
    return within(NEVER);
  }

  /** A child that also ends after this time. */
  public Cancellation within(Duration time) {
    return new Cancellation(this, cap(time));
  }

  /** Ends this one and its descendants, and runs their hooks. */
  public void cancel() {
    requested = true;
    hooks.forEach(Runnable::run);
  }

  public boolean isCancelled() {
    return isRequested() || deadline - System.nanoTime() <= 0;
  }

  /** Whether it has ended because its time is up, and not on request. */
  public boolean isExpired() {
    return isCancelled() && !isRequested();
  }

  public Duration remaining() {
    return Duration.ofNanos(isRequested() ? 0 : Math.max(0, deadline - System.nanoTime()));
  }

  /** The time, or what remains if that is less. */
  public Duration cap(Duration time) {
    return Comparators.min(time, remaining());
  }

  /**
   * Has the hook run on a request to cancel, and at once if there was one. The end of the time does
   * not run it. It may run more than once, and should {@link #remove} itself.
   */
  public void onCancel(Runnable hook) {
    for (Cancellation at = this; at != null; at = at.parent) {
      at.hooks.add(hook);
    }
    if (isRequested()) {
      hook.run();
    }
  }

  public void remove(Runnable hook) {
    for (Cancellation at = this; at != null; at = at.parent) {
      at.hooks.remove(hook);
    }
  }

  private boolean isRequested() {
    return requested || (parent != null && parent.isRequested());
  }
}

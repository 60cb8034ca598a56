package induct.solver;

import java.time.Duration;
import java.util.Collections;
import java.util.List;

/** A moment by which work is to end. */
public record Deadline(long nanos) {
  /** Further off than any run lasts, and near enough for arithmetic in nanoseconds. */
  private static final Duration NEVER = Duration.ofDays(3650);

  public static Deadline after(Duration time) {
    return new Deadline(System.nanoTime() + Collections.min(List.of(time, NEVER)).toNanos());
  }

  public Duration remaining() {
    return Duration.ofNanos(Math.max(0, nanos - System.nanoTime()));
  }

  public boolean hasPassed() {
    return remaining().isZero();
  }

  public Duration cap(Duration time) {
    return Collections.min(List.of(time, remaining()));
  }
}

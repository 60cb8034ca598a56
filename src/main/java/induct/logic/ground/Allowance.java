package induct.logic.ground;

import induct.host.Cancellation;

/**
 * Counts steps of work against a limit, so that where a search ends does not depend on the load.
 */
public final class Allowance {
  private static final int STEPS_BETWEEN_LOOKS = 4_096;

  private final Cancellation deadline;
  private long left;
  private long nextLook;

  public Allowance(long steps, Cancellation deadline) {
    this.left = steps;
    this.nextLook = steps;
    this.deadline = deadline;
  }

  public void spend(long steps) {
    left -= steps;
    if (left < nextLook) {
      nextLook = left - STEPS_BETWEEN_LOOKS;
      left = deadline.isCancelled() ? 0 : left;
    }
  }

  public long left() {
    return left;
  }

  public boolean isSpent() {
    return left <= 0;
  }
}

package induct.finite.rules;

import induct.solver.Budget;
import induct.solver.Cancellation;
import java.time.Duration;

/**
 * What one stage of a search may spend. Steps and effort do not depend on the machine; the deadline
 * is only a backstop.
 *
 * @param steps of symbolic evaluation
 * @param effort of one check, in the solver's units
 * @param deadline in the terms of {@link System#nanoTime}
 */
public record Allowance(long steps, long effort, long deadline, Cancellation cancellation) {
  private static final long FIRST_STEPS = 150_000;
  private static final long FIRST_EFFORT = 1_500_000;

  /** More steps than this would take more memory than a search deserves. */
  private static final long MAX_STEPS = 3_000_000;

  public static Allowance ofRound(int round, Duration time, Cancellation cancellation) {
    long factor = 1L << (2 * Math.min(round, 10));
    long nanos =
        time.compareTo(Duration.ofDays(1)) > 0 ? Duration.ofDays(1).toNanos() : time.toNanos();
    return new Allowance(
        Math.min(FIRST_STEPS * factor, MAX_STEPS),
        FIRST_EFFORT * factor,
        System.nanoTime() + nanos,
        cancellation);
  }

  /** For a search that is made of proofs too, and so must cost less than they do. */
  public static Allowance brief(Duration time, Cancellation cancellation) {
    Allowance first = ofRound(0, time, cancellation);
    return new Allowance(first.steps / 3, first.effort / 10, first.deadline, cancellation);
  }

  public boolean isOver() {
    return cancellation.isCancelled() || System.nanoTime() - deadline >= 0;
  }

  /** The time is rounded up, so that the solver need not be configured again for each check. */
  public Budget budget() {
    long millis = Math.max(0, deadline - System.nanoTime()) / 1_000_000;
    return new Budget(effort, Duration.ofMillis((millis / 50 + 1) * 50));
  }
}

package induct.finite.rules;

import induct.host.Cancellation;

/**
 * What one stage of a search may spend. Steps and effort do not depend on the machine; the time of
 * the cancellation is only a backstop.
 *
 * @param steps of symbolic evaluation
 * @param effort of one check, in the solver's units
 */
public record Allowance(long steps, long effort, Cancellation cancellation) {
  private static final long FIRST_STEPS = 150_000;
  private static final long FIRST_EFFORT = 1_500_000;

  /** More steps than this would take more memory than a search deserves. */
  private static final long MAX_STEPS = 3_000_000;

  public static Allowance ofRound(int round, Cancellation cancellation) {
    long factor = 1L << (2 * Math.min(round, 10));
    return new Allowance(
        Math.min(FIRST_STEPS * factor, MAX_STEPS), FIRST_EFFORT * factor, cancellation);
  }

  /**
   * For a search that also runs on obligations that are proved, and must cost less than a proof.
   */
  public static Allowance brief(Cancellation cancellation) {
    return new Allowance(FIRST_STEPS / 3, FIRST_EFFORT / 10, cancellation);
  }

  /** For the smallest instance of each of many obligations, so that a hard one holds up few. */
  public static Allowance ofGlance(Cancellation cancellation) {
    return new Allowance(FIRST_STEPS / 5, FIRST_EFFORT / 2, cancellation);
  }

  public boolean isOver() {
    return cancellation.isCancelled();
  }
}

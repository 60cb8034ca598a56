package induct.eval;

/** Bounds the work and the depth of one evaluation. */
public final class WorkLimit {
  public static final int MAX_STEPS = 10_000_000;
  private static final int MAX_DEPTH = 20_000;

  private long earlierSteps;
  private int steps;
  private int depth;

  /** The limit is reached, or the thread is interrupted. No other operand is tried after this. */
  public static final class Exhausted extends CannotEvaluate {
    private static final long serialVersionUID = 1;

    Exhausted(String reason) {
      super(reason);
    }

    @Override
    protected boolean isLocal() {
      return false;
    }
  }

  /** The steps of all evaluations so far. */
  public long spent() {
    return earlierSteps + steps;
  }

  public void reset() {
    earlierSteps += steps;
    steps = 0;
    depth = 0;
  }

  public void spend(int amount) {
    steps += Math.min(amount, MAX_STEPS);
    if (steps > MAX_STEPS) {
      throw new Exhausted("an expression that takes too much work");
    } else if ((steps & 0xFFF) == 0 && Thread.currentThread().isInterrupted()) {
      throw new Exhausted("anything after an interruption");
    }
  }

  public void enter() {
    spend(1);
    if (++depth > MAX_DEPTH) {
      throw tooDeep();
    }
  }

  public void leave() {
    depth--;
  }

  public static Exhausted tooDeep() {
    return new Exhausted("a recursion that is too deep");
  }
}

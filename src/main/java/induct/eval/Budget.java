package induct.eval;

/** Bounds the work and the depth of one evaluation. */
final class Budget {
  static final int MAX_STEPS = 10_000_000;
  private static final int MAX_DEPTH = 20_000;

  private long earlierSteps;
  private int steps;
  private int depth;

  /** Ends the whole evaluation. */
  static final class Exhausted extends CannotEvaluate {
    private static final long serialVersionUID = 1;

    Exhausted(String reason) {
      super(reason);
    }

    @Override
    boolean isLocal() {
      return false;
    }
  }

  /** The steps of all evaluations so far. */
  long spent() {
    return earlierSteps + steps;
  }

  void reset() {
    earlierSteps += steps;
    steps = 0;
    depth = 0;
  }

  void spend(int amount) {
    steps += Math.min(amount, MAX_STEPS);
    if (steps > MAX_STEPS) {
      throw new Exhausted("an expression that takes too much work");
    } else if ((steps & 0xFFF) == 0 && Thread.currentThread().isInterrupted()) {
      throw new Exhausted("anything after an interruption");
    }
  }

  void enter() {
    spend(1);
    if (++depth > MAX_DEPTH) {
      throw tooDeep();
    }
  }

  void leave() {
    depth--;
  }

  static Exhausted tooDeep() {
    return new Exhausted("a recursion that is too deep");
  }
}

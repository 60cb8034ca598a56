package induct.verify;

import com.google.common.collect.Comparators;
import induct.host.Cancellation;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;

/**
 * The time that is left once a counterexample has decided the verdict. The other obligations still
 * get a turn, as a user wants to see all that fails, but a short one. Any thread may use it.
 */
final class Aftermath {
  /** All of them together get as long as this many of them. */
  private static final int TURNS = 12;

  private final Duration shortTime;
  private final Cancellation cancellation;
  private volatile Optional<Cancellation> deadline = Optional.empty();

  Aftermath(Duration shortTime, Cancellation cancellation) {

    this.shortTime = shortTime;
    this.cancellation = cancellation;
  }

  /** Notes that something is refuted. */
  synchronized void begin() {
    if (deadline.isEmpty()) {
      deadline = Optional.of(cancellation.within(shortTime.multipliedBy(TURNS)));
    }
  }

  boolean hasBegun() {
    return deadline.isPresent();
  }

  /** The limit for a whole stage of the work: one short turn once something is refuted. */
  Cancellation limitOfStage() {
    return deadline.map(end -> end.within(shortTime)).orElse(cancellation);
  }

  /** What to tell of an obligation that was set aside. */
  String note() {
    return "After the first counterexample each obligation gets at most "
        + seconds(shortTime)
        + ", and all together "
        + seconds(shortTime.multipliedBy(TURNS))
        + "; a greater --timeout raises both.";
  }

  private static String seconds(Duration time) {
    return BigDecimal.valueOf(time.toMillis(), 3).stripTrailingZeros().toPlainString() + " s";
  }

  /** A new account of the time that one obligation, or one piece of work like it, may take. */
  Account open(Duration time) {
    return new Account(time);
  }

  /** For one thread at a time. */
  final class Account {
    private Duration left;
    private boolean cut;

    private Account(Duration time) {
      this.left = time;
    }

    /** The limit of the next turn. */
    Cancellation turn() {
      Optional<Cancellation> end = deadline;
      if (end.isPresent() && !cut) {
        cut = true;
        left = Comparators.min(left, shortTime);
      }
      return end.orElse(cancellation).within(left);
    }

    /** Whether the latest turn was a short one. */
    boolean isCut() {
      return cut;
    }

    void spend(long nanoseconds) {
      left = left.minusNanos(nanoseconds);
    }
  }
}

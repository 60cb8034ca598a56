package induct.eval;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Kleene's three-valued disjunction, where the third value is {@link CannotEvaluate}. One true
 * alternative makes it true whatever the others are; it is false only if all were evaluated.
 */
public final class Disjunction {
  private @Nullable CannotEvaluate obstacle;

  public static <T> boolean any(Iterable<T> alternatives, Predicate<T> test) {
    Disjunction search = new Disjunction();
    return search.finds(alternatives, test) || search.nothingFound();
  }

  <T> boolean finds(Iterable<T> alternatives, Predicate<T> test) {
    for (T alternative : alternatives) {
      try {
        if (test.test(alternative)) {
          return true;
        }
      } catch (CannotEvaluate failure) {
        note(failure);
      }
    }
    return false;
  }

  boolean finds(BooleanSupplier alternative) {
    return finds(List.of(alternative), BooleanSupplier::getAsBoolean);
  }

  void note(CannotEvaluate failure) {
    if (!failure.isLocal()) {
      throw failure;
    } else if (obstacle == null) {
      obstacle = failure;
    }
  }

  boolean isComplete() {
    return obstacle == null;
  }

  /** False if every alternative was evaluated; otherwise throws the first failure. */
  boolean nothingFound() {
    if (obstacle != null) {
      throw obstacle;
    }
    return false;
  }

  /**
   * The result, or empty if it cannot be evaluated. A failure that is not local still propagates.
   */
  public static <T> Optional<T> attempt(Supplier<Optional<T>> computation) {
    try {
      return computation.get();
    } catch (CannotEvaluate failure) {
      new Disjunction().note(failure);
      return Optional.empty();
    }
  }
}

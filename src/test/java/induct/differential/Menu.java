package induct.differential;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** A weighted random choice among ways to make something. */
final class Menu<T> {
  private final Random random;
  private final List<Supplier<T>> ways = new ArrayList<>();

  Menu(Random random) {
    this.random = random;
  }

  @CanIgnoreReturnValue
  Menu<T> add(int weight, Supplier<T> way) {
    ways.addAll(Collections.nCopies(weight, way));
    return this;
  }

  T pick() {
    return ways.get(random.nextInt(ways.size())).get();
  }
}

package induct.encode.rules;

import induct.encode.core.SymSet;
import induct.logic.Sort;
import induct.logic.Term;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Whether the subsets of a set that is written out, such as the messages of four named processes,
 * are ranged over and counted member by member. Such formulas are large but have few quantifiers
 * and need no lemmas about sizes. An encoding does so throughout or not at all.
 */
public final class Unrolling {
  /** The most candidates of one set. */
  static final int MAX_MEMBERS = 512;

  /** The most instances of the body of nested quantifiers. */
  private static final int MAX_INSTANCES = 50_000;

  private static final int MAX_DEPTH = 8;

  private final boolean on;
  private double instances = 1;
  private volatile boolean wanted;

  Unrolling(boolean on) {
    this.on = on;
  }

  /** Whether the set is to be listed, here. */
  boolean lists(SymSet set) {
    double count = on ? candidates(set, MAX_DEPTH) : Double.POSITIVE_INFINITY;
    return count <= MAX_MEMBERS && count * instances <= MAX_INSTANCES;
  }

  /** Runs work that is repeated for so many members. */
  <T> T times(int count, Supplier<T> work) {
    double outer = instances;
    instances *= count;
    try {
      return work.get();
    } finally {
      instances = outer;
    }
  }

  /** Notes a set that is counted by lemmas. */
  void noteCounted(SymSet set) {
    wanted |= candidates(set, MAX_DEPTH) <= MAX_MEMBERS;
  }

  /** Whether a set has been counted by lemmas that an unrolled encoding would count outright. */
  public boolean isWanted() {
    return wanted;
  }

  /** How many candidates {@link Members#listing} would give at most. */
  private static double candidates(SymSet set, int depth) {
    ToDoubleFunction<SymSet> inner = part -> candidates(part, depth - 1);
    if (depth == 0) {
      return Double.POSITIVE_INFINITY;
    } else if (set instanceof SymSet.Listed listed) {
      return listed.elements().size();
    } else if (set instanceof SymSet.Interval interval
        && interval.size() instanceof Term.Numeral size) {
      return size.value().doubleValue();
    } else if (set instanceof SymSet.Whole whole && whole.sort() == Sort.BOOL) {
      return 2;
    } else if (set instanceof SymSet.Relation relation && relation.universe().isPresent()) {
      return inner.applyAsDouble(relation.universe().get());
    } else if (set instanceof SymSet.Filter filter) {
      return inner.applyAsDouble(filter.base());
    } else if (set instanceof SymSet.Image image) {
      return inner.applyAsDouble(image.base());
    } else if (set instanceof SymSet.Union union) {
      return Stream.of(union.left(), union.right()).mapToDouble(inner).sum();
    } else if (set instanceof SymSet.Conditional choice) {
      return Stream.of(choice.then(), choice.otherwise()).mapToDouble(inner).sum();
    } else if (set instanceof SymSet.Product product) {
      return product.parts().stream().mapToDouble(inner).reduce(1, (a, b) -> a * b);
    }
    return Double.POSITIVE_INFINITY;
  }
}

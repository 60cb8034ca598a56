package induct.eval;

import java.util.List;
import java.util.function.Predicate;

/** {@code {x \in base : condition}} over an infinite or a large base. */
final class FilterSet extends LazySet {
  private final ClosureSite origin;
  private final Value base;
  private final Predicate<Value> condition;

  FilterSet(ClosureSite origin, Value base, Predicate<Value> condition) {
    super(origin.generationWith(List.of(base)));
    this.origin = origin;
    this.base = base;
    this.condition = condition;
  }

  @Override
  boolean contains(Semantics tla, Value value) {
    origin.tla().requireSame(tla);
    return tla.sets.contains(base, value) && condition.test(value);
  }

  @Override
  boolean any(SetTraversal walk, Predicate<Value> test) {
    origin.tla().requireSame(walk.tla);
    return walk.any(base, condition.and(test));
  }

  @Override
  double sizeBound() {
    return sizeBound(base);
  }

  @Override
  public String toString() {
    return origin.text();
  }
}

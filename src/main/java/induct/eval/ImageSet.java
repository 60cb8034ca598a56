package induct.eval;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** {@code {image : x \in S, y \in T}} over infinite or large sets. */
public final class ImageSet extends LazySet {
  private final ClosureSite origin;
  private final List<Value> sets;
  private final Function<List<Value>, Value> image;
  private final boolean byDomain;

  public ImageSet(
      ClosureSite origin, List<Value> sets, Function<List<Value>, Value> image, boolean byDomain) {
    super(origin.generationWith(sets));
    this.origin = origin;
    this.sets = sets;
    this.image = image;
    this.byDomain = byDomain;
  }

  /** Whether this is {@code {[X -> T] : X \in S}}. */
  boolean isByDomain() {
    return byDomain;
  }

  /**
   * Membership in {@code UNION {[X -> T] : X \in S}}, where only {@code X = DOMAIN value} can do.
   */
  boolean containsInUnion(Semantics tla, Value value) {
    origin.tla().requireSame(tla);
    if (!Functions.isFunction(value)) {
      return false;
    }
    Value domain = tla.functions.domain(value);
    return tla.sets.contains(sets.get(0), domain)
        && tla.sets.contains(image.apply(List.of(domain)), value);
  }

  @Override
  boolean contains(Semantics tla, Value value) {
    return tla.any(this, element -> tla.equal(element, value));
  }

  @Override
  boolean any(SetTraversal walk, Predicate<Value> test) {
    origin.tla().requireSame(walk.tla);
    return walk.anyCombination(sets, elements -> test.test(image.apply(elements)));
  }

  @Override
  public double sizeBound() {
    return productBound(sets);
  }

  @Override
  public String toString() {
    return origin.text();
  }
}

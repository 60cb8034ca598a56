package induct.eval;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** {@code [domain -> range]}. */
public final class FunctionSet extends LazySet {
  final Value domain;
  final Value range;

  public FunctionSet(Value domain, Value range) {
    super(List.of(domain, range));
    this.domain = domain;
    this.range = range;
  }

  @Override
  boolean contains(Semantics tla, Value value) {
    return Functions.isFunction(value)
        && tla.equal(tla.functions.domain(value), domain)
        && tla.functions.allValues(value, result -> tla.sets.contains(range, result));
  }

  @Override
  boolean any(SetTraversal walk, Predicate<Value> test) {
    Semantics tla = walk.tla;
    Optional<FiniteSet> keys = tla.listing.finite(domain);
    if (keys.isPresent()) {
      return walk.anyCombination(
          Collections.nCopies(keys.get().size(), range),
          values -> test.test(new Table(keys.get(), values)));
    } else if (tla.listing.finite(range).filter(values -> values.size() < 2).isPresent()) {
      return walk.any(range, only -> test.test(constant(only)));
    }
    return walk.anyOfInfinite(this, () -> samples(walk), test);
  }

  /** The constant functions, and those that differ from one at one point. */
  private List<Value> samples(SetTraversal walk) {
    List<Value> values = walk.sample(range);
    List<Value> samples = new ArrayList<>(values.stream().map(this::constant).toList());
    for (List<Value> point : Lists.cartesianProduct(walk.sample(domain), values, values)) {
      if (samples.size() >= walk.window.limit()) {
        break;
      } else if (!point.get(1).equals(point.get(2))) {
        samples.add(Values.function(domain, Map.of(point.get(0), point.get(1)), point.get(2)));
      }
    }
    return samples;
  }

  private Value constant(Value value) {
    return Values.function(domain, Map.of(), value);
  }

  @Override
  double sizeBound() {
    return sizeBound(range) <= 1 ? 1 : Math.pow(sizeBound(range), sizeBound(domain));
  }

  @Override
  public String toString() {
    return "[" + domain + " -> " + range + "]";
  }
}

package induct.eval;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** {@code UNION family}, which is also how {@code \cup} is held. */
final class UnionSet extends LazySet {
  private final Value family;

  UnionSet(Value family) {
    super(List.of(family));
    this.family = family;
  }

  @Override
  boolean contains(Semantics tla, Value value) {
    if (family instanceof PowerSet subsets) {
      return tla.sets.contains(subsets.base, value);
    } else if (family instanceof ImageSet image && image.isByDomain()) {
      return image.containsInUnion(tla, value);
    }
    return tla.any(family, set -> tla.sets.contains(set, value));
  }

  @Override
  boolean any(SetTraversal walk, Predicate<Value> test) {
    return family instanceof PowerSet subsets
        ? walk.any(subsets.base, test)
        : walk.any(family, set -> walk.any(set, test));
  }

  @Override
  double sizeBound() {
    return family instanceof FiniteSet sets
        ? sets.elements().stream().mapToDouble(LazySet::sizeBound).sum()
        : super.sizeBound();
  }

  @Override
  public String toString() {
    return family instanceof FiniteSet sets
        ? Lists.reverse(sets.elements()).stream()
            .map(ValuePrinter::operand)
            .collect(Collectors.joining(" \\cup "))
        : "UNION " + ValuePrinter.operand(family);
  }
}

package induct.eval;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** {@code SUBSET base}. */
public final class PowerSet extends LazySet {
  final Value base;

  public PowerSet(Value base) {
    super(List.of(base));
    this.base = base;
  }

  @Override
  boolean contains(Semantics tla, Value value) {
    return tla.sets.isSubset(value, base);
  }

  @Override
  boolean any(SetTraversal walk, Predicate<Value> test) {
    Optional<FiniteSet> finite = walk.tla.listing.finite(base);
    if (finite.isEmpty()) {
      return walk.anyOfInfinite(this, () -> samples(walk), test);
    }
    List<Value> elements = finite.get().elements();
    return walk.anyCombination(
        Collections.nCopies(elements.size(), Values.BOOLEAN),
        taken -> {
          List<Value> subset = new ArrayList<>();
          for (int i = 0; i < elements.size(); i++) {
            if (taken.get(elements.size() - 1 - i).equals(Values.TRUE)) {
              subset.add(elements.get(i));
            }
          }
          return test.test(new FiniteSet(subset));
        });
  }

  private List<Value> samples(SetTraversal walk) {
    return SequenceSet.shortLists(walk, base).stream()
        .<Value>map(walk.tla.sets::of)
        .distinct()
        .toList();
  }

  @Override
  double sizeBound() {
    return Math.pow(2, sizeBound(base));
  }

  @Override
  public String toString() {
    return "SUBSET " + ValuePrinter.operand(base);
  }
}

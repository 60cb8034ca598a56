package induct.eval;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** {@code Seq(base)}. */
public final class SequenceSet extends LazySet {
  final Value base;

  public SequenceSet(Value base) {
    super(List.of(base));
    this.base = base;
  }

  @Override
  boolean contains(Semantics tla, Value value) {
    return tla.sequences
        .elements(value)
        .filter(
            elements -> !Disjunction.any(elements, element -> !tla.sets.contains(base, element)))
        .isPresent();
  }

  @Override
  boolean any(SetTraversal walk, Predicate<Value> test) {
    if (walk.tla.sets.isEmpty(base)) {
      return test.test(Values.tuple(List.of()));
    }
    return walk.anyOfInfinite(
        this, () -> shortLists(walk, base).stream().<Value>map(Values::tuple).toList(), test);
  }

  /** The lists of sample elements that the window allows, shortest first. */
  static List<List<Value>> shortLists(SetTraversal walk, Value set) {
    List<Value> elements = walk.sample(set);
    List<List<Value>> lists = new ArrayList<>(List.of(List.of()));
    for (int i = 0; i < lists.size() && lists.size() < walk.window.limit(); i++) {
      List<Value> prefix = lists.get(i);
      if (prefix.size() < walk.window.size()) {
        elements.forEach(
            last -> lists.add(ImmutableList.<Value>builder().addAll(prefix).add(last).build()));
      }
    }
    return lists;
  }

  @Override
  public String toString() {
    return "Seq(" + base + ")";
  }
}

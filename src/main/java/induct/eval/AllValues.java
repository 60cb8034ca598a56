package induct.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** What an unbounded quantifier ranges over. It is never the value of an expression. */
public final class AllValues extends LazySet {
  public static final AllValues ALL = new AllValues();

  private AllValues() {
    super(0);
  }

  @Override
  boolean contains(Semantics tla, Value value) {
    return true;
  }

  @Override
  boolean any(SetTraversal walk, Predicate<Value> test) {
    return walk.anyOfInfinite(this, () -> samples(walk), test);
  }

  private static List<Value> samples(SetTraversal walk) {
    List<Value> samples = new ArrayList<>(walk.integers());
    samples.addAll(Values.BOOLEAN.elements());
    samples.addAll(walk.window.others());
    return samples;
  }

  @Override
  public String toString() {
    return "the universe";
  }
}

package induct.eval;

import java.util.List;
import java.util.function.Predicate;

/** {@code base \cap other} or {@code base \ other}. */
final class Restriction extends LazySet {
  private final Value base;
  private final Value other;
  private final boolean inside;

  Restriction(Value base, Value other, boolean inside) {
    super(List.of(base, other, Values.of(inside)));
    this.base = base;
    this.other = other;
    this.inside = inside;
  }

  @Override
  boolean contains(Semantics tla, Value value) {
    return tla.sets.contains(base, value) && keeps(tla, value);
  }

  @Override
  boolean any(SetTraversal walk, Predicate<Value> test) {
    return walk.any(base, element -> keeps(walk.tla, element) && test.test(element));
  }

  private boolean keeps(Semantics tla, Value value) {
    return tla.sets.contains(other, value) == inside;
  }

  @Override
  double sizeBound() {
    return sizeBound(base);
  }

  @Override
  public String toString() {
    return ValuePrinter.operand(base) + (inside ? " \\cap " : " \\ ") + ValuePrinter.operand(other);
  }
}

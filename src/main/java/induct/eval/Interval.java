package induct.eval;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A long interval, or one with a generic end. Both ends are numbers. */
final class Interval extends LazySet {
  private final Value low;
  private final Value high;

  Interval(Value low, Value high) {
    super(List.of(low, high));
    this.low = low;
    this.high = high;
  }

  @Override
  boolean contains(Semantics tla, Value value) {
    return Numbers.isNumber(value)
        && tla.quantifiers.compare(low, value) <= 0
        && tla.quantifiers.compare(value, high) <= 0;
  }

  @Override
  boolean any(SetTraversal walk, Predicate<Value> test) {
    if (!(low instanceof Value.Int from && high instanceof Value.Int to)) {
      return walk.anyInteger(number -> contains(walk.tla, number) && test.test(number));
    }
    Iterable<Value> numbers =
        () ->
            Stream.iterate(from.value(), k -> k.compareTo(to.value()) <= 0, BigInteger.ONE::add)
                .map(Values::of)
                .iterator();
    return Disjunction.any(
        numbers,
        number -> {
          walk.tla.work.spend(1);
          return test.test(number);
        });
  }

  @Override
  double sizeBound() {
    return low instanceof Value.Int from && high instanceof Value.Int to
        ? Math.max(0, to.value().subtract(from.value()).doubleValue() + 1)
        : super.sizeBound();
  }

  @Override
  public String toString() {
    return low + " .. " + high;
  }
}

package induct.eval;

import java.util.List;
import java.util.function.Predicate;

/** A set that decides membership without listing its elements. */
abstract class LazySet extends Implicit {
  LazySet(int generation) {
    super(generation);
  }

  /** A set that these operands describe in full. */
  LazySet(List<Value> parts) {
    super(Values.generation(parts), parts);
  }

  /** The value is not a {@link GenericElement}. */
  abstract boolean contains(Semantics tla, Value value);

  /** Whether an element passes the test. It may be handed an element several times. */
  abstract boolean any(SetTraversal walk, Predicate<Value> test);

  /** At least the number of elements; infinite when there is no known bound. */
  double sizeBound() {
    return Double.POSITIVE_INFINITY;
  }

  static double sizeBound(Value set) {
    if (set instanceof FiniteSet finite) {
      return finite.size();
    }
    return set instanceof LazySet lazy ? lazy.sizeBound() : Double.POSITIVE_INFINITY;
  }

  static double productBound(List<Value> sets) {
    double product = 1;
    for (Value set : sets) {
      product *= Math.max(1, sizeBound(set));
    }
    return product;
  }
}

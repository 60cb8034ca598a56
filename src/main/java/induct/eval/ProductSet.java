package induct.eval;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A Cartesian product or a set of records: the functions that take each key into its own set. */
public final class ProductSet extends LazySet {
  final Table factors;

  public ProductSet(Table factors) {
    super(List.of(factors));
    this.factors = factors;
  }

  @Override
  boolean contains(Semantics tla, Value value) {
    return Functions.isFunction(value)
        && tla.equal(tla.functions.domain(value), factors.domain())
        && tla.all(
            factors.domain(),
            key ->
                tla.sets.contains(factors.get(key).orElseThrow(), tla.functions.apply(value, key)));
  }

  @Override
  boolean any(SetTraversal walk, Predicate<Value> test) {
    return walk.anyCombination(
        factors.values(), values -> test.test(new Table(factors.domain(), values)));
  }

  @Override
  double sizeBound() {
    return productBound(factors.values());
  }

  @Override
  public String toString() {
    return factors.isSequence()
        ? factors.values().stream().map(ValuePrinter::operand).collect(Collectors.joining(" \\X "))
        : ValuePrinter.fields(factors, " : ");
  }
}

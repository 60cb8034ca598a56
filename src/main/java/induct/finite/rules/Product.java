package induct.finite.rules;

import static induct.logic.Terms.and;

import induct.eval.Value;
import induct.logic.Term;
import induct.spec.Op;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A set of records or of tuples: one set for each key. */
public final class Product extends SymSet {
  private final Map<Sym, SymSet> factors;
  private final boolean tuples;

  private Product(Map<Sym, SymSet> factors, boolean tuples) {
    this.factors = factors;
    this.tuples = tuples;
  }

  /** The keys are ground. */
  public static Product ofRecords(Map<Sym, SymSet> fields) {
    return new Product(fields, false);
  }

  public static Product ofTuples(List<SymSet> sets) {
    Map<Sym, SymSet> factors = new LinkedHashMap<>();
    sets.forEach(set -> factors.put(Sym.of(factors.size() + 1), set));
    return new Product(factors, true);
  }

  @Override
  public Term contains(ConstraintStore store, Sym value) {
    Listed keys = Listed.of(List.copyOf(factors.keySet()));
    return Kinds.test(
        store,
        value,
        Mapping.class,
        mapping -> {
          Term fits = Equality.of(store, mapping.domain(), keys);
          for (Map.Entry<Sym, SymSet> factor : factors.entrySet()) {
            fits =
                and(
                    fits,
                    store.testUnder(
                        fits,
                        () ->
                            factor
                                .getValue()
                                .contains(store, mapping.at(store, factor.getKey()).value())));
          }
          return fits;
        });
  }

  @Override
  public List<Guarded> members(ConstraintStore store) {
    return combinations(
        store, factors.values().stream().map(set -> set.members(store)).toList(), this::build);
  }

  @Override
  public Sym draw(ConstraintStore store) {
    return build(factors.values().stream().map(set -> set.draw(store)).toList());
  }

  private Sym build(List<Sym> values) {
    Map<Sym, Guarded> entries = new LinkedHashMap<>();
    factors.keySet().forEach(key -> entries.put(key, Guarded.always(values.get(entries.size()))));
    return new Mapping(entries, Optional.empty(), tuples);
  }

  @Override
  public double count(ConstraintStore store) {
    return factors.values().stream()
        .mapToDouble(set -> Math.max(1, set.count(store)))
        .reduce(1, (a, b) -> a * b);
  }

  @Override
  public boolean isListable(ConstraintStore store) {
    return count(store) <= FEW && factors.values().stream().allMatch(set -> set.isListable(store));
  }

  @Override
  Value describe(Decoder decoder) {
    return tuples
        ? decoder.apply(Op.PRODUCT, factors.values().stream().map(decoder::value).toList())
        : super.describe(decoder);
  }
}

package induct.refute;

import static induct.logic.Terms.and;

import induct.eval.Value;
import induct.logic.Term;
import induct.spec.Op;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A set of records or of tuples: one set for each key. */
final class Product extends SymSet {
  private final Map<Sym, SymSet> factors;
  private final boolean tuples;

  private Product(Map<Sym, SymSet> factors, boolean tuples) {
    this.factors = factors;
    this.tuples = tuples;
  }

  /** The keys are ground. */
  static Product ofRecords(Map<Sym, SymSet> fields) {
    return new Product(fields, false);
  }

  static Product ofTuples(List<SymSet> sets) {
    Map<Sym, SymSet> factors = new LinkedHashMap<>();
    sets.forEach(set -> factors.put(Sym.of(factors.size() + 1), set));
    return new Product(factors, true);
  }

  @Override
  Term contains(Context context, Sym value) {
    Listed keys = Listed.of(List.copyOf(factors.keySet()));
    return Kinds.test(
        context,
        value,
        Mapping.class,
        mapping -> {
          Term fits = Equality.of(context, mapping.domain(), keys);
          for (Map.Entry<Sym, SymSet> factor : factors.entrySet()) {
            fits =
                and(
                    fits,
                    context.testUnder(
                        fits,
                        () ->
                            factor
                                .getValue()
                                .contains(context, mapping.at(context, factor.getKey()).value())));
          }
          return fits;
        });
  }

  @Override
  List<Guarded> members(Context context) {
    return combinations(
        context, factors.values().stream().map(set -> set.members(context)).toList(), this::build);
  }

  @Override
  Sym draw(Context context) {
    return build(factors.values().stream().map(set -> set.draw(context)).toList());
  }

  private Sym build(List<Sym> values) {
    Map<Sym, Guarded> entries = new LinkedHashMap<>();
    factors.keySet().forEach(key -> entries.put(key, Guarded.always(values.get(entries.size()))));
    return new Mapping(entries, Optional.empty(), tuples);
  }

  @Override
  double count(Context context) {
    return factors.values().stream()
        .mapToDouble(set -> Math.max(1, set.count(context)))
        .reduce(1, (a, b) -> a * b);
  }

  @Override
  boolean isListable(Context context) {
    return count(context) <= FEW
        && factors.values().stream().allMatch(set -> set.isListable(context));
  }

  @Override
  Value describe(Decoder decoder) {
    return tuples
        ? decoder.apply(Op.PRODUCT, factors.values().stream().map(decoder::value).toList())
        : super.describe(decoder);
  }
}

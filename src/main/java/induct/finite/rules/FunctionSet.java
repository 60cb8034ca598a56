package induct.finite.rules;

import static induct.finite.rules.Sym.Mixed.NOTHING;
import static induct.logic.Terms.TRUE;
import static induct.logic.Terms.and;
import static induct.logic.Terms.implies;
import static induct.logic.Terms.not;

import induct.eval.Value;
import induct.logic.Term;
import induct.spec.Op;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** {@code [domain -> range]}, or the functions from any finite part of the domain. */
public final class FunctionSet extends SymSet {
  private final SymSet domain;
  private final SymSet range;
  private final boolean partial;

  public FunctionSet(SymSet domain, SymSet range, boolean partial) {
    this.domain = domain;
    this.range = range;
    this.partial = partial;
  }

  @Override
  public Term contains(ConstraintStore store, Sym value) {
    return Kinds.test(
        store,
        value,
        Mapping.class,
        mapping -> {
          List<Term> parts = new ArrayList<>();
          parts.add(
              partial
                  ? mapping.domain().isSubsetOf(store, domain)
                  : Equality.of(store, mapping.domain(), domain));
          for (Guarded entry : mapping.entries().values()) {
            parts.add(
                implies(
                    entry.guard(),
                    store.testUnder(entry.guard(), () -> range.contains(store, entry.value()))));
          }
          mapping.rest().ifPresent(rest -> parts.add(range.contains(store, rest.value())));
          return and(parts);
        });
  }

  @Override
  public List<Guarded> members(ConstraintStore store) {
    List<Guarded> keys = domain.distinctMembers(store);
    List<Guarded> values = range.members(store);
    List<List<Guarded>> decisions = new ArrayList<>();
    for (Guarded key : keys) {
      List<Guarded> options = new ArrayList<>();
      values.forEach(value -> options.add(value.when(key.guard())));
      if (partial || !key.guard().isTrue()) {
        options.add(new Guarded(partial ? TRUE : not(key.guard()), NOTHING));
      }
      decisions.add(options);
    }
    return combinations(
        store,
        decisions,
        taken -> {
          Map<Sym, Guarded> entries = new LinkedHashMap<>();
          for (int i = 0; i < keys.size(); i++) {
            if (!taken.get(i).equals(NOTHING)) {
              entries.put(keys.get(i).value(), Guarded.always(taken.get(i)));
            }
          }
          return Mapping.of(entries);
        });
  }

  @Override
  public Sym draw(ConstraintStore store) {
    if (!partial) {
      return Functions.tabulate(store, domain, key -> range.draw(store));
    }
    SymSet window = domain instanceof Integers ? new Listed(domain.members(store)) : domain;
    return Functions.tabulate(store, window.drawSubset(store), key -> range.draw(store));
  }

  @Override
  public double count(ConstraintStore store) {
    return domain.mayBeInfinite(store) || range.mayBeInfinite(store)
        ? Double.POSITIVE_INFINITY
        : Math.min(1e18, Math.pow(range.count(store) + 1, domain.count(store)));
  }

  @Override
  Value describe(Decoder decoder) {
    if (partial) {
      return super.describe(decoder);
    }
    return decoder.apply(Op.FUNCTION_SET, List.of(decoder.value(domain), decoder.value(range)));
  }
}

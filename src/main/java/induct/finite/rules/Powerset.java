package induct.finite.rules;

import static induct.finite.rules.Sym.Mixed.NOTHING;
import static induct.logic.Terms.not;

import com.google.common.collect.Lists;
import induct.eval.Value;
import induct.logic.Term;
import induct.spec.Op;
import java.util.ArrayList;
import java.util.List;

/** {@code SUBSET base}. */
public final class Powerset extends SymSet {
  private final SymSet base;

  public Powerset(SymSet base) {
    this.base = base;
  }

  @Override
  public Term contains(ConstraintStore store, Sym value) {
    return Kinds.test(store, value, SymSet.class, set -> set.isSubsetOf(store, base));
  }

  @Override
  public List<Guarded> members(ConstraintStore store) {
    List<List<Guarded>> decisions = new ArrayList<>();
    for (Guarded member : Lists.reverse(base.members(store))) {
      decisions.add(List.of(Guarded.always(NOTHING), member));
    }
    return combinations(
        store,
        decisions,
        taken ->
            new Listed(
                Lists.reverse(taken).stream()
                    .filter(value -> !value.equals(NOTHING))
                    .map(Guarded::always)
                    .toList()));
  }

  @Override
  public Sym draw(ConstraintStore store) {
    Listed finite = base.drawSubset(store);
    if (!store.allowsInfiniteSubsets() || !base.mayBeInfinite(store)) {
      return finite;
    }
    SymSet cofinite =
        Filtered.of(
            store,
            base,
            member -> not(finite.contains(store, member)),
            decoder ->
                decoder.apply(Op.SET_MINUS, List.of(decoder.value(base), decoder.value(finite))));
    return Merging.choice(store.flag(Unknown.Role.PRESENCE), cofinite, finite);
  }

  @Override
  public double count(ConstraintStore store) {
    return base.mayBeInfinite(store)
        ? base.count(store)
        : Math.pow(2, Math.min(base.count(store), 60));
  }

  @Override
  public boolean isListable(ConstraintStore store) {
    return base.isListable(store) && count(store) <= 32;
  }

  @Override
  Value describe(Decoder decoder) {
    return decoder.apply(Op.POWERSET, List.of(decoder.value(base)));
  }
}

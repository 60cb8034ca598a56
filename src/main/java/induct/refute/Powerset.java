package induct.refute;

import static induct.logic.Terms.not;
import static induct.refute.Sym.Mixed.NOTHING;

import com.google.common.collect.Lists;
import induct.eval.Value;
import induct.logic.Term;
import induct.spec.Op;
import java.util.ArrayList;
import java.util.List;

/** {@code SUBSET base}. */
final class Powerset extends SymSet {
  private final SymSet base;

  Powerset(SymSet base) {
    this.base = base;
  }

  @Override
  Term contains(Context context, Sym value) {
    return Kinds.test(context, value, SymSet.class, set -> set.isSubsetOf(context, base));
  }

  @Override
  List<Guarded> members(Context context) {
    List<List<Guarded>> decisions = new ArrayList<>();
    for (Guarded member : Lists.reverse(base.members(context))) {
      decisions.add(List.of(Guarded.always(NOTHING), member));
    }
    return combinations(
        context,
        decisions,
        taken ->
            new Listed(
                Lists.reverse(taken).stream()
                    .filter(value -> !value.equals(NOTHING))
                    .map(Guarded::always)
                    .toList()));
  }

  @Override
  Sym draw(Context context) {
    Listed finite = base.drawSubset(context);
    if (!context.allowsInfiniteSubsets() || !base.mayBeInfinite(context)) {
      return finite;
    }
    SymSet cofinite =
        Filtered.of(
            context,
            base,
            member -> not(finite.contains(context, member)),
            decoder ->
                decoder.apply(Op.SET_MINUS, List.of(decoder.value(base), decoder.value(finite))));
    return Merging.choice(context.flag(Unknown.Role.PRESENCE), cofinite, finite);
  }

  @Override
  double count(Context context) {
    return base.mayBeInfinite(context)
        ? base.count(context)
        : Math.pow(2, Math.min(base.count(context), 60));
  }

  @Override
  boolean isListable(Context context) {
    return base.isListable(context) && count(context) <= 32;
  }

  @Override
  Value describe(Decoder decoder) {
    return decoder.apply(Op.POWERSET, List.of(decoder.value(base)));
  }
}

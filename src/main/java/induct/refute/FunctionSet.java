package induct.refute;

import static induct.logic.Terms.TRUE;
import static induct.logic.Terms.and;
import static induct.logic.Terms.implies;
import static induct.logic.Terms.not;
import static induct.refute.Sym.Mixed.NOTHING;

import induct.eval.Value;
import induct.logic.Term;
import induct.spec.Op;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** {@code [domain -> range]}, or the functions from any finite part of the domain. */
final class FunctionSet extends SymSet {
  private final SymSet domain;
  private final SymSet range;
  private final boolean partial;

  FunctionSet(SymSet domain, SymSet range, boolean partial) {
    this.domain = domain;
    this.range = range;
    this.partial = partial;
  }

  @Override
  Term contains(Context context, Sym value) {
    return Kinds.test(
        context,
        value,
        Mapping.class,
        mapping -> {
          List<Term> parts = new ArrayList<>();
          parts.add(
              partial
                  ? mapping.domain().isSubsetOf(context, domain)
                  : Equality.of(context, mapping.domain(), domain));
          for (Guarded entry : mapping.entries().values()) {
            parts.add(
                implies(
                    entry.guard(),
                    context.testUnder(
                        entry.guard(), () -> range.contains(context, entry.value()))));
          }
          mapping.rest().ifPresent(rest -> parts.add(range.contains(context, rest.value())));
          return and(parts);
        });
  }

  @Override
  List<Guarded> members(Context context) {
    List<Guarded> keys = domain.distinctMembers(context);
    List<Guarded> values = range.members(context);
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
        context,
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
  Sym draw(Context context) {
    if (!partial) {
      return Functions.tabulate(context, domain, key -> range.draw(context));
    }
    SymSet window = domain instanceof Integers ? new Listed(domain.members(context)) : domain;
    return Functions.tabulate(context, window.drawSubset(context), key -> range.draw(context));
  }

  @Override
  double count(Context context) {
    return domain.mayBeInfinite(context) || range.mayBeInfinite(context)
        ? Double.POSITIVE_INFINITY
        : Math.min(1e18, Math.pow(range.count(context) + 1, domain.count(context)));
  }

  @Override
  Value describe(Decoder decoder) {
    return decoder.apply(Op.FUNCTION_SET, List.of(decoder.value(domain), decoder.value(range)));
  }
}

package induct.finite.rules;

import static induct.logic.Terms.and;
import static induct.logic.Terms.implies;
import static induct.logic.Terms.or;

import induct.eval.Value;
import induct.eval.Values;
import induct.logic.Term;
import induct.spec.Op;
import java.util.ArrayList;
import java.util.List;

/** The union of sets, each of which takes part only under its guard. */
public final class Union extends SymSet {
  private final List<Guarded> parts;

  /** The value of each part is a {@link SymSet}. */
  Union(List<Guarded> parts) {
    this.parts = parts;
  }

  public static SymSet of(List<Guarded> sets) {
    List<Guarded> members = new ArrayList<>();
    List<Guarded> parts = new ArrayList<>();
    for (Guarded part : sets) {
      if (part.value() instanceof Listed listed) {
        listed.members().forEach(member -> members.add(member.when(part.guard())));
      } else if (part.value() instanceof Union union) {
        union.parts.forEach(inner -> parts.add(inner.when(part.guard())));
      } else if (!part.guard().isFalse()) {
        parts.add(part);
      }
    }
    if (parts.isEmpty() || !members.isEmpty()) {
      parts.add(0, Guarded.always(new Listed(members)));
    }
    return parts.size() == 1 && parts.get(0).guard().isTrue()
        ? set(parts.get(0))
        : new Union(parts);
  }

  public static SymSet ofAll(List<? extends SymSet> sets) {
    return of(sets.stream().map(Guarded::always).toList());
  }

  private static SymSet set(Guarded part) {
    return (SymSet) part.value();
  }

  @Override
  public Term contains(ConstraintStore store, Sym value) {
    List<Term> ways = new ArrayList<>();
    for (Guarded part : parts) {
      ways.add(
          and(part.guard(), store.testUnder(part.guard(), () -> set(part).contains(store, value))));
    }
    return or(ways);
  }

  @Override
  public List<Guarded> members(ConstraintStore store) {
    List<Guarded> members = new ArrayList<>();
    for (Guarded part : parts) {
      if (store.under(part.guard(), () -> new Listed(set(part).members(store)))
          instanceof Listed listed) {
        listed.members().forEach(member -> members.add(member.when(part.guard())));
      }
    }
    return members;
  }

  @Override
  public Sym draw(ConstraintStore store) {
    List<Term> options = store.options(parts.size());
    List<Guarded> cases = new ArrayList<>();
    for (int i = 0; i < options.size(); i++) {
      Guarded part = parts.get(i);
      store.require(implies(options.get(i), part.guard()));
      cases.add(
          new Guarded(options.get(i), store.under(options.get(i), () -> set(part).draw(store))));
    }
    return Merging.merge(cases);
  }

  @Override
  public double count(ConstraintStore store) {
    return parts.stream().mapToDouble(part -> set(part).count(store)).sum();
  }

  @Override
  public boolean isListable(ConstraintStore store) {
    return parts.stream().allMatch(part -> set(part).isListable(store));
  }

  @Override
  Value describe(Decoder decoder) {
    return parts.stream()
        .filter(part -> decoder.holds(part.guard()))
        .map(part -> decoder.value(part.value()))
        .distinct()
        .reduce((left, right) -> decoder.apply(Op.CUP, List.of(left, right)))
        .orElse(Values.EMPTY_SET);
  }
}

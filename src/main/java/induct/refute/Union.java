package induct.refute;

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
final class Union extends SymSet {
  private final List<Guarded> parts;

  /** The value of each part is a {@link SymSet}. */
  Union(List<Guarded> parts) {
    this.parts = parts;
  }

  static SymSet of(List<Guarded> sets) {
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

  static SymSet ofAll(List<? extends SymSet> sets) {
    return of(sets.stream().map(Guarded::always).toList());
  }

  private static SymSet set(Guarded part) {
    return (SymSet) part.value();
  }

  @Override
  Term contains(Context context, Sym value) {
    List<Term> ways = new ArrayList<>();
    for (Guarded part : parts) {
      ways.add(
          and(
              part.guard(),
              context.testUnder(part.guard(), () -> set(part).contains(context, value))));
    }
    return or(ways);
  }

  @Override
  List<Guarded> members(Context context) {
    List<Guarded> members = new ArrayList<>();
    for (Guarded part : parts) {
      if (context.under(part.guard(), () -> new Listed(set(part).members(context)))
          instanceof Listed listed) {
        listed.members().forEach(member -> members.add(member.when(part.guard())));
      }
    }
    return members;
  }

  @Override
  Sym draw(Context context) {
    List<Term> options = context.options(parts.size());
    List<Guarded> cases = new ArrayList<>();
    for (int i = 0; i < options.size(); i++) {
      Guarded part = parts.get(i);
      context.require(implies(options.get(i), part.guard()));
      cases.add(
          new Guarded(
              options.get(i), context.under(options.get(i), () -> set(part).draw(context))));
    }
    return Merging.merge(cases);
  }

  @Override
  double count(Context context) {
    return parts.stream().mapToDouble(part -> set(part).count(context)).sum();
  }

  @Override
  boolean isListable(Context context) {
    return parts.stream().allMatch(part -> set(part).isListable(context));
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

package induct.finite.rules;

import static induct.finite.rules.Sym.Mixed.NOTHING;
import static induct.logic.Terms.TRUE;
import static induct.logic.Terms.and;
import static induct.logic.Terms.ite;
import static induct.logic.Terms.not;

import induct.logic.Sort;
import induct.logic.Term;
import induct.logic.Terms;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Joins values under guards that exclude each other into one value. */
public final class Merging {
  /** Up to this many numerals stay apart, so that tests on them need no arithmetic. */
  private static final int MAX_NUMERALS = 32;

  private static final Sym BOOLEANS = new Sym.Bool(TRUE);
  private static final Sym NUMBERS = new Sym.Num(Terms.constant("any", Sort.INT));
  private static final Sym FUNCTIONS = Mapping.tuple(List.of());

  private Merging() {}

  public static Sym choice(Term test, Sym then, Sym otherwise) {
    return merge(List.of(new Guarded(test, then), new Guarded(not(test), otherwise)));
  }

  /** Where no guard holds, the result is of no interest. */
  public static Sym merge(List<Guarded> all) {
    List<Guarded> cases = new ArrayList<>();
    boolean same = true;
    for (Guarded option : all) {
      if (option.guard().isTrue()) {
        return option.value();
      } else if (!option.guard().isFalse() && !option.value().equals(NOTHING)) {
        cases.add(option);
        same &= option.value().equals(cases.get(0).value());
      }
    }
    if (same) {
      return cases.isEmpty() ? NOTHING : cases.get(0).value();
    }
    Map<Sym, Term> alternatives = new LinkedHashMap<>();
    for (List<Guarded> group : byKind(cases)) {
      alternatives.put(mergeKind(group), Guarded.any(group));
    }
    return alternatives.size() == 1
        ? alternatives.keySet().iterator().next()
        : new Sym.Mixed(alternatives);
  }

  private static Collection<List<Guarded>> byKind(List<Guarded> cases) {
    List<Guarded> flat = new ArrayList<>();
    Set<Sym> numerals = new HashSet<>();
    boolean symbolic = false;
    for (Guarded option : cases) {
      for (Map.Entry<Sym, Term> alternative : option.value().alternatives().entrySet()) {
        Sym value = alternative.getKey();
        Term guard = and(option.guard(), alternative.getValue());
        if (!guard.isFalse()) {
          flat.add(new Guarded(guard, value));
          if (value instanceof Sym.Num) {
            symbolic |= !value.isGround();
            numerals.add(value);
          }
        }
      }
    }
    boolean apart = !symbolic && numerals.size() <= MAX_NUMERALS;
    Map<Sym, List<Guarded>> groups = new LinkedHashMap<>();
    for (Guarded option : flat) {
      groups.computeIfAbsent(kind(option.value(), apart), kind -> new ArrayList<>()).add(option);
    }
    return groups.values();
  }

  private static Sym kind(Sym value, boolean numeralsApart) {
    if (value instanceof Sym.Num) {
      return numeralsApart ? value : NUMBERS;
    } else if (value instanceof Sym.Bool) {
      return BOOLEANS;
    } else if (value instanceof SymSet) {
      return Listed.EMPTY;
    }
    return value instanceof Mapping ? FUNCTIONS : value;
  }

  private static Sym mergeKind(List<Guarded> group) {
    Sym first = group.get(0).value();
    if (group.stream().allMatch(option -> option.value().equals(first))) {
      return first;
    } else if (first instanceof Sym.Bool) {
      return new Sym.Bool(select(group, value -> ((Sym.Bool) value).term()));
    } else if (first instanceof Sym.Num) {
      return new Sym.Num(select(group, value -> ((Sym.Num) value).term()));
    }
    return first instanceof SymSet ? Union.of(group) : mergeMappings(group);
  }

  static Term select(List<Guarded> group, Function<Sym, Term> term) {
    Term result = term.apply(group.get(group.size() - 1).value());
    for (int i = group.size() - 2; i >= 0; i--) {
      result = ite(group.get(i).guard(), term.apply(group.get(i).value()), result);
    }
    return result;
  }

  private static Sym mergeMappings(List<Guarded> group) {
    Map<Sym, List<Guarded>> presences = new LinkedHashMap<>();
    Map<Sym, List<Guarded>> values = new HashMap<>();
    List<Guarded> domains = new ArrayList<>();
    List<Guarded> defaults = new ArrayList<>();
    boolean sequence = true;
    for (Guarded option : group) {
      Mapping mapping = (Mapping) option.value();
      sequence &= mapping.isSequence();
      mapping
          .entries()
          .forEach(
              (key, entry) -> {
                presences
                    .computeIfAbsent(key, absent -> new ArrayList<>())
                    .add(new Guarded(option.guard(), new Sym.Bool(entry.guard())));
                values
                    .computeIfAbsent(key, absent -> new ArrayList<>())
                    .add(new Guarded(option.guard(), entry.value()));
              });
      mapping
          .rest()
          .ifPresent(
              rest -> {
                domains.add(new Guarded(option.guard(), rest.domain()));
                defaults.add(new Guarded(option.guard(), rest.value()));
              });
    }
    Map<Sym, Guarded> entries = new LinkedHashMap<>();
    presences.forEach(
        (key, present) -> {
          Term guard = select(present, value -> ((Sym.Bool) value).term());
          entries.put(
              key,
              new Guarded(
                  present.size() == group.size() ? guard : and(Guarded.any(present), guard),
                  merge(values.getOrDefault(key, List.of()))));
        });
    if (domains.isEmpty()) {
      return new Mapping(entries, Optional.empty(), sequence);
    }
    SymSet domain =
        domains.size() == group.size() ? (SymSet) mergeKind(domains) : Union.of(domains);
    return new Mapping(entries, Optional.of(new Mapping.Rest(domain, merge(defaults))), false);
  }
}

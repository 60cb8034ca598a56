package induct.finite.rules;

import static induct.finite.rules.Sym.Mixed.NOTHING;
import static induct.logic.Terms.and;
import static induct.logic.Terms.not;
import static induct.logic.Terms.or;

import induct.logic.Term;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The operators on functions. */
public final class Functions {
  private Functions() {}

  /** The function with these values. On an infinite domain the end of the window gives the rest. */
  static Mapping tabulate(ConstraintStore store, SymSet domain, UnaryOperator<Sym> rule) {
    Map<Sym, Guarded> entries = new LinkedHashMap<>();
    Sym last = NOTHING;
    for (Guarded key : domain.distinctMembers(store)) {
      if (!key.guard().isFalse()) {
        last = store.under(key.guard(), () -> settle(store, rule.apply(key.value())));
        entries.put(key.value(), new Guarded(key.guard(), last));
      }
    }
    return domain.mayBeInfinite(store)
        ? new Mapping(entries, Optional.of(new Mapping.Rest(domain, last)), false)
        : Mapping.of(entries);
  }

  /** The value in a form that may be a part of another. */
  public static Sym settle(ConstraintStore store, Sym value) {
    return value instanceof Sym.Rule rule ? tabulate(store, rule.domain(), rule.at()) : value;
  }

  public static Sym apply(ConstraintStore store, Sym function, Sym argument) {
    if (function instanceof Sym.Rule rule) {
      Term inside = rule.domain().contains(store, argument);
      return store.partial(
          inside, store.under(inside, () -> settle(store, rule.at().apply(argument))));
    }
    return Kinds.apply(
        store,
        function,
        Mapping.class,
        mapping -> {
          Guarded result = mapping.at(store, argument);
          return store.partial(result.guard(), result.value());
        });
  }

  public static Sym domain(ConstraintStore store, Sym function) {
    return function instanceof Sym.Rule rule
        ? rule.domain()
        : Kinds.apply(store, function, Mapping.class, Mapping::domain);
  }

  public static Sym except(
      ConstraintStore store, Mapping function, Sym index, UnaryOperator<Sym> update) {
    Guarded old = function.at(store, index);
    Sym value = store.under(old.guard(), () -> update.apply(old.value()));
    Map<Sym, Guarded> entries = new LinkedHashMap<>();
    function
        .entries()
        .forEach(
            (key, entry) ->
                entries.put(
                    key,
                    new Guarded(
                        entry.guard(),
                        Merging.choice(Equality.of(store, index, key), value, entry.value()))));
    if (function.rest().isPresent()) {
      Term unlisted = not(Guarded.any(function.matches(store, index)));
      add(entries, index, new Guarded(and(old.guard(), unlisted), value));
    }
    return new Mapping(entries, function.rest(), function.isSequence());
  }

  /** {@code first @@ second}. */
  public static Sym merge(ConstraintStore store, Mapping first, Mapping second) {
    Map<Sym, Guarded> entries = new LinkedHashMap<>(first.entries());
    second
        .entries()
        .forEach((key, entry) -> add(entries, key, entry.when(not(first.at(store, key).guard()))));
    return new Mapping(entries, first.rest().or(second::rest), false);
  }

  /** The entry is present only where no other with an equal key is. */
  private static void add(Map<Sym, Guarded> entries, Sym key, Guarded entry) {
    if (!entry.guard().isFalse()) {
      entries.merge(
          key,
          entry,
          (old, added) ->
              new Guarded(or(old.guard(), added.guard()), Merging.merge(List.of(old, added))));
    }
  }
}

package induct.refute;

import static induct.logic.Terms.and;
import static induct.logic.Terms.not;
import static induct.logic.Terms.or;
import static induct.refute.Sym.Mixed.NOTHING;

import induct.logic.Term;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The operators on functions. */
final class Functions {
  private Functions() {}

  /** The function with these values. On an infinite domain the end of the window gives the rest. */
  static Mapping tabulate(Context context, SymSet domain, UnaryOperator<Sym> rule) {
    Map<Sym, Guarded> entries = new LinkedHashMap<>();
    Sym last = NOTHING;
    for (Guarded key : domain.distinctMembers(context)) {
      if (!key.guard().isFalse()) {
        last = context.under(key.guard(), () -> settle(context, rule.apply(key.value())));
        entries.put(key.value(), new Guarded(key.guard(), last));
      }
    }
    return domain.mayBeInfinite(context)
        ? new Mapping(entries, Optional.of(new Mapping.Rest(domain, last)), false)
        : Mapping.of(entries);
  }

  /** The value in a form that may be a part of another. */
  static Sym settle(Context context, Sym value) {
    return value instanceof Sym.Rule rule ? tabulate(context, rule.domain(), rule.at()) : value;
  }

  static Sym apply(Context context, Sym function, Sym argument) {
    if (function instanceof Sym.Rule rule) {
      Term inside = rule.domain().contains(context, argument);
      return context.partial(
          inside, context.under(inside, () -> settle(context, rule.at().apply(argument))));
    }
    return Kinds.apply(
        context,
        function,
        Mapping.class,
        mapping -> {
          Guarded result = mapping.at(context, argument);
          return context.partial(result.guard(), result.value());
        });
  }

  static Sym domain(Context context, Sym function) {
    return function instanceof Sym.Rule rule
        ? rule.domain()
        : Kinds.apply(context, function, Mapping.class, Mapping::domain);
  }

  static Sym except(Context context, Mapping function, Sym index, UnaryOperator<Sym> update) {
    Guarded old = function.at(context, index);
    Sym value = context.under(old.guard(), () -> update.apply(old.value()));
    Map<Sym, Guarded> entries = new LinkedHashMap<>();
    function
        .entries()
        .forEach(
            (key, entry) ->
                entries.put(
                    key,
                    new Guarded(
                        entry.guard(),
                        Merging.choice(Equality.of(context, index, key), value, entry.value()))));
    if (function.rest().isPresent()) {
      Term unlisted = not(Guarded.any(function.matches(context, index)));
      add(entries, index, new Guarded(and(old.guard(), unlisted), value));
    }
    return new Mapping(entries, function.rest(), function.isSequence());
  }

  /** {@code first @@ second}. */
  static Sym merge(Context context, Mapping first, Mapping second) {
    Map<Sym, Guarded> entries = new LinkedHashMap<>(first.entries());
    second
        .entries()
        .forEach(
            (key, entry) -> add(entries, key, entry.when(not(first.at(context, key).guard()))));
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

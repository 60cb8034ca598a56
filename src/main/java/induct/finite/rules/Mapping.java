package induct.finite.rules;

import static induct.logic.Terms.not;
import static induct.logic.Terms.or;

import induct.logic.Term;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A function, record, tuple or sequence: guarded entries, and on an infinite domain one value for
 * all other arguments. The keys of the entries that are present differ from each other.
 */
public final class Mapping implements Sym {
  private final Map<Sym, Guarded> entries;
  private final Optional<Rest> rest;
  private final boolean sequence;
  private final boolean groundKeys;
  private final boolean ground;
  private final int hash;

  /** The whole domain, and the value wherever no entry applies. */
  record Rest(SymSet domain, Sym value) {}

  /** With {@code sequence}, the keys are 1, 2 and so on, and those present come first. */
  Mapping(Map<Sym, Guarded> entries, Optional<Rest> rest, boolean sequence) {
    this.entries = entries;
    this.rest = rest;
    this.sequence = sequence;
    boolean keys = true;
    boolean values = rest.isEmpty();
    for (Map.Entry<Sym, Guarded> entry : entries.entrySet()) {
      keys &= entry.getKey().isGround();
      values &= entry.getValue().guard().isTrue() && entry.getValue().value().isGround();
    }
    this.groundKeys = keys;
    this.ground = keys && values;
    this.hash = entries.hashCode();
  }

  public static Mapping of(Map<Sym, Guarded> entries) {
    return new Mapping(entries, Optional.empty(), false);
  }

  /** Each item's guard must imply those of the items before it. */
  public static Mapping sequence(List<Guarded> items) {
    Map<Sym, Guarded> entries = new LinkedHashMap<>();
    for (int i = 0; i < items.size() && !items.get(i).guard().isFalse(); i++) {
      entries.put(Sym.of(i + 1), items.get(i));
    }
    return new Mapping(entries, Optional.empty(), true);
  }

  public static Mapping tuple(List<Sym> items) {
    return sequence(items.stream().map(Guarded::always).toList());
  }

  public Map<Sym, Guarded> entries() {
    return entries;
  }

  Optional<Rest> rest() {
    return rest;
  }

  /** Whether it is known to be a sequence in every model. */
  boolean isSequence() {
    return sequence;
  }

  boolean hasGroundKeys() {
    return groundKeys;
  }

  public SymSet domain() {
    if (rest.isPresent()) {
      List<Guarded> parts = List.of(Guarded.always(keys()), Guarded.always(rest.get().domain()));
      return new Union(parts);
    }
    return keys();
  }

  private Listed keys() {
    List<Guarded> keys = new ArrayList<>();
    entries.forEach((key, entry) -> keys.add(new Guarded(entry.guard(), key)));
    return new Listed(keys);
  }

  /** The value at the argument, guarded by the argument's being in the domain. */
  public Guarded at(ConstraintStore store, Sym argument) {
    List<Guarded> matches = matches(store, argument);
    if (rest.isPresent()) {
      Term inside = rest.get().domain().contains(store, argument);
      Term listed = Guarded.any(matches);
      matches.add(new Guarded(not(listed), rest.get().value()));
      return new Guarded(or(listed, inside), Merging.merge(matches));
    }
    return new Guarded(Guarded.any(matches), Merging.merge(matches));
  }

  /** The values of the entries, each guarded by its being the one for the argument. */
  List<Guarded> matches(ConstraintStore store, Sym argument) {
    List<Guarded> matches = new ArrayList<>();
    if (groundKeys && argument.isGround()) {
      Optional.ofNullable(entries.get(argument)).ifPresent(matches::add);
    } else {
      entries.forEach((key, entry) -> matches.add(entry.when(Equality.of(store, argument, key))));
    }
    return matches;
  }

  @Override
  public boolean isGround() {
    return ground;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Mapping mapping
        && hash == mapping.hash
        && entries.equals(mapping.entries)
        && rest.equals(mapping.rest);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}

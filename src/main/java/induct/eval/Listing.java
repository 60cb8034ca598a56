package induct.eval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Lists the elements of sets, and writes lazy values out. */
public final class Listing {
  private static final int MAX_SMALL = 512;
  private static final int MAX_SETTLED = 100_000;

  private final Semantics tla;

  Listing(Semantics tla) {
    this.tla = tla;
  }

  /** The elements; empty when there are infinitely many. */
  public Optional<FiniteSet> finite(Value set) {
    if (set instanceof FiniteSet finite) {
      return Optional.of(finite);
    }
    int outer = tla.quantifiers.depth();
    List<Value> elements = new ArrayList<>();
    boolean infinite =
        tla.any(
            set,
            element -> {
              if (Values.generation(element) <= outer) {
                elements.add(element);
                return false;
              } else if (varies(element, outer)) {
                return true;
              }
              throw new CannotEvaluate("the elements of " + set);
            });
    return infinite ? Optional.empty() : Optional.of(tla.sets.of(elements));
  }

  /** Whether the value visibly holds a new generic element that stands for infinitely many. */
  private static boolean varies(Value value, int outer) {
    if (value instanceof FiniteSet set) {
      return set.elements().stream().anyMatch(element -> varies(element, outer));
    } else if (value instanceof Table table) {
      return varies(table.domain(), outer)
          || table.values().stream().anyMatch(element -> varies(element, outer));
    }
    return Values.generation(value) > outer
        && (value instanceof GenericElement
            || (value instanceof FarInteger far && far.anchor.unbounded));
  }

  /** The elements, if they are already listed or known to be few. */
  public Optional<FiniteSet> small(Value value) {
    Value set = tla.sets.asSet(value);
    return set instanceof FiniteSet || LazySet.sizeBound(set) <= MAX_SMALL
        ? finite(set)
        : Optional.empty();
  }

  /** Up to so many concrete elements, which need not lie in any window. */
  List<Value> someElements(Value set, int limit) {
    Set<Value> found = new LinkedHashSet<>();
    Predicate<Value> enough =
        element ->
            Values.generation(element) <= 0
                && tla.sets.contains(set, element)
                && found.add(element)
                && found.size() >= limit;
    Disjunction search = new Disjunction();
    if (!search.finds(() -> tla.any(set, enough))) {
      SetTraversal walk = SetTraversal.within(tla, Window.DEFAULT);
      boolean unused = search.finds(() -> walk.any(set, enough));
    }
    return List.copyOf(found);
  }

  /** All the elements if they can be listed, and otherwise those in the window, marked as cut. */
  public Enumeration<Value> within(Value set, Window window) {
    if (set instanceof FiniteSet finite) {
      return new Enumeration<>(finite.elements(), false);
    }
    double bound = LazySet.sizeBound(set);
    if (bound <= window.limit() || Double.isInfinite(bound)) {
      Optional<FiniteSet> all = Disjunction.attempt(() -> finite(set));
      if (all.isPresent()) {
        return new Enumeration<>(all.get().elements(), false);
      }
    }
    Set<Value> found = new LinkedHashSet<>();
    SetTraversal walk = SetTraversal.within(tla, window);
    boolean full = walk.any(set, element -> found.add(element) && found.size() >= window.limit());
    return new Enumeration<>(
        found.isEmpty() ? someElements(set, 2) : List.copyOf(found), full || walk.wasCut());
  }

  /** Normalises a value: writes out its lazy sets and functions as far as that is possible. */
  public Value settle(Value value) {
    if (Values.isExplicit(value) || Values.generation(value) > 0) {
      return value;
    } else if (value instanceof FiniteSet set) {
      return Values.set(set.elements().stream().map(this::settle).toList());
    } else if (value instanceof Table table) {
      return Values.function(settleAll(table.entries()));
    } else if (value instanceof LazySet set) {
      return Disjunction.attempt(() -> settleSet(set)).orElse(value);
    } else if (Functions.isFunction(value)) {
      return Disjunction.attempt(() -> settleFunction(value)).orElse(value);
    }
    return value;
  }

  private Map<Value, Value> settleAll(Map<Value, Value> entries) {
    Map<Value, Value> settled = new HashMap<>();
    entries.forEach((key, value) -> settled.put(settle(key), settle(value)));
    return settled;
  }

  private Optional<Value> settleSet(LazySet set) {
    if (Double.isFinite(set.sizeBound()) && set.sizeBound() > MAX_SETTLED) {
      return Optional.empty();
    }
    Optional<FiniteSet> finite = finite(set);
    if (finite.isPresent()) {
      return finite.map(this::settle);
    }
    return near(set, Values.NAT).or(() -> near(set, Values.INT));
  }

  /** The set as a standard one with finitely many elements added and removed. */
  private Optional<Value> near(Value set, Value standard) {
    return finite(new Restriction(standard, set, false))
        .map(missing -> missing.size() == 0 ? standard : new Restriction(standard, missing, false))
        .flatMap(
            common ->
                finite(new Restriction(set, standard, false))
                    .map(extra -> tla.sets.union(List.of(common, settle(extra)))));
  }

  private Optional<Value> settleFunction(Value function) {
    Value domain = settle(tla.functions.domain(function));
    if (domain instanceof FiniteSet keys) {
      return Optional.of(
          settle(tla.functions.tabulate(keys, key -> tla.functions.at(function, key))));
    } else if (function instanceof DefaultTable table) {
      return Optional.of(
          Values.function(domain, settleAll(table.points().entries()), settle(table.otherwise())));
    } else if (Double.isFinite(LazySet.sizeBound(domain))) {
      return Optional.empty();
    }
    Map<Value, Value> points = new HashMap<>();
    Set<Value> defaults = new HashSet<>();
    boolean irregular =
        tla.any(
            domain,
            key -> {
              Value result = settle(tla.functions.at(function, key));
              if (Values.generation(key) <= 0) {
                points.put(settle(key), result);
              } else {
                defaults.add(result);
              }
              return Values.generation(result) > 0 || defaults.size() > 1;
            });
    return irregular
        ? Optional.empty()
        : defaults.stream().findFirst().map(usual -> Values.function(domain, points, usual));
  }
}

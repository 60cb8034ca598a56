package induct.eval;

import static induct.eval.PartialOperation.CARDINALITY;
import static induct.eval.PartialOperation.ELEMENTS;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The operators on sets. They list the elements where those are few, and are lazy otherwise. */
public final class SetAlgebra {

  private final Semantics tla;
  private final Set<Value> usedAsSets = new HashSet<>();

  SetAlgebra(Semantics tla) {
    this.tla = tla;
  }

  static boolean isSet(Value value) {
    return value instanceof FiniteSet || value instanceof LazySet;
  }

  public FiniteSet of(Collection<Value> elements) {
    tla.work.spend(elements.size());
    FiniteSet set = Values.set(elements);
    if (Values.isExplicit(set)) {
      return set;
    }
    List<Value> distinct = new ArrayList<>();
    for (Value element : set.elements()) {
      if (distinct.stream().noneMatch(earlier -> tla.equal(earlier, element))) {
        distinct.add(element);
      }
    }
    return new FiniteSet(distinct);
  }

  Value asSet(Value value) {
    return isSet(value) ? value : elementsOfNonSet(value, List.of());
  }

  /**
   * The unspecified elements of a value that is no set: its {@link HiddenElement} and, if the
   * oracle says so, the value whose membership is being asked.
   */
  private Value elementsOfNonSet(Value value, List<Value> asked) {
    if (Values.generation(value) > 0) {
      throw new CannotEvaluate("the elements of infinitely many values");
    }
    usedAsSets.add(value);
    Value hidden = new HiddenElement(value);
    List<Value> candidates = new ArrayList<>(List.of(Values.set(List.of(hidden))));
    for (Value element : asked) {
      // Membership must stay well founded.
      if (Values.isExplicit(element)
          && !(element instanceof FiniteSet || element instanceof Table)
          && !usedAsSets.contains(element)) {
        candidates.add(Values.set(List.of(hidden, element)));
      }
    }
    return tla.decisions.oneOf(
        ELEMENTS, List.of(value), "an operand that is not a set", candidates);
  }

  public boolean contains(Value set, Value value) {
    tla.work.spend(1);
    if (set instanceof FiniteSet finite) {
      return tla.equality.indexOf(finite, value) >= 0;
    } else if (!(set instanceof LazySet lazy)) {
      return contains(elementsOfNonSet(set, List.of(value)), value);
    } else {
      return set instanceof AllValues
          || (value instanceof GenericElement generic
              ? generic.isIn(set)
              : lazy.contains(tla, value));
    }
  }

  boolean isEmpty(Value set) {
    return !tla.any(set, element -> true);
  }

  public boolean isSubset(Value part, Value whole) {
    if (part.equals(whole)) {
      return true;
    } else if (part instanceof GenericElement generic) {
      return generic.isIn(new PowerSet(whole));
    } else if (!isSet(part) && !contains(whole, new HiddenElement(part))) {
      return false;
    } else if (part instanceof PowerSet a && whole instanceof PowerSet b) {
      return isSubset(a.base, b.base);
    } else if (part instanceof SequenceSet a && whole instanceof SequenceSet b) {
      return isSubset(a.base, b.base);
    } else if (part instanceof FunctionSet a
        && whole instanceof FunctionSet b
        && a.domain.equals(b.domain)) {
      return isEmpty(a.domain) || isSubset(a.range, b.range);
    }
    return tla.all(part, element -> contains(whole, element));
  }

  public Value union(List<Value> sets) {
    List<Value> elements = new ArrayList<>();
    List<Value> lazy = new ArrayList<>();
    for (Value set : sets) {
      if (asSet(set) instanceof FiniteSet finite) {
        elements.addAll(finite.elements());
      } else if (!lazy.contains(set)) {
        lazy.add(set);
      }
    }
    if (lazy.isEmpty() || !elements.isEmpty()) {
      lazy.add(of(elements));
    }
    // The family is only walked, so it does not matter whether its members are distinct.
    return lazy.size() == 1 ? lazy.get(0) : new UnionSet(Values.set(lazy));
  }

  public Value unionOf(Value family) {
    return family instanceof FiniteSet sets ? union(sets.elements()) : new UnionSet(family);
  }

  public Value intersection(Value left, Value right) {
    return LazySet.sizeBound(right) < LazySet.sizeBound(left)
        ? restrict(right, left, true)
        : restrict(left, right, true);
  }

  public Value difference(Value left, Value right) {
    return restrict(left, right, false);
  }

  private Value restrict(Value base, Value other, boolean inside) {
    return asSet(base) instanceof FiniteSet finite
        ? keep(finite, element -> contains(other, element) == inside)
        : new Restriction(base, other, inside);
  }

  public Value filter(ClosureSite origin, Value base, Predicate<Value> condition) {
    Optional<FiniteSet> small = tla.listing.small(base);
    return small.isPresent()
        ? keep(small.get(), condition)
        : new FilterSet(origin, base, condition);
  }

  private static FiniteSet keep(FiniteSet set, Predicate<Value> condition) {
    List<Value> kept = new ArrayList<>();
    for (Value element : set.elements()) {
      if (condition.test(element)) {
        kept.add(element);
      }
    }
    return new FiniteSet(kept);
  }

  public Value cardinality(Value set) {
    Optional<FiniteSet> finite = tla.listing.finite(set);
    return finite.isPresent()
        ? Values.of(finite.get().size())
        : tla.decisions.unspecified(
            CARDINALITY, List.of(set), "the cardinality of an infinite set");
  }

  public boolean isFinite(Value set) {
    return Double.isFinite(LazySet.sizeBound(set)) || tla.listing.finite(set).isPresent();
  }
}

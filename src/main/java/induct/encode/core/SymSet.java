package induct.encode.core;

import induct.encode.shape.Keys;
import induct.encode.shape.Shape;
import induct.logic.Sort;
import induct.logic.Term;
import induct.logic.Terms;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** A set, kept as the expression that built it. {@code Sets} and {@code Members} read it. */
public sealed interface SymSet extends Sym {
  SymSet EMPTY = new Listed(List.of());

  /** What an unbounded binder ranges over. */
  SymSet EVERYTHING = new Whole(Sort.VALUE);

  /** {@code {a, b, c}}. */
  record Listed(List<Sym> elements) implements SymSet {}

  /** {@code low..high}. A tight one has {@code high >= low - 1}, whatever guards hold. */
  record Interval(Term low, Term high, boolean tight) implements SymSet {
    /** The domain of a sequence, whose length is known not to be negative. */
    public static Interval indices(Term length) {
      return new Interval(Terms.ONE, length, true);
    }

    public Term size() {
      Term difference = Terms.plus(Terms.minus(high, low), 1);
      return tight ? difference : Terms.max(difference, Terms.ZERO);
    }

    public Term isEmpty() {
      return Terms.less(high, low);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Interval interval
          && low.equals(interval.low)
          && high.equals(interval.high)
          && tight == interval.tight;
    }

    @Override
    public int hashCode() {
      return 31 * low.hashCode() + high.hashCode();
    }
  }

  /** BOOLEAN, Int or STRING. With the sort of all values it is no set, and only bounds a binder. */
  record Whole(Sort sort) implements SymSet {}

  /** Any value, read as a set: in TLA+ every value is one. */
  record Opaque(Term handle) implements SymSet {}

  /** A set given by one predicate on the leaves of each layout, and a superset if one is known. */
  record Relation(
      Shape shape, BiFunction<Integer, List<Term>, Term> holds, Optional<SymSet> universe)
      implements SymSet {}

  /** {@code {x \in base : test(x)}}. */
  record Filter(SymSet base, Function<Sym, Term> test, Optional<Handle> viewOf) implements SymSet {
    public Filter(SymSet base, Function<Sym, Term> test) {
      this(base, test, Optional.empty());
    }
  }

  /** {@code {mapping(x) : x \in base}}. */
  record Image(SymSet base, UnaryOperator<Sym> mapping) implements SymSet {}

  /** {@code left \cup right}. */
  record Union(SymSet left, SymSet right) implements SymSet {}

  /** {@code IF test THEN then ELSE otherwise}. */
  record Conditional(Term test, SymSet then, SymSet otherwise) implements SymSet {}

  /** {@code UNION sets}. */
  record Flattened(SymSet sets) implements SymSet {}

  /** {@code SUBSET base}. */
  record Powerset(SymSet base) implements SymSet {}

  /** A Cartesian product or a set of records. */
  record Product(Keys keys, List<SymSet> parts) implements SymSet {}

  /** The functions into the range whose domain is one of the domains. */
  record FunctionSet(SymSet domains, SymSet range) implements SymSet {}

  /** {@code Seq(elements)}. */
  record SequenceSet(SymSet elements) implements SymSet {}
}

package induct.finite.rules;

import static induct.logic.Terms.TRUE;
import static induct.logic.Terms.and;
import static induct.logic.Terms.atMost;
import static induct.logic.Terms.or;

import induct.eval.Value;
import induct.eval.Values;
import induct.logic.Term;
import induct.logic.Terms;
import induct.spec.Op;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** An interval, {@code Nat} or {@code Int}. */
public final class Integers extends SymSet {
  public static final Integers NAT = new Integers(Optional.of(Terms.ZERO), Optional.empty());
  public static final Integers INT = new Integers(Optional.empty(), Optional.empty());

  /** From an interval of at most this size, a member is drawn as a choice among numerals. */
  private static final int MAX_NUMERALS = 16;

  private final Optional<Term> low;
  private final Optional<Term> high;

  private Integers(Optional<Term> low, Optional<Term> high) {
    this.low = low;
    this.high = high;
  }

  public static Integers interval(Term low, Term high) {
    return new Integers(Optional.of(low), Optional.of(high));
  }

  /** The number of members of an interval. */
  Optional<Term> cardinality() {
    return high.map(
        last -> Terms.max(Terms.ZERO, Terms.plus(Terms.minus(last, low.orElseThrow()), 1)));
  }

  /** Where members are expected. The window of an infinite set reaches one further. */
  private Range expected(ConstraintStore store) {
    return new Range(
        low.map(term -> store.range(term).low()).orElse((long) -store.size()),
        high.map(term -> store.range(term).high()).orElse(store.size() + 1L));
  }

  private Term includes(Term number) {
    return and(
        low.map(bound -> atMost(bound, number)).orElse(TRUE),
        high.map(bound -> atMost(number, bound)).orElse(TRUE));
  }

  @Override
  public Term contains(ConstraintStore store, Sym value) {
    List<Term> ways = new ArrayList<>();
    value
        .alternatives()
        .forEach(
            (alternative, guard) -> {
              if (alternative instanceof Sym.Num number) {
                ways.add(and(guard, includes(number.term())));
              }
            });
    return or(ways);
  }

  @Override
  public List<Guarded> members(ConstraintStore store) {
    Range range = expected(store);
    if (high.isEmpty()) {
      store.markWindowed();
      range = new Range(low.isEmpty() ? range.low() - 1 : range.low(), range.high() + 1);
    } else if (range.size() > FEW && !isConstant(store)) {
      range = new Range(range.low(), range.low() + (long) MAX_NUMERALS * store.size());
      fit(store, range, low.orElseThrow(), high.get());
    } else if (range.size() > MAX_MEMBERS) {
      throw new Obstacle("an interval with too many members to list");
    } else {
      fit(store, range, low.orElseThrow(), high.get());
    }
    List<Guarded> members = new ArrayList<>();
    for (long i = range.low(); i <= range.high(); i++) {
      store.step();
      Term number = Terms.number(i);
      members.add(new Guarded(includes(number), new Sym.Num(number)));
    }
    return members;
  }

  private void fit(ConstraintStore store, Range range, Term first, Term last) {
    if (isConstant(store)) {
      store.markSize(first);
      store.markSize(last);
    } else {
      store.require(or(Terms.less(last, first), and(range.contains(first), range.contains(last))));
    }
  }

  private boolean isConstant(ConstraintStore store) {
    return high.isPresent() && store.isConstant(high.get()) && store.isConstant(low.orElseThrow());
  }

  @Override
  public Sym draw(ConstraintStore store) {
    if (count(store) <= MAX_NUMERALS
        && store.isSize(low.orElseThrow())
        && store.isSize(high.orElseThrow())) {
      return new Listed(members(store)).draw(store);
    }
    Range range = expected(store);
    Term number = store.number(new Range(range.low(), Math.max(range.low(), range.high())));
    store.require(includes(number));
    return new Sym.Num(number);
  }

  @Override
  public double count(ConstraintStore store) {
    return high.isEmpty() ? Double.POSITIVE_INFINITY : (double) expected(store).size();
  }

  @Override
  public boolean isListable(ConstraintStore store) {
    return isConstant(store) && count(store) <= FEW;
  }

  @Override
  Value describe(Decoder decoder) {
    if (high.isEmpty()) {
      return low.isEmpty() ? Values.INT : Values.NAT;
    }
    return decoder.apply(
        Op.INTERVAL, List.of(decoder.number(low.orElseThrow()), decoder.number(high.get())));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Integers integers
        && low.equals(integers.low)
        && high.equals(integers.high);
  }

  @Override
  public int hashCode() {
    return Objects.hash(low, high);
  }
}

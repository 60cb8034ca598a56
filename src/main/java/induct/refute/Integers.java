package induct.refute;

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
final class Integers extends SymSet {
  static final Integers NAT = new Integers(Optional.of(Terms.ZERO), Optional.empty());
  static final Integers INT = new Integers(Optional.empty(), Optional.empty());

  /** From an interval of at most this size, a member is drawn as a choice among numerals. */
  private static final int MAX_NUMERALS = 16;

  private final Optional<Term> low;
  private final Optional<Term> high;

  private Integers(Optional<Term> low, Optional<Term> high) {
    this.low = low;
    this.high = high;
  }

  static Integers interval(Term low, Term high) {
    return new Integers(Optional.of(low), Optional.of(high));
  }

  /** The number of members of an interval. */
  Optional<Term> cardinality() {
    return high.map(
        last -> Terms.max(Terms.ZERO, Terms.plus(Terms.minus(last, low.orElseThrow()), 1)));
  }

  /** Where members are expected. The window of an infinite set reaches one further. */
  private Range expected(Context context) {
    return new Range(
        low.map(term -> context.range(term).low()).orElse((long) -context.size()),
        high.map(term -> context.range(term).high()).orElse(context.size() + 1L));
  }

  private Term includes(Term number) {
    return and(
        low.map(bound -> atMost(bound, number)).orElse(TRUE),
        high.map(bound -> atMost(number, bound)).orElse(TRUE));
  }

  @Override
  Term contains(Context context, Sym value) {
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
  List<Guarded> members(Context context) {
    Range range = expected(context);
    if (high.isEmpty()) {
      context.markWindowed();
      range = new Range(low.isEmpty() ? range.low() - 1 : range.low(), range.high() + 1);
    } else if (range.size() > FEW && !isConstant(context)) {
      range = new Range(range.low(), range.low() + (long) MAX_NUMERALS * context.size());
      fit(context, range, low.orElseThrow(), high.get());
    } else if (range.size() > MAX_MEMBERS) {
      throw new Obstacle("an interval with too many members to list");
    } else {
      fit(context, range, low.orElseThrow(), high.get());
    }
    List<Guarded> members = new ArrayList<>();
    for (long i = range.low(); i <= range.high(); i++) {
      context.step();
      Term number = Terms.number(i);
      members.add(new Guarded(includes(number), new Sym.Num(number)));
    }
    return members;
  }

  private void fit(Context context, Range range, Term first, Term last) {
    if (isConstant(context)) {
      context.markSize(first);
      context.markSize(last);
    } else {
      context.require(
          or(Terms.less(last, first), and(range.contains(first), range.contains(last))));
    }
  }

  private boolean isConstant(Context context) {
    return high.isPresent()
        && context.isConstant(high.get())
        && context.isConstant(low.orElseThrow());
  }

  @Override
  Sym draw(Context context) {
    if (count(context) <= MAX_NUMERALS
        && context.isSize(low.orElseThrow())
        && context.isSize(high.orElseThrow())) {
      return new Listed(members(context)).draw(context);
    }
    Range range = expected(context);
    Term number = context.number(new Range(range.low(), Math.max(range.low(), range.high())));
    context.require(includes(number));
    return new Sym.Num(number);
  }

  @Override
  double count(Context context) {
    return high.isEmpty() ? Double.POSITIVE_INFINITY : (double) expected(context).size();
  }

  @Override
  boolean isListable(Context context) {
    return isConstant(context) && count(context) <= FEW;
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

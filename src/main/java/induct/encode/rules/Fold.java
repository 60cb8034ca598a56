package induct.encode.rules;

import static induct.logic.Terms.and;

import induct.encode.core.Env;
import induct.encode.core.Sym;
import induct.encode.core.SymSet;
import induct.encode.rules.Descent.Pick;
import induct.encode.rules.Descent.Stop;
import induct.encode.rules.Recurrence.Measure;
import induct.logic.Sort;
import induct.logic.Term;
import induct.logic.Terms;
import induct.spec.Expr;
import induct.spec.Local;
import induct.spec.Op;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A recursion that takes the items of a set, a sequence or an interval one at a time and joins
 * something of each by {@code +} or {@code \cup}. The order then makes no difference, and the
 * result has a closed form.
 *
 * @param base the result where it stops, in terms of the number or of the item that is left
 * @param addends what is joined, in terms of the item
 */
record Fold(
    Recurrence recurrence,
    Op join,
    Stop stop,
    Pick pick,
    Expr base,
    Local item,
    List<Addend> addends) {
  /** A term that is joined, or subtracted, for the items that pass the guards. */
  record Addend(List<Expr> guards, Expr term, boolean subtracted) {
    List<Expr> parts() {
      return Stream.concat(guards.stream(), Stream.of(term)).toList();
    }

    Sym value(Rules rules, Env env, Sym neutral) {
      Term counts = rules.interpreter.formula(new Expr.Builtin(Op.AND, guards, term.span()), env);
      return rules.cases.branch(counts, () -> rules.interpreter.value(term, env), () -> neutral);
    }
  }

  /**
   * What is folded.
   *
   * @param ends that the recursion comes to its base
   * @param left the item that the base reads, if any
   */
  private record Items(Term ends, SymSet indices, UnaryOperator<Sym> at, Supplier<Sym> left) {}

  /**
   * Whether the domain of a function holds the rest of each of its members at which it does not
   * stop.
   */
  boolean staysIn(SymSet domain) {
    if (recurrence.measure() != Measure.NUMBER) {
      return stop.limit().signum() == 0
          && (recurrence.measure() == Measure.SET
              ? domain instanceof SymSet.Powerset
              : domain instanceof SymSet.SequenceSet);
    }
    Term low = domain instanceof SymSet.Interval interval ? interval.low() : Terms.ZERO;
    Term limit = Terms.number(stop.limit());
    return (domain instanceof SymSet.Interval || Sym.SAME.equivalent(domain, Arithmetic.NAT))
        && (stop.orLess() ? Terms.atMost(low, limit) : Terms.equal(low, limit)).isTrue();
  }

  /**
   * That a function on this domain, which it {@link #staysIn}, comes to its base from every
   * argument.
   */
  Term endsOn(Rules rules, SymSet domain) {
    return domain instanceof SymSet.Powerset subsets
        ? canTakeAll(rules, subsets.base())
        : Terms.TRUE;
  }

  private Term canTakeAll(Rules rules, SymSet set) {
    return and(
        rules.finiteness.finite(set),
        pick == Pick.EXTREME ? rules.sets.isSubset(set, Arithmetic.INT) : Terms.TRUE);
  }

  /** The closed form where the items are finitely many and, for a sum, everything is an integer. */
  Sym value(Rules rules, List<Sym> arguments, Env env, Supplier<Sym> otherwise) {
    Items items = items(rules, arguments.get(recurrence.measured()));
    return rules.cases.branch(
        rules.path.establish(items.ends()),
        () -> {
          Sym start =
              arguments.size() == 1
                  ? rules.interpreter.value(base, env.with(item, items.left().get()))
                  : arguments.get(1 - recurrence.measured());
          Function<Sym, Env> at = index -> env.with(item, items.at().apply(index));
          return join == Op.CUP
              ? union(rules, start, items.indices(), at)
              : sum(rules, start, items.indices(), at, otherwise);
        },
        otherwise);
  }

  private Items items(Rules rules, Sym argument) {
    Term limit = Terms.number(stop.limit());
    return switch (recurrence.measure()) {
      case SET ->
          new Items(
              canTakeAll(rules, rules.sets.of(argument)),
              rules.sets.of(argument),
              member -> member,
              () -> argument);
      case SEQUENCE -> {
        Sequences.Extent extent = rules.sequences.extent(argument);
        boolean leavesOne = stop.limit().signum() > 0;
        Term length = extent.length();
        yield new Items(
            and(extent.isSequence(), leavesOne ? Terms.atMost(limit, length) : Terms.TRUE),
            pick == Pick.LAST
                ? new SymSet.Interval(Terms.plus(limit, 1), length, !leavesOne)
                : new SymSet.Interval(Terms.ONE, Terms.minus(length, limit), !leavesOne),
            index -> rules.functions.at(argument, index),
            () ->
                leavesOne
                    ? rules.functions.at(argument, Sym.of(pick == Pick.LAST ? Terms.ONE : length))
                    : argument);
      }
      case NUMBER -> {
        Layouts.Fit number = rules.layouts.fit(Sort.INT, argument);
        Term reaches = Terms.atMost(limit, number.leaf());
        yield new Items(
            and(number.guard(), stop.orLess() ? Terms.TRUE : reaches),
            new SymSet.Interval(Terms.plus(limit, 1), number.leaf(), false),
            index -> index,
            () -> Sym.of(stop.orLess() ? Terms.ite(reaches, limit, number.leaf()) : limit));
      }
    };
  }

  private Sym union(Rules rules, Sym start, SymSet indices, Function<Sym, Env> at) {
    SymSet all = rules.sets.of(start);
    for (Addend addend : addends) {
      all =
          rules.sets.union(
              all,
              new SymSet.Flattened(
                  new SymSet.Image(
                      indices, index -> addend.value(rules, at.apply(index), SymSet.EMPTY))));
    }
    return all;
  }

  private Sym sum(
      Rules rules, Sym start, SymSet indices, Function<Sym, Env> at, Supplier<Sym> otherwise) {
    BiFunction<Addend, Sym, Layouts.Fit> number =
        (addend, index) ->
            rules.layouts.fit(Sort.INT, addend.value(rules, at.apply(index), Sym.of(Terms.ZERO)));
    Layouts.Fit first = rules.layouts.fit(Sort.INT, start);
    Term numbers =
        rules.members.forall(
            indices,
            index ->
                and(
                    addends.stream()
                        .map(each -> rules.path.establish(number.apply(each, index).guard()))
                        .toList()));
    Function<Sym, Term> weight =
        index -> {
          Term total = Terms.ZERO;
          for (Addend addend : addends) {
            Term value = number.apply(addend, index).leaf();
            total = addend.subtracted() ? Terms.minus(total, value) : Terms.plus(total, value);
          }
          return total;
        };
    return rules.cases.branch(
        and(first.guard(), numbers),
        () -> Sym.of(Terms.plus(first.leaf(), rules.sums.of(indices, weight))),
        otherwise);
  }
}

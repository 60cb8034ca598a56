package induct.encode.rules;

import static induct.logic.Terms.and;

import induct.encode.core.Env;
import induct.encode.core.Sym;
import induct.encode.core.SymSet;
import induct.encode.rules.Recurrence.Measure;
import induct.logic.Sort;
import induct.logic.Term;
import induct.logic.Terms;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Local;
import induct.spec.Op;
import induct.spec.Substitution;
import induct.spec.Usage;
import java.math.BigInteger;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A recursion that takes the items of a set, a sequence or {@code 1..n} one at a time and joins
 * something of each by {@code +} or {@code \cup}. The order then makes no difference, and the
 * result has a closed form.
 *
 * @param term what is joined, in terms of the item
 */
record Fold(Recurrence recurrence, Op join, Expr base, Local item, Expr term) {

  static Optional<Fold> of(Recurrence recurrence, Usage.Finder usages) {
    List<Expr> parts = Exprs.operands(recurrence.body(), Op.IF);
    if (parts.isEmpty()) {
      return Optional.empty();
    }
    boolean negated = Exprs.is(parts.get(0), Op.NOT);
    Expr base = parts.get(negated ? 2 : 1);
    if (!isEmptyTest(negated ? Exprs.children(parts.get(0)).get(0) : parts.get(0), recurrence)) {
      return Optional.empty();
    }
    Local item = new Local("item");
    Expr step =
        Substitution.rewrite(
            parts.get(negated ? 1 : 2),
            expr ->
                isItem(expr, recurrence)
                    ? Optional.of(Exprs.ref(item, expr.span()))
                    : Optional.empty());
    Optional<Fold> fold =
        recurrence.parameters().size() == 1
            ? joinedAfter(recurrence, base, item, step)
            : accumulated(recurrence, base, item, step);
    return fold.filter(
        found -> {
          Set<Local> free = new HashSet<>(usages.of(found.term).locals());
          free.addAll(recurrence.parameters().size() == 1 ? usages.of(base).locals() : Set.of());
          return !free.contains(recurrence.self())
              && Collections.disjoint(free, recurrence.parameters())
              && Recurrence.subexpressions(step).stream()
                  .noneMatch(
                      expr -> Exprs.is(expr, Op.PRIME) && usages.of(expr).locals().contains(item));
        });
  }

  /** {@code term + self(rest)}. */
  private static Optional<Fold> joinedAfter(
      Recurrence recurrence, Expr base, Local item, Expr step) {
    return split(
            step,
            operand ->
                Exprs.isLocal(operand, recurrence.self())
                    && isRest(Exprs.children(operand).get(0), recurrence, item))
        .map(term -> new Fold(recurrence, ((Expr.Builtin) step).op(), base, item, term));
  }

  /** {@code self(rest, total + term)}, with the total as the base. */
  private static Optional<Fold> accumulated(
      Recurrence recurrence, Expr base, Local item, Expr step) {
    int other = 1 - recurrence.measured();
    if (recurrence.parameters().size() != 2
        || !Exprs.isLocal(step, recurrence.self())
        || !Exprs.isLocal(base, recurrence.parameters().get(other))
        || !isRest(Exprs.children(step).get(recurrence.measured()), recurrence, item)) {
      return Optional.empty();
    }
    Expr total = Exprs.children(step).get(other);
    return split(total, operand -> Exprs.isLocal(operand, recurrence.parameters().get(other)))
        .map(term -> new Fold(recurrence, ((Expr.Builtin) total).op(), base, item, term));
  }

  /** The other operand of a sum or a union, one of whose operands passes the test. */
  private static Optional<Expr> split(Expr joined, Predicate<Expr> isRemainder) {
    List<Expr> operands =
        Exprs.is(joined, Op.PLUS) || Exprs.is(joined, Op.CUP) ? Exprs.children(joined) : List.of();
    return IntStream.range(0, operands.size())
        .filter(i -> isRemainder.test(operands.get(i)))
        .mapToObj(i -> operands.get(1 - i))
        .findFirst();
  }

  private static boolean isEmptyTest(Expr test, Recurrence recurrence) {
    List<Expr> sides = Exprs.operands(test, Op.EQUAL);
    Local parameter = recurrence.measuredParameter();
    if (sides.isEmpty()) {
      return false;
    }
    Expr empty = sides.get(1);
    boolean whole = Exprs.isLocal(sides.get(0), parameter);
    return switch (recurrence.measure()) {
      case SET -> whole && Exprs.is(empty, Op.SET) && Exprs.children(empty).isEmpty();
      case NUMBER -> whole && isNumber(empty, 0);
      case SEQUENCE ->
          (whole && Exprs.is(empty, Op.TUPLE) && Exprs.children(empty).isEmpty())
              || (isApplied(sides.get(0), Op.LEN, parameter) && isNumber(empty, 0));
    };
  }

  private static boolean isItem(Expr expr, Recurrence recurrence) {
    Local parameter = recurrence.measuredParameter();
    return switch (recurrence.measure()) {
      case SET ->
          expr instanceof Expr.Binder choice
              && choice.binding() == Expr.Binding.CHOOSE
              && choice
                  .bounds()
                  .get(0)
                  .set()
                  .filter(set -> Exprs.isLocal(set, parameter))
                  .isPresent()
              && choice.body() instanceof Expr.Bool always
              && always.value();
      case NUMBER -> Exprs.isLocal(expr, parameter);
      case SEQUENCE ->
          isApplied(expr, Op.HEAD, parameter)
              || (isApplied(expr, Op.APPLY, parameter) && isNumber(Exprs.children(expr).get(1), 1));
    };
  }

  private static boolean isRest(Expr expr, Recurrence recurrence, Local item) {
    Local parameter = recurrence.measuredParameter();
    return switch (recurrence.measure()) {
      case SET ->
          isApplied(expr, Op.SET_MINUS, parameter)
              && Exprs.operands(Exprs.children(expr).get(1), Op.SET).size() == 1
              && isApplied(Exprs.children(expr).get(1), Op.SET, item);
      case NUMBER -> isApplied(expr, Op.MINUS, item) && isNumber(Exprs.children(expr).get(1), 1);
      case SEQUENCE -> isApplied(expr, Op.TAIL, parameter);
    };
  }

  private static boolean isApplied(Expr expr, Op op, Local first) {
    return !Exprs.operands(expr, op).isEmpty() && Exprs.isLocal(Exprs.children(expr).get(0), first);
  }

  private static boolean isNumber(Expr expr, int value) {
    return expr instanceof Expr.Int number && number.value().equals(BigInteger.valueOf(value));
  }

  /** Whether the domain of a function holds the rest of each of its members. */
  boolean staysIn(SymSet domain) {
    return switch (recurrence.measure()) {
      case SET -> domain instanceof SymSet.Powerset;
      case SEQUENCE -> domain instanceof SymSet.SequenceSet;
      case NUMBER ->
          Sym.SAME.equivalent(domain, Arithmetic.NAT)
              || (domain instanceof SymSet.Interval interval && interval.low().equals(Terms.ZERO));
    };
  }

  /** The closed form where the items are finitely many and, for a sum, everything is an integer. */
  Sym value(Rules rules, List<Sym> arguments, Env env, Supplier<Sym> otherwise) {
    Sym argument = arguments.get(recurrence.measured());
    Sym start =
        arguments.size() == 1
            ? rules.interpreter.value(base, env)
            : arguments.get(1 - recurrence.measured());
    Term ends =
        switch (recurrence.measure()) {
          case SET -> rules.finiteness.finite(rules.sets.of(argument));
          case SEQUENCE -> rules.sequences.extent(argument).isSequence();
          case NUMBER -> rules.sets.contains(Arithmetic.NAT, argument);
        };
    SymSet indices =
        switch (recurrence.measure()) {
          case SET -> rules.sets.of(argument);
          case SEQUENCE -> SymSet.Interval.indices(rules.sequences.extent(argument).length());
          case NUMBER ->
              new SymSet.Interval(Terms.ONE, rules.layouts.fit(Sort.INT, argument).leaf(), false);
        };
    UnaryOperator<Sym> joined =
        index ->
            rules.interpreter.value(
                term,
                env.with(
                    item,
                    recurrence.measure() == Measure.SEQUENCE
                        ? rules.functions.at(argument, index)
                        : index));
    return rules.cases.branch(
        rules.path.establish(ends),
        () -> {
          if (join == Op.CUP) {
            return rules.sets.union(
                rules.sets.of(start), new SymSet.Flattened(new SymSet.Image(indices, joined)));
          }
          Layouts.Fit first = rules.layouts.fit(Sort.INT, start);
          Term numbers =
              and(
                  first.guard(),
                  rules.members.forall(
                      indices,
                      index ->
                          rules.path.establish(
                              rules.layouts.fit(Sort.INT, joined.apply(index)).guard())));
          return rules.cases.branch(
              numbers,
              () ->
                  Sym.of(
                      Terms.plus(
                          first.leaf(),
                          rules.sums.of(
                              indices,
                              index -> rules.layouts.fit(Sort.INT, joined.apply(index)).leaf()))),
              otherwise);
        },
        otherwise);
  }
}

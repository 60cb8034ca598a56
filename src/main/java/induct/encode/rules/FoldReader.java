package induct.encode.rules;

import induct.encode.rules.Descent.Pick;
import induct.encode.rules.Descent.Stop;
import induct.encode.rules.Recurrence.Measure;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Fingerprints;
import induct.spec.Local;
import induct.spec.Op;
import induct.spec.Substitution;
import induct.spec.Usage;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Recognises a {@link Fold} in the text of a recursion. */
final class FoldReader {
  private final Recurrence recurrence;
  private final Usage.Finder usages;
  private final Descent descent;
  private final Local item = new Local("item");

  /** Every way in which the text names an item or drops one. A fold has only one. */
  private final Set<Pick> picks = EnumSet.noneOf(Pick.class);

  private final Set<String> choices = new HashSet<>();
  private final Set<Op> joins = EnumSet.noneOf(Op.class);
  private final List<Fold.Addend> addends = new ArrayList<>();

  private FoldReader(Recurrence recurrence, Usage.Finder usages) {
    this.recurrence = recurrence;
    this.usages = usages;
    this.descent = new Descent(recurrence);
  }

  static Optional<Fold> read(Recurrence recurrence, Usage.Finder usages) {
    FoldReader reader = new FoldReader(recurrence, usages);
    List<Expr> parts = Exprs.operands(recurrence.body(), Op.IF);
    return parts.isEmpty() || recurrence.parameters().size() > 2
        ? Optional.empty()
        : reader
            .descent
            .stop(parts.get(0))
            .flatMap(
                stop ->
                    reader.fold(
                        stop,
                        parts.get(stop.negated() ? 2 : 1),
                        parts.get(stop.negated() ? 1 : 2)));
  }

  private Optional<Fold> fold(Stop stop, Expr end, Expr goingOn) {
    Measure measure = recurrence.measure();
    boolean leavesOne = measure == Measure.SEQUENCE && stop.limit().equals(BigInteger.ONE);
    if (measure != Measure.NUMBER && stop.limit().signum() != 0 && !leavesOne) {
      return Optional.empty();
    }
    Expr step = withItem(goingOn, true);
    // The one item that is left is both the first and the last.
    Expr base = measure == Measure.NUMBER || leavesOne ? withItem(end, false) : end;
    boolean accumulates = recurrence.parameters().size() == 2;
    boolean shaped =
        accumulates
            ? isTotal(base) && readCalls(step, List.of())
            : readJoin(step, List.of(), this::isCall);
    if (!shaped || joins.size() != 1 || picks.size() != 1 || choices.size() > 1) {
      return Optional.empty();
    }
    List<Expr> used = new ArrayList<>(accumulates ? List.of() : List.of(base));
    addends.forEach(addend -> used.addAll(addend.parts()));
    return used.stream().allMatch(this::readsOnlyTheItem)
        ? Optional.of(
            new Fold(
                recurrence,
                joins.iterator().next(),
                stop,
                picks.iterator().next(),
                base,
                item,
                List.copyOf(addends)))
        : Optional.empty();
  }

  private Expr withItem(Expr expr, boolean noting) {
    return Substitution.rewrite(
        expr,
        part -> {
          Optional<Pick> pick = descent.pick(part);
          if (noting) {
            pick.or(() -> descent.dropped(part)).ifPresent(picks::add);
            pick.filter(Pick.EXTREME::equals)
                .ifPresent(unused -> choices.add(new Fingerprints().of(part)));
          }
          return pick.map(unused -> Exprs.ref(item, part.span()));
        });
  }

  private boolean readsOnlyTheItem(Expr expr) {
    Usage usage = usages.of(expr);
    return !usage.locals().contains(recurrence.self())
        && Collections.disjoint(usage.locals(), recurrence.parameters())
        && Recurrence.subexpressions(expr).stream()
            .noneMatch(
                part ->
                    (Exprs.is(part, Op.PRIME) || Exprs.is(part, Op.UNCHANGED))
                        && usages.of(part).locals().contains(item));
  }

  private boolean isCall(Expr expr) {
    return Exprs.isLocal(expr, recurrence.self())
        && descent.isRest(Exprs.children(expr).get(recurrence.measured()), item);
  }

  private boolean isTotal(Expr expr) {
    return Exprs.isLocal(expr, recurrence.parameters().get(1 - recurrence.measured()));
  }

  /** Reads {@code self(rest, total + term)}, in each arm of any IFs. */
  private boolean readCalls(Expr step, List<Expr> guards) {
    if (Exprs.is(step, Op.IF)) {
      return readArms(step, guards, this::readCalls);
    }
    return isCall(step)
        && readJoin(Exprs.children(step).get(1 - recurrence.measured()), guards, this::isTotal);
  }

  /** Reads what is joined to the one part that passes the test, in each arm of any IFs. */
  private boolean readJoin(Expr expr, List<Expr> guards, Predicate<Expr> isRemainder) {
    if (isRemainder.test(expr)) {
      return true;
    } else if (Exprs.is(expr, Op.IF)) {
      return readArms(expr, guards, (arm, more) -> readJoin(arm, more, isRemainder));
    } else if (Stream.of(Op.PLUS, Op.MINUS, Op.CUP).noneMatch(join -> Exprs.is(expr, join))) {
      return false;
    }
    Op op = ((Expr.Builtin) expr).op();
    List<Expr> operands = Exprs.children(expr);
    int other =
        op == Op.MINUS || Recurrence.subexpressions(operands.get(0)).stream().anyMatch(isRemainder)
            ? 1
            : 0;
    joins.add(op == Op.CUP ? op : Op.PLUS);
    addends.add(new Fold.Addend(guards, operands.get(other), op == Op.MINUS));
    return readJoin(operands.get(1 - other), guards, isRemainder);
  }

  private static boolean readArms(
      Expr choice, List<Expr> guards, BiPredicate<Expr, List<Expr>> read) {
    List<Expr> parts = Exprs.children(choice);
    Function<Expr, List<Expr>> with =
        guard -> Stream.concat(guards.stream(), Stream.of(guard)).toList();
    return read.test(parts.get(1), with.apply(parts.get(0)))
        && read.test(parts.get(2), with.apply(Exprs.not(parts.get(0))));
  }
}

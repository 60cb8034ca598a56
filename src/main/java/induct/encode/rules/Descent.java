package induct.encode.rules;

import induct.encode.rules.Recurrence.Measure;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Local;
import induct.spec.Op;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How a recursion takes the items of a set, a sequence or an interval one at a time: where it
 * stops, which item it takes, and what it goes on with.
 */
final class Descent {
  /**
   * The test that ends a recursion: that the number, the length or the size is the limit.
   *
   * @param orLess whether anything less ends it too
   * @param negated whether the test is true when it does not end
   */
  record Stop(BigInteger limit, boolean orLess, boolean negated) {}

  /** Which item is taken. Only integers have an extreme one. */
  enum Pick {
    ANY,
    EXTREME,
    FIRST,
    LAST
  }

  private final Measure measure;
  private final Local parameter;

  Descent(Recurrence recurrence) {
    this.measure = recurrence.measure();
    this.parameter = recurrence.measuredParameter();
  }

  /** Empty unless the test is one on the parameter's measure, in any spelling. */
  Optional<Stop> stop(Expr test) {
    if (Exprs.is(test, Op.NOT)) {
      return stop(Exprs.children(test).get(0))
          .map(inner -> new Stop(inner.limit, inner.orLess, !inner.negated));
    } else if (!(test instanceof Expr.Builtin) || Exprs.children(test).size() != 2) {
      return Optional.empty();
    }
    Op op = ((Expr.Builtin) test).op();
    List<Expr> sides = Exprs.children(test);
    for (int side = 0; side < 2; side++) {
      if (op == Op.EQUAL && isParameter(sides.get(side)) && isEmpty(sides.get(1 - side))) {
        return Optional.of(new Stop(BigInteger.ZERO, false, false));
      } else if (isMeasure(sides.get(side)) && sides.get(1 - side) instanceof Expr.Int number) {
        boolean mirrored = side == 1;
        BigInteger less = number.value().subtract(BigInteger.ONE);
        return switch (op) {
          case EQUAL -> Optional.of(new Stop(number.value(), false, false));
          case LESS_OR_EQUAL ->
              Optional.of(new Stop(mirrored ? less : number.value(), true, mirrored));
          case LESS -> Optional.of(new Stop(mirrored ? number.value() : less, true, mirrored));
          default -> Optional.empty();
        };
      }
    }
    return Optional.empty();
  }

  private boolean isEmpty(Expr expr) {
    return measure != Measure.NUMBER
        && Exprs.is(expr, measure == Measure.SET ? Op.SET : Op.TUPLE)
        && Exprs.children(expr).isEmpty();
  }

  private boolean isMeasure(Expr expr) {
    return switch (measure) {
      case NUMBER -> isParameter(expr);
      case SET -> isApplied(expr, Op.CARDINALITY);
      case SEQUENCE -> isApplied(expr, Op.LEN);
    };
  }

  /** Empty unless the expression is an item of the parameter. */
  Optional<Pick> pick(Expr expr) {
    return switch (measure) {
      case NUMBER -> Optional.of(Pick.LAST).filter(unused -> isParameter(expr));
      case SET ->
          expr instanceof Expr.Binder choice
                  && choice.binding() == Expr.Binding.CHOOSE
                  && isOverParameter(choice)
              ? choice(choice)
              : Optional.empty();
      case SEQUENCE -> {
        boolean indexed = isApplied(expr, Op.APPLY);
        yield isApplied(expr, Op.HEAD) || (indexed && isOne(operand(expr, 1)))
            ? Optional.of(Pick.FIRST)
            : Optional.of(Pick.LAST)
                .filter(unused -> indexed && isApplied(operand(expr, 1), Op.LEN));
      }
    };
  }

  private Optional<Pick> choice(Expr.Binder choice) {
    if (choice.body() instanceof Expr.Bool always && always.value()) {
      return Optional.of(Pick.ANY);
    }
    boolean extreme =
        choice.body() instanceof Expr.Binder all
            && all.binding() == Expr.Binding.FORALL
            && isOverParameter(all)
            && Exprs.is(all.body(), Op.LESS_OR_EQUAL)
            && Stream.of(choice, all)
                .map(binder -> binder.bounds().get(0).local())
                .allMatch(
                    local ->
                        Exprs.children(all.body()).stream()
                            .anyMatch(side -> Exprs.isLocal(side, local)));
    return Optional.of(Pick.EXTREME).filter(unused -> extreme);
  }

  private boolean isOverParameter(Expr.Binder binder) {
    return binder.bounds().size() == 1
        && binder.bounds().get(0).set().filter(this::isParameter).isPresent();
  }

  /** The end of a sequence that the expression drops, if it is the parameter without one item. */
  Optional<Pick> dropped(Expr expr) {
    if (isApplied(expr, Op.TAIL)) {
      return Optional.of(Pick.FIRST);
    } else if (!isApplied(expr, Op.SUB_SEQ)) {
      return Optional.empty();
    }
    Expr from = operand(expr, 1);
    Expr to = operand(expr, 2);
    if (from instanceof Expr.Int second
        && second.value().equals(BigInteger.TWO)
        && isApplied(to, Op.LEN)) {
      return Optional.of(Pick.FIRST);
    }
    boolean shorter =
        Exprs.is(to, Op.MINUS) && isApplied(operand(to, 0), Op.LEN) && isOne(operand(to, 1));
    return Optional.of(Pick.LAST).filter(unused -> isOne(from) && shorter);
  }

  /**
   * Whether the expression, in which the local stands for the item, is the parameter without that.
   */
  boolean isRest(Expr expr, Local item) {
    return switch (measure) {
      case SET ->
          isApplied(expr, Op.SET_MINUS)
              && Exprs.operands(operand(expr, 1), Op.SET).size() == 1
              && Exprs.isLocal(operand(operand(expr, 1), 0), item);
      case NUMBER ->
          Exprs.is(expr, Op.MINUS)
              && Exprs.isLocal(operand(expr, 0), item)
              && isOne(operand(expr, 1));
      case SEQUENCE -> dropped(expr).isPresent();
    };
  }

  private boolean isParameter(Expr expr) {
    return Exprs.isLocal(expr, parameter);
  }

  private boolean isApplied(Expr expr, Op op) {
    return !Exprs.operands(expr, op).isEmpty() && isParameter(operand(expr, 0));
  }

  private static Expr operand(Expr expr, int position) {
    return Exprs.children(expr).get(position);
  }

  private static boolean isOne(Expr expr) {
    return expr instanceof Expr.Int number && number.value().equals(BigInteger.ONE);
  }
}

package induct.eval;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import induct.eval.run.Evaluator;
import induct.eval.run.Scene;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Local;
import induct.spec.Op;
import induct.spec.Span;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Holds quantifiers over all integers against plain loops. With offsets of at most 2 the innermost
 * loop must reach 5 beyond the one around it, and each loop further out twice as far again.
 */
class IntegerQuantifiersTest {
  private static final List<Integer> REACH = List.of(22, 33, 39);

  /** A formula, and its truth for given values of the locals, outermost first. */
  private record Formula(Expr expr, Predicate<int[]> holds) {}

  private record Sum(Expr expr, ToIntFunction<int[]> value) {}

  private final Random random = new Random(1);

  @Test
  void nestedQuantifiersAgreeWithLoops() {
    int truths = 0;
    for (int i = 0; i < 300; i++) {
      Formula formula = quantified(List.of());
      boolean expected = formula.holds().test(new int[REACH.size()]);
      assertThat(new Evaluator(Map.of()).holds(formula.expr(), Scene.NONE))
          .as("formula %d", i)
          .isEqualTo(expected);
      truths += expected ? 1 : 0;
    }
    assertThat(truths).isBetween(75, 225);
  }

  private Formula quantified(List<Local> outer) {
    Local local = new Local("n");
    Formula body = formula(ImmutableList.<Local>builder().addAll(outer).add(local).build(), 2);
    boolean all = random.nextBoolean();
    int reach = REACH.get(outer.size());
    return new Formula(
        Exprs.quantify(
            all ? Expr.Binding.FORALL : Expr.Binding.EXISTS,
            List.of(new Expr.Bound(local, Optional.of(of(Op.INT)))),
            body.expr()),
        values -> {
          IntPredicate decisive =
              n -> {
                values[outer.size()] = n;
                return body.holds().test(values) != all;
              };
          return IntStream.rangeClosed(-reach, reach).anyMatch(decisive) != all;
        });
  }

  private Formula formula(List<Local> locals, int depth) {
    if (locals.size() < REACH.size() && random.nextInt(5) == 0) {
      return quantified(locals);
    } else if (depth == 0) {
      Sum a = sum(locals);
      Sum b = sum(locals);
      boolean less = random.nextBoolean();
      return new Formula(
          of(less ? Op.LESS : Op.EQUAL, a.expr(), b.expr()),
          v ->
              Integer.compare(a.value().applyAsInt(v), b.value().applyAsInt(v)) == (less ? -1 : 0));
    }
    Formula a = formula(locals, depth - 1);
    Formula b = formula(locals, depth - 1);
    return switch (random.nextInt(3)) {
      case 0 -> new Formula(of(Op.AND, a.expr(), b.expr()), a.holds().and(b.holds()));
      case 1 -> new Formula(of(Op.OR, a.expr(), b.expr()), a.holds().or(b.holds()));
      default -> new Formula(of(Op.IMPLIES, a.expr(), b.expr()), a.holds().negate().or(b.holds()));
    };
  }

  private Sum sum(List<Local> locals) {
    int index = random.nextInt(locals.size() + 1);
    int offset = random.nextInt(5) - 2;
    Expr number = new Expr.Int(BigInteger.valueOf(offset), Span.NONE);
    return index == locals.size()
        ? new Sum(number, values -> offset)
        : new Sum(
            of(Op.PLUS, Exprs.ref(locals.get(index), Span.NONE), number),
            values -> values[index] + offset);
  }

  private static Expr of(Op op, Expr... operands) {
    return Exprs.of(op, Span.NONE, operands);
  }
}

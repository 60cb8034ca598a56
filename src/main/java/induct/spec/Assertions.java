package induct.spec;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** TLC's {@code Assert}, which is also what PlusCal makes of {@code assert}. */
public final class Assertions {
  private Assertions() {}

  /** A failed assertion has an unspecified value, like a CASE without an arm. */
  public static Expr of(Expr condition, Span span) {
    return new Expr.Case(
        List.of(new Expr.Arm(condition, new Expr.Bool(true, span))), Optional.empty(), span);
  }

  /**
   * The value, once operands that have no bearing on it are evaluated. Only those with assertions
   * are kept.
   */
  public static Expr after(List<Expr> operands, Expr value) {
    Expr result = value;
    for (Expr operand : operands) {
      if (Exprs.reachable(operand, Definition::isDefined).stream()
          .anyMatch(Assertions::isAssertion)) {
        result =
            Exprs.of(
                Op.IF,
                value.span(),
                Exprs.of(Op.EQUAL, operand.span(), operand, operand),
                result,
                result);
      }
    }
    return result;
  }

  /**
   * The assertions that the formulas reach, one for each place. No proof of an invariant says that
   * they hold.
   */
  public static List<Named> in(List<Expr> formulas) {
    Expr all = new Expr.Builtin(Op.AND, formulas, Span.NONE);
    Map<Span, Named> byPlace = new LinkedHashMap<>();
    for (Expr part : Exprs.reachable(all, definition -> true)) {
      if (isAssertion(part)) {
        String name = "assert " + Exprs.children(part).get(0).span().label();
        byPlace.putIfAbsent(part.span(), new Named(name, part, part.span()));
      }
    }
    return byPlace.values().stream()
        .sorted(
            Comparator.comparing((Named each) -> each.span().source().path())
                .thenComparingInt(each -> each.span().line()))
        .toList();
  }

  /**
   * Recognises the result of {@link #of}: only there does an arm's value have the span of the whole
   * CASE.
   */
  static boolean isAssertion(Expr expr) {
    return expr instanceof Expr.Case cases
        && cases.arms().size() == 1
        && cases.arms().get(0).value().equals(new Expr.Bool(true, cases.span()));
  }
}

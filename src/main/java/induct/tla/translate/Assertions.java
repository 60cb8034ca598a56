package induct.tla.translate;

import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.NotChecked;
import induct.spec.Op;
import induct.spec.Span;
import induct.tla.parse.Places;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** TLC's {@code Assert}, which is also what PlusCal makes of {@code assert}. */
public final class Assertions {
  private Assertions() {}

  /** A failed assertion has an unspecified value, like a CASE without an arm. */
  static Expr of(Expr condition, Span span) {
    return new Expr.Case(
        List.of(new Expr.Arm(condition, new Expr.Bool(true, span))), Optional.empty(), span);
  }

  /** The assertions that the formulas reach. No proof of an invariant says that they hold. */
  public static List<NotChecked> in(List<Expr> formulas) {
    Expr all = new Expr.Builtin(Op.AND, formulas, Span.NONE);
    return Exprs.reachable(all, definition -> true).stream()
        .filter(Assertions::isAssertion)
        .map(
            assertion ->
                new NotChecked(
                    "assert " + Places.label(Exprs.children(assertion).get(0).span()),
                    assertion.span(),
                    NotChecked.Reason.ASSERTION))
        .distinct()
        .sorted(
            Comparator.comparing((NotChecked each) -> each.place().source().path())
                .thenComparingInt(each -> each.place().line()))
        .toList();
  }

  /**
   * Recognises the result of {@link #of}: only there does an arm's value have the span of the whole
   * CASE.
   */
  private static boolean isAssertion(Expr expr) {
    return expr instanceof Expr.Case cases
        && cases.arms().size() == 1
        && cases.arms().get(0).value().equals(new Expr.Bool(true, cases.span()));
  }
}

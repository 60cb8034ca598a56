package induct.tla;

import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.NotChecked;
import induct.spec.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** TLC's {@code Assert}, which is also what PlusCal makes of {@code assert}. */
final class Assertions {
  private Assertions() {}

  /** A failed assertion has an unspecified value, like a CASE without an arm. */
  static Expr of(Expr condition, Span span) {
    return new Expr.Case(
        List.of(new Expr.Arm(condition, new Expr.Bool(true, span))), Optional.empty(), span);
  }

  /** The assertions that the formulas reach. No proof of an invariant says that they hold. */
  static List<NotChecked> in(List<Expr> formulas) {
    List<NotChecked> found = new ArrayList<>();
    Set<Expr> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Expr> pending = new ArrayDeque<>(formulas);
    while (!pending.isEmpty()) {
      Expr expr = pending.pop();
      if (seen.add(expr)) {
        pending.addAll(Exprs.children(expr));
        if (expr instanceof Expr.Call call) {
          pending.add(call.definition().body());
        } else if (expr instanceof Expr.Case cases && isAssertion(cases)) {
          String condition = Places.label(cases.arms().get(0).guard().span());
          found.add(
              new NotChecked("assert " + condition, cases.span(), NotChecked.Reason.ASSERTION));
        }
      }
    }
    return found.stream()
        .distinct()
        .sorted(
            Comparator.comparing((NotChecked each) -> each.place().source().path())
                .thenComparingInt(each -> each.place().line()))
        .toList();
  }

  /** In a CASE that somebody wrote, the value of an arm has a place of its own. */
  private static boolean isAssertion(Expr.Case cases) {
    return cases.arms().size() == 1
        && cases.arms().get(0).value().equals(new Expr.Bool(true, cases.span()));
  }
}

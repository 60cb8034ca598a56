package induct.encode.rules;

import static induct.logic.Terms.and;
import static induct.logic.Terms.implies;

import induct.encode.core.Env;
import induct.encode.core.Sym;
import induct.encode.core.SymSet;
import induct.logic.Term;
import induct.logic.Terms;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Local;
import induct.spec.Op;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Finds the recursive calls in a body, each with the guards and binders that it stands under. */
final class RecursiveCalls {
  private final Rules rules;
  private final Local self;

  RecursiveCalls(Rules rules, Local self) {
    this.rules = rules;
    this.self = self;
  }

  /**
   * The claim holds at each recursive call that the value of the expression can depend on. Guards
   * and arguments that themselves recurse are not relied on.
   *
   * @param unclear stands for the calls that cannot be looked at
   */
  Term atCalls(Expr expr, Env inner, Function<List<Sym>, Term> claim, Term unclear) {
    Interpreter interpreter = rules.interpreter;
    List<Expr> children = Exprs.children(expr);
    if (!recurses(expr)) {
      return Terms.TRUE;
    } else if (Exprs.isLocal(expr, self)) {
      return children.stream().anyMatch(this::recurses)
          ? unclear
          : claim.apply(children.stream().map(child -> interpreter.value(child, inner)).toList());
    } else if (expr instanceof Expr.Binder binder
        && children.subList(0, children.size() - 1).stream().noneMatch(this::recurses)) {
      return underBounds(
          binder.bounds(), inner, inner, bound -> atCalls(binder.body(), bound, claim, unclear));
    } else if (expr instanceof Expr.Call
        || expr instanceof Expr.Lambda
        || expr instanceof Expr.RecursiveFunction
        || Exprs.is(expr, Op.PRIME)
        || Exprs.is(expr, Op.UNCHANGED)
        || Exprs.is(expr, Op.ENABLED)) {
      return unclear;
    }
    List<Term> claims = new ArrayList<>();
    for (int i = 0; i < children.size(); i++) {
      Expr child = children.get(i);
      if (recurses(child)) {
        Term guard =
            and(
                guardsOf(expr, i).stream()
                    .filter(test -> !recurses(test))
                    .map(test -> interpreter.formula(test, inner))
                    .toList());
        List<Expr.Bound> anything =
            Exprs.bound(expr).stream()
                .map(local -> new Expr.Bound(local, Optional.empty()))
                .toList();
        claims.add(
            implies(
                guard,
                rules.path.under(
                    guard,
                    () ->
                        underBounds(
                            anything,
                            inner,
                            inner,
                            bound -> atCalls(child, bound, claim, unclear)))));
      }
    }
    return and(claims);
  }

  /** Formulas that hold wherever this operand matters. */
  private static List<Expr> guardsOf(Expr expr, int operand) {
    List<Expr> children = Exprs.children(expr);
    if (Exprs.is(expr, Op.AND) || Exprs.is(expr, Op.IMPLIES)) {
      return children.subList(0, operand);
    } else if (Exprs.is(expr, Op.OR)) {
      return children.subList(0, operand).stream().map(Exprs::not).toList();
    } else if (Exprs.is(expr, Op.IF) && operand > 0) {
      return List.of(operand == 1 ? children.get(0) : Exprs.not(children.get(0)));
    } else if (expr instanceof Expr.Case cases && operand == 2 * cases.arms().size()) {
      return cases.arms().stream().map(arm -> Exprs.not(arm.guard())).toList();
    }
    return expr instanceof Expr.Case && operand % 2 == 1
        ? List.of(children.get(operand - 1))
        : List.of();
  }

  private Term underBounds(
      List<Expr.Bound> bounds, Env outer, Env inner, Function<Env, Term> claim) {
    if (bounds.isEmpty()) {
      return claim.apply(inner);
    }
    Expr.Bound first = bounds.get(0);
    SymSet set =
        first.set().map(expr -> rules.interpreter.set(expr, outer)).orElse(SymSet.EVERYTHING);
    return rules.members.forall(
        set,
        x ->
            underBounds(
                bounds.subList(1, bounds.size()), outer, inner.with(first.local(), x), claim));
  }

  private boolean recurses(Expr expr) {
    return rules.usages.of(expr).locals().contains(self);
  }
}

package induct.spec;

import java.util.List;
import java.util.Optional;

/** An action, and the subscript that a step may keep instead: {@code [A]_v}, or just A. */
public record SubscriptedAction(Expr action, Optional<Expr> subscript) {
  /** Reads {@code A \/ UNCHANGED v} as {@code [A]_v}. */
  public static SubscriptedAction of(Expr formula) {
    List<Expr> disjuncts = Exprs.operands(formula, Op.OR);
    return disjuncts.size() == 2 && Exprs.is(disjuncts.get(1), Op.UNCHANGED)
        ? new SubscriptedAction(
            disjuncts.get(0), Optional.of(Exprs.operands(disjuncts.get(1), Op.UNCHANGED).get(0)))
        : new SubscriptedAction(formula, Optional.empty());
  }

  /** Whether a step that does not take the action changes no variable. */
  public boolean keepsAll(List<Variable> variables) {
    return subscript.isEmpty() || Branches.keepsAll(subscript.get(), variables);
  }

  public Expr formula() {
    return subscript
        .map(
            kept ->
                Exprs.of(Op.OR, action.span(), action, Exprs.of(Op.UNCHANGED, kept.span(), kept)))
        .orElse(action);
  }
}

package induct.tla.translate;

import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Local;
import induct.spec.Op;
import induct.spec.Substitution;
import induct.tla.parse.ModuleFinder.Provenance;
import induct.tla.parse.Modules;
import java.util.List;
import tla2sany.semantic.SymbolNode;
import util.UniqueString;

/**
 * {@code ApaFoldSet} joins members in a certain order, which is hard to reason about. In a sum or a
 * union the order makes no difference, so the stand-in has a plainer fold for those.
 */
final class UnorderedFolds {
  private UnorderedFolds() {}

  /** The definition to call for these arguments: the plainer fold if it fits, else this one. */
  static SymbolNode plainest(SymbolNode definition, List<Expr> arguments, Modules modules) {
    return modules
        .home(definition)
        .filter(module -> module.origin() == Provenance.STAND_IN)
        .filter(module -> definition.getName().equals("ApaFoldSet"))
        .filter(module -> arguments.get(0) instanceof Expr.Lambda step && isSumOrUnion(step))
        .map(module -> module.node().getContext())
        .map(context -> context.getSymbol(UniqueString.uniqueStringOf("FoldInAnyOrder")))
        .orElse(definition);
  }

  /** Whether the step joins the result so far with something that does not depend on it. */
  private static boolean isSumOrUnion(Expr.Lambda step) {
    Expr body = step.body();
    while (body instanceof Expr.Call call && !call.definition().recursive()) {
      body = Substitution.inline(call);
    }
    Local result = step.parameters().get(0);
    List<Expr> dependent =
        Exprs.children(body).stream().filter(operand -> mentions(operand, result)).toList();
    return (Exprs.is(body, Op.PLUS) || Exprs.is(body, Op.CUP))
        && dependent.size() == 1
        && Exprs.isLocal(dependent.get(0), result);
  }

  private static boolean mentions(Expr expr, Local local) {
    return Exprs.reachable(expr, definition -> false).stream()
        .anyMatch(each -> Exprs.isLocal(each, local));
  }
}

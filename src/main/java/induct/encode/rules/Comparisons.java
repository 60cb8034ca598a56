package induct.encode.rules;

import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Local;
import induct.spec.Op;
import induct.spec.Usage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds what a CHOOSE may be minimising or maximising. */
final class Comparisons {
  private Comparisons() {}

  /**
   * The operands of comparisons under a universal quantifier that depend on the local and on
   * nothing bound inside.
   */
  static List<Expr> keys(Expr condition, Local local, Usage.Finder usages) {
    List<Expr> keys = new ArrayList<>();
    collect(condition, local, new HashSet<>(), usages, keys);
    return keys;
  }

  private static void collect(
      Expr expr, Local local, Set<Local> inner, Usage.Finder usages, List<Expr> into) {
    inner.addAll(Exprs.bound(expr));
    boolean compares = Exprs.is(expr, Op.LESS) || Exprs.is(expr, Op.LESS_OR_EQUAL);
    for (Expr child : Exprs.children(expr)) {
      Set<Local> free = usages.of(child).locals();
      if (compares
          && !Collections.disjoint(usages.of(expr).locals(), inner)
          && free.contains(local)
          && Collections.disjoint(free, inner)) {
        into.add(child);
      } else if (free.contains(local) && !Exprs.is(expr, Op.PRIME)) {
        collect(child, local, inner, usages, into);
      }
    }
  }
}

package induct.spec;

import induct.spec.Expr.Binding;
import induct.spec.Expr.Bound;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Splits predicates through definitions, conjunctions and universal quantifiers. */
public final class ConjunctSplitter {
  /** Past this many steps what remains stays whole, so that nested definitions cannot blow up. */
  private static final int MAX_STEPS = 5_000;

  private final Set<String> names = new HashSet<>();
  private final Set<Definition> expanded = new HashSet<>();
  private int steps;

  private record Part(List<Bound> bounds, Expr body) {}

  /** The conjuncts of the predicates, less those that an earlier call has returned. */
  public List<Conjunct> split(List<Named> predicates) {
    List<Conjunct> conjuncts = new ArrayList<>();
    for (Named predicate : predicates) {
      if (predicate.formula() instanceof Expr.Call call && isOpenable(call)) {
        splitCall(predicate.name(), List.of(), call, conjuncts);
      } else {
        splitBody(predicate.name(), predicate.span(), List.of(), predicate.formula(), conjuncts);
      }
    }
    return conjuncts;
  }

  private void splitCall(String name, List<Bound> bounds, Expr.Call call, List<Conjunct> into) {
    boolean closed = bounds.isEmpty() && call.arguments().isEmpty();
    if (!closed || expanded.add(call.definition())) {
      splitBody(name, call.definition().span(), bounds, Substitution.inline(call), into);
    }
  }

  private void splitBody(
      String name, Span span, List<Bound> bounds, Expr body, List<Conjunct> into) {
    List<Part> parts = new ArrayList<>();
    flatten(bounds, body, parts);
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      boolean only = parts.size() == 1;
      if (part.body() instanceof Expr.Call call
          && isOpenable(call)
          && (isSplittable(call) || (!only && call.arguments().isEmpty()))) {
        splitCall(call.definition().name(), part.bounds(), call, into);
      } else {
        Expr formula = Exprs.quantify(Binding.FORALL, part.bounds(), part.body());
        String label = unique(only ? name : name + "!" + (i + 1), names);
        into.add(new Conjunct(label, name, formula, only ? span : part.body().span()));
      }
    }
  }

  private void flatten(List<Bound> bounds, Expr expr, List<Part> into) {
    steps++;
    if (steps < MAX_STEPS && !Exprs.operands(expr, Op.AND).isEmpty()) {
      Exprs.children(expr).forEach(operand -> flatten(bounds, operand, into));
    } else if (expr instanceof Expr.Binder binder && binder.binding() == Binding.FORALL) {
      List<Bound> inner = new ArrayList<>(bounds);
      inner.addAll(binder.bounds());
      flatten(inner, binder.body(), into);
    } else {
      into.add(new Part(bounds, expr));
    }
  }

  private boolean isOpenable(Expr.Call call) {
    return steps < MAX_STEPS && !call.definition().recursive();
  }

  private static boolean isSplittable(Expr expr) {
    if (expr instanceof Expr.Call call) {
      return !call.definition().recursive() && isSplittable(call.definition().body());
    } else if (expr instanceof Expr.Binder binder && binder.binding() == Binding.FORALL) {
      return isSplittable(binder.body());
    }
    return Exprs.operands(expr, Op.AND).size() > 1;
  }

  /** The name, numbered if it is among the names, to which it is added. */
  static String unique(String name, Set<String> names) {
    String candidate = name;
    for (int copy = 2; !names.add(candidate); copy++) {
      candidate = name + "#" + copy;
    }
    return candidate;
  }
}

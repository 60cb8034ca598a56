package induct.encode.rules;

import induct.spec.Expr;
import induct.spec.Expr.Binder;
import induct.spec.Expr.Binding;
import induct.spec.Expr.Bound;
import induct.spec.Exprs;
import induct.spec.Fingerprints;
import induct.spec.Local;
import induct.spec.Op;
import induct.spec.Span;
import induct.spec.Substitution;
import induct.spec.Usage;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * Recognises the choice of a permutation that sorts, as in {@code SortSeq}:
 *
 * <pre>CHOOSE p \in Permutations(m..n) : \A i, j \in m..n : i &lt; j =&gt; R(p[i], p[j])</pre>
 */
final class Sorting {
  private static final Span NONE = Span.NONE;

  private Sorting() {}

  /**
   * A formula under which there is such a permutation: m and n are integers, and R is transitive
   * and relates any two different indices. Insertion sort then finds one.
   */
  static Optional<Expr> premise(Binder choose, Usage.Finder usages) {
    Bound permutation = choose.bounds().get(0);
    if (!(choose.body() instanceof Binder pairs
        && pairs.binding() == Binding.FORALL
        && pairs.bounds().size() == 2
        && pairs.bounds().stream().allMatch(bound -> bound.set().isPresent())
        && Exprs.is(pairs.body(), Op.IMPLIES)
        && permutation.set().orElse(choose) instanceof Expr.Call candidates
        && candidates.arguments().size() == 1
        && !candidates.definition().recursive())) {
      return Optional.empty();
    }
    Expr range = pairs.bounds().get(0).set().orElseThrow();
    Expr p = ref(permutation.local());
    Expr i = ref(pairs.bounds().get(0).local());
    Expr j = ref(pairs.bounds().get(1).local());
    Local a = new Local("a");
    Local b = new Local("b");
    Expr order =
        Substitution.rewrite(
            Exprs.children(pairs.body()).get(1),
            part ->
                Exprs.same(part, of(Op.APPLY, p, i))
                    ? Optional.of(ref(a))
                    : Optional.of(ref(b)).filter(unused -> Exprs.same(part, of(Op.APPLY, p, j))));
    Fingerprints fingerprints = new Fingerprints();
    boolean sorts =
        Exprs.is(range, Op.INTERVAL)
            && Exprs.same(Exprs.children(pairs.body()).get(0), of(Op.LESS, i, j))
            && Collections.disjoint(
                usages.of(of(Op.TUPLE, order, range)).locals(),
                usages.of(of(Op.TUPLE, p, i, j)).locals())
            && Exprs.same(pairs.bounds().get(1).set().orElseThrow(), range)
            && Exprs.same(candidates.arguments().get(0), range)
            && fingerprints
                .of(candidates.definition().body())
                .equals(fingerprints.of(permutations(new Local("S"))));
    return sorts ? Optional.of(isOrder(List.of(a, b), order, range)) : Optional.empty();
  }

  /** The body of {@code Permutations(set)}. */
  private static Expr permutations(Local set) {
    Local f = new Local("f");
    Local w = new Local("w");
    Local v = new Local("v");
    Expr reached =
        over(Binding.EXISTS, ref(set), of(Op.EQUAL, of(Op.APPLY, ref(f), ref(v)), ref(w)), v);
    return over(
        Binding.FILTER,
        of(Op.FUNCTION_SET, ref(set), ref(set)),
        over(Binding.FORALL, ref(set), reached, w),
        f);
  }

  private static Expr isOrder(List<Local> operands, Expr order, Expr range) {
    Local x = new Local("x");
    Local y = new Local("y");
    Local z = new Local("z");
    BiFunction<Local, Local, Expr> before =
        (first, second) ->
            Substitution.instantiate(operands, order, List.of(ref(first), ref(second)));
    Expr total = of(Op.OR, of(Op.EQUAL, ref(x), ref(y)), before.apply(x, y), before.apply(y, x));
    Expr transitive =
        of(Op.IMPLIES, of(Op.AND, before.apply(x, y), before.apply(y, z)), before.apply(x, z));
    return of(
        Op.AND,
        of(Op.IN, Exprs.children(range).get(0), of(Op.INT)),
        of(Op.IN, Exprs.children(range).get(1), of(Op.INT)),
        over(Binding.FORALL, range, total, x, y),
        over(Binding.FORALL, range, transitive, x, y, z));
  }

  private static Expr over(Binding binding, Expr set, Expr body, Local... locals) {
    return new Binder(
        binding,
        Stream.of(locals).map(local -> new Bound(local, Optional.of(set))).toList(),
        body,
        NONE);
  }

  private static Expr ref(Local local) {
    return Exprs.ref(local, NONE);
  }

  private static Expr of(Op op, Expr... operands) {
    return Exprs.of(op, NONE, operands);
  }
}

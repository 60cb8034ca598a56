package induct.tla.goal;

import static induct.tla.goal.EnclosingSets.apply;

import induct.eval.FiniteSet;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Local;
import induct.spec.Op;
import induct.spec.Span;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Proposes facts on how the members of a set of sets meet. */
final class QuorumFacts {
  /** Larger families are not compared member by member. */
  private static final int MAX_MEMBERS = 200;

  private final Expr family;
  private final ConfiguredValues values;
  private final Predicate<Expr> accepts;
  private final Local first = new Local("Q");
  private final Local second = new Local("R");

  /** The last argument takes each proposal, and says whether it holds. */
  QuorumFacts(Expr family, ConfiguredValues values, Predicate<Expr> accepts) {
    this.family = family;
    this.values = values;
    this.accepts = accepts;
  }

  static boolean isFamily(FiniteSet set) {
    return set.size() <= MAX_MEMBERS && EnclosingSets.all(set.elements(), FiniteSet.class);
  }

  /** Of two families among the constant sets, the later speaks of both. */
  void propose(Map<Expr, FiniteSet> sets) {
    Expr common = apply(Op.CAP, Exprs.ref(first, Span.NONE), Exprs.ref(second, Span.NONE));
    proposeFirstOf(
        forAll(family, inhabited(common)), Exprs.not(apply(Op.IN, apply(Op.SET), family)));
    sets.entrySet().stream()
        .takeWhile(other -> !other.getKey().equals(family))
        .filter(other -> isFamily(other.getValue()))
        .forEach(other -> proposeFirstOf(forAll(other.getKey(), inhabited(common))));
    // Byzantine quorums meet among the correct processes, or outside the faulty ones.
    for (Expr part : sets.keySet()) {
      if (isProperPart(part, apply(Op.UNION, family))) {
        proposeFirstOf(
            forAll(family, inhabited(apply(Op.CAP, common, part))),
            forAll(family, Exprs.not(apply(Op.SUBSET_OR_EQUAL, common, part))));
      }
    }
  }

  private void proposeFirstOf(Expr... facts) {
    for (Expr fact : facts) {
      if (accepts.test(fact)) {
        return;
      }
    }
  }

  private Expr forAll(Expr other, Expr body) {
    List<Expr.Bound> bounds =
        List.of(
            new Expr.Bound(first, Optional.of(other)), new Expr.Bound(second, Optional.of(family)));
    return new Expr.Binder(Expr.Binding.FORALL, bounds, body, Span.NONE);
  }

  private static Expr inhabited(Expr set) {
    return Exprs.not(apply(Op.EQUAL, set, apply(Op.SET)));
  }

  private boolean isProperPart(Expr part, Expr whole) {
    return values.satisfy(apply(Op.SUBSET_OR_EQUAL, part, whole))
        && values.violate(apply(Op.EQUAL, part, whole));
  }
}

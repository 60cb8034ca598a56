package induct.encode.rules;

import static induct.logic.Terms.and;

import com.google.common.base.Equivalence;
import induct.encode.core.Memo;
import induct.encode.core.Sym;
import induct.encode.core.SymSet;
import induct.encode.core.SymSet.Conditional;
import induct.encode.core.SymSet.Filter;
import induct.encode.core.SymSet.Union;
import induct.logic.Sort;
import induct.logic.Term;
import induct.logic.Terms;

/** IsFiniteSet: evident from the structure of a set, or else a symbol that lemmas speak of. */
final class Finiteness {
  private final Rules rules;
  private final Memo<Equivalence.Wrapper<Sym>, Term> wholes;
  private final Memo<Equivalence.Wrapper<Sym>, Term> parts;

  Finiteness(Rules rules) {
    this.rules = rules;
    this.wholes = new Memo<>(rules.path);
    this.parts = new Memo<>(rules.path);
  }

  Term finite(SymSet set) {
    return wholes.get(
        Sym.SAME.wrap(set),
        () -> {
          if (isInfinite(set)) {
            return Terms.FALSE;
          }
          Term evident = rules.path.settle(finiteByStructure(set));
          return evident.isTrue()
              ? evident
              : Cardinalities.isFinite(rules.cardinalities.measure(set));
        });
  }

  static boolean isInfinite(SymSet set) {
    return Sym.SAME.equivalent(set, Arithmetic.NAT)
        || (set instanceof SymSet.Whole whole && whole.sort() != Sort.BOOL);
  }

  /** A condition that implies finiteness, by the usual closure properties of finite sets. */
  Term finiteByStructure(SymSet set) {
    if (set instanceof SymSet.Listed
        || set instanceof SymSet.Interval
        || set instanceof SymSet.Whole) {
      return Terms.bool(!isInfinite(set));
    } else if (set instanceof Filter filter) {
      if (filter.base() instanceof Union union) {
        return and(
            finitePart(new Filter(union.left(), filter.test())),
            finitePart(new Filter(union.right(), filter.test())));
      }
      return finitePart(filter.base());
    } else if (set instanceof SymSet.Image image) {
      return finitePart(image.base());
    } else if (set instanceof SymSet.Relation relation) {
      return relation.universe().map(this::finitePart).orElse(Terms.FALSE);
    } else if (set instanceof Union union) {
      return and(finitePart(union.left()), finitePart(union.right()));
    } else if (set instanceof Conditional choice) {
      return Terms.ite(choice.test(), finitePart(choice.then()), finitePart(choice.otherwise()));
    } else if (set instanceof SymSet.Powerset powerset) {
      return finitePart(powerset.base());
    } else if (set instanceof SymSet.Product product) {
      return and(product.parts().stream().map(this::finitePart).toList());
    } else if (set instanceof SymSet.Flattened flattened) {
      return hasFinitelyManyFiniteSets(flattened.sets());
    } else if (set instanceof SymSet.FunctionSet functions) {
      return and(hasFinitelyManyFiniteSets(functions.domains()), finitePart(functions.range()));
    }
    return Terms.FALSE;
  }

  /**
   * A condition that implies finiteness. What is built on an infinite set gets no symbol for it.
   */
  Term finitePart(SymSet set) {
    boolean typeLike =
        set instanceof SymSet.Product
            || set instanceof SymSet.Powerset
            || set instanceof SymSet.FunctionSet
            || set instanceof Union;
    return parts.get(
        Sym.SAME.wrap(set),
        () -> typeLike && finiteByStructure(set).isFalse() ? Terms.FALSE : finite(set));
  }

  private Term hasFinitelyManyFiniteSets(SymSet sets) {
    return sets instanceof SymSet.Powerset powerset
        ? finitePart(powerset.base())
        : and(
            finitePart(sets),
            rules.members.forall(sets, member -> finitePart(rules.sets.of(member))));
  }
}

package induct.encode;

import induct.encode.core.Construct;
import induct.encode.core.Construct.Kind;
import induct.encode.core.ValueSort;
import induct.logic.Skolemizer;
import induct.logic.Sort;
import induct.logic.Term;
import induct.logic.Traversal;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Gives each constant set a membership predicate of its own. With one symbol for all sets, a
 * trigger for the members of a quorum also matches the members of every type.
 */
public final class NamedSets {
  private NamedSets() {}

  /**
   * A rewriting that is right when each new predicate means membership in its set.
   *
   * @param all whether to take also the sets that are equated, counted or chosen from, which can
   *     cost a proof
   */
  public static UnaryOperator<Term> separator(Collection<Term> formulas, boolean all) {
    Set<Term> sets = new HashSet<>();
    Set<Term> usedAsValues = new HashSet<>();
    for (Term term : Traversal.subterms(formulas)) {
      if (term.applies(ValueSort.MEMBER)) {
        usedAsValues.add(term.operand(0));
        sets.add(term.operand(1));
      } else if (needsItsOperands(term, all)) {
        usedAsValues.addAll(term.operands());
      }
    }
    sets.removeIf(
        set ->
            !(set instanceof Term.Application)
                || !set.operands().isEmpty()
                || usedAsValues.contains(set)
                || Skolemizer.isWitness(set));
    return formula ->
        sets.isEmpty() ? formula : Traversal.rewriteBottomUp(formula, term -> separate(term, sets));
  }

  private static boolean needsItsOperands(Term term, boolean all) {
    return all
        ? term instanceof Term.Application && Construct.of(term).isEmpty()
        : !Kind.CHOICE_OUTSIDE.isAppliedIn(term);
  }

  private static Term separate(Term term, Set<Term> sets) {
    if (!term.applies(ValueSort.MEMBER) || !sets.contains(term.operand(1))) {
      return term;
    }
    String set = ((Term.Application) term.operand(1)).symbol().name();
    return Kind.OTHER.named("in." + set).applied(Sort.BOOL, List.of(term.operand(0)));
  }
}

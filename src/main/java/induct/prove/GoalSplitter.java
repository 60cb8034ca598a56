package induct.prove;

import induct.logic.Skolemizer;
import induct.logic.Term;
import induct.logic.Term.Operator;
import induct.logic.Terms;
import induct.logic.Traversal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Splits a negated goal into cases, each of which is easier for a solver than the whole. */
final class GoalSplitter {
  private static final int MAX_CASES = 12;

  private GoalSplitter() {}

  /** Formulas whose disjunction is the formula. */
  static List<Term> split(Term formula) {
    List<Term> cases = new ArrayList<>(List.of(formula));
    for (int i = 0; i < cases.size(); ) {
      List<Term> conjuncts = new ArrayList<>(Terms.conjuncts(cases.get(i)));
      Optional<Term> disjunction =
          conjuncts.stream()
              .filter(
                  term ->
                      term.is(Operator.OR)
                          && !term.operands().contains(Terms.not(Skolemizer.LEAST))
                          && isWorthSplitting(term)
                          && cases.size() + term.operands().size() <= MAX_CASES + 1)
              .findFirst();
      if (disjunction.isEmpty()) {
        i++;
      } else {
        conjuncts.remove(disjunction.get());
        cases.remove(i);
        cases.addAll(
            i,
            disjunction.get().operands().stream()
                .map(disjunct -> Terms.and(Terms.and(conjuncts), disjunct))
                .toList());
      }
    }
    return cases;
  }

  /** A solver splits plain cases by itself; quantifiers and witnesses get in each other's way. */
  private static boolean isWorthSplitting(Term disjunction) {
    return Skolemizer.withLeast(disjunction, false).quantifierDepth() > 0
        || Traversal.subterms(List.of(disjunction)).size() > 30;
  }
}

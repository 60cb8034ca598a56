package induct.logic;

import induct.logic.Position.Use;
import induct.logic.Term.Forall;
import induct.logic.Term.Operator;
import induct.logic.Term.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Restates claims about all the indices of a changed sequence so that E-matching can use them.
 *
 * <ul>
 *   <li>One about {@code Tail(s)} speaks of {@code s(i + 1)}, which no term matches. It gets a copy
 *       that speaks of {@code s(i)}.
 *   <li>One about {@code Append(s, e)} speaks of {@code ite(i <= n, s(i), e)}, and no term names
 *       the index of e. It gets its instance for {@code n + 1}.
 * </ul>
 */
public final class Indices {
  private static final int MAX_COPIES = 4;

  private Indices() {}

  /** An equivalent formula, in which each outermost quantifier has such consequences beside it. */
  public static Term restated(Term formula) {
    return Traversal.rewrite(
        formula,
        term -> {
          if (term instanceof Forall forall) {
            return Optional.of(forall.triggers().isEmpty() ? withConsequences(forall) : forall);
          }
          return term.quantifierDepth() == 0 ? Optional.of(term) : Optional.empty();
        });
  }

  private static Term withConsequences(Forall forall) {
    List<Term> subterms = Traversal.subterms(List.of(forall.body()));
    List<Term> copies = new ArrayList<>();
    List<Term> shifted = new ArrayList<>();
    for (Var variable : forall.variables()) {
      shifted.add(shift(variable, subterms).map(by -> Terms.minus(variable, by)).orElse(variable));
    }
    copies.add(substituted(forall, forall.variables(), shifted));
    for (Var variable : forall.variables()) {
      for (Term end : ends(variable, subterms)) {
        copies.add(substituted(forall, List.of(variable), List.of(Terms.plus(end, 1))));
      }
    }
    return Terms.and(forall, Terms.and(copies.stream().distinct().limit(MAX_COPIES).toList()));
  }

  private static Term substituted(Forall forall, List<Var> variables, List<Term> values) {
    return Traversal.withOperands(
        forall, List.of(Traversal.substitute(forall.body(), variables, values)));
  }

  /** A number that is added to the variable where it is an argument. */
  private static Optional<Term> shift(Var variable, List<Term> subterms) {
    return Position.uses(variable, subterms).stream()
        .filter(use -> use.isShifted() && use.offset() instanceof Term.Numeral)
        .map(Use::offset)
        .findFirst();
  }

  /** Each ground n for which a value is chosen by the test {@code variable <= n}. */
  private static List<Term> ends(Var variable, List<Term> subterms) {
    return subterms.stream()
        .filter(term -> term.is(Operator.ITE))
        .map(choice -> choice.operand(0))
        .filter(test -> test.is(Operator.AT_MOST) && test.operand(0).equals(variable))
        .map(test -> test.operand(1))
        .filter(Term::isGround)
        .toList();
  }
}

package induct.solver;

import induct.logic.Sort;
import induct.logic.Term;
import induct.logic.Terms;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The Boolean constants that stand for assumed formulas. A solver is told once that the literal
 * implies the formula; a check then turns the formula on by assuming the literal, and an
 * unsatisfiable core is a set of literals.
 */
final class AssumptionLiterals {
  private final Map<Term, Term> literals = new HashMap<>();
  private final Deque<Term> formulas = new ArrayDeque<>();
  private final Deque<Integer> countByScope = new ArrayDeque<>();

  /** Gives a literal to each formula that has none, and returns the implications to assert. */
  List<Term> define(List<Term> wanted) {
    List<Term> implications = new ArrayList<>();
    for (Term formula : wanted) {
      if (!literals.containsKey(formula)) {
        literals.put(formula, Terms.constant("assumed." + formulas.size(), Sort.BOOL));
        formulas.push(formula);
        implications.add(Terms.implies(of(formula), formula));
      }
    }
    return implications;
  }

  Term of(Term formula) {
    return Objects.requireNonNull(literals.get(formula));
  }

  void push() {
    countByScope.push(formulas.size());
  }

  /** Forgets the literals whose implications the solver forgets. */
  void pop() {
    for (int count = countByScope.pop(); formulas.size() > count; ) {
      literals.remove(formulas.pop());
    }
  }
}

package induct.logic.ground;

import induct.logic.Position;
import induct.logic.Quantifiers;
import induct.logic.Sort;
import induct.logic.Term;
import induct.logic.Term.Application;
import induct.logic.Term.Forall;
import induct.logic.Term.Var;
import induct.logic.Terms;
import induct.logic.Traversal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * How to find where a universal formula fails: in which order its variables get values, and which
 * conditions of a failure can be tested after each. The values come from its trigger if it has one,
 * and else from its guards, as in the join of a database.
 *
 * @param tests the conditions that mention none of the variables
 * @param makesWitnesses whether an instance brings a witness; axioms, which have triggers, are
 *     taken not to
 * @param anchors the terms over the variables, if the steps combine values from several sources
 */
record SearchPlan(List<Term> tests, List<Step> steps, boolean makesWitnesses, List<Term> anchors) {

  /** Gives values to variables, and then tests the conditions that need no others. */
  record Step(Source source, List<Term> tests) {}

  /** Where values come from. */
  sealed interface Source {}

  /**
   * The rows of a symbol's table.
   *
   * @param isGuard whether only those count where the symbol is true
   * @param known the positions whose arguments have a value before this step
   * @param bound the positions of the variables that get one
   */
  record Rows(Application pattern, boolean isGuard, List<Integer> known, List<Integer> bound)
      implements Source {}

  /** What stands in the variable's argument positions or, if it has none, all of its sort. */
  record Columns(Var variable, Set<Position.Use> uses) implements Source {}

  static SearchPlan of(Forall formula) {
    List<Term> conditions = new ArrayList<>(Terms.conjuncts(Terms.not(formula.body())));
    conditions.sort(Comparator.comparing(Term::quantifierDepth));
    List<Term> guards =
        conditions.stream().sorted(Comparator.comparing(term -> -term.operands().size())).toList();
    List<Term> patterns = new ArrayList<>();
    formula.triggers().stream().limit(1).map(Traversal::subterms).forEach(patterns::addAll);
    patterns.addAll(guards);

    Set<Term> unbound = new HashSet<>(formula.variables());
    List<Term> tests = takeTestable(conditions, unbound);
    List<Step> steps = new ArrayList<>();
    for (Term pattern : patterns) {
      if (pattern instanceof Application atom && !Collections.disjoint(atom.operands(), unbound)) {
        Rows rows = rows(atom, guards.contains(atom), unbound);
        atom.operands().forEach(unbound::remove);
        steps.add(new Step(rows, takeTestable(conditions, unbound)));
      }
    }
    List<Term> subterms = Traversal.subterms(List.of(formula.body()));
    for (Var variable : formula.variables()) {
      if (unbound.remove(variable)) {
        Columns columns = new Columns(variable, Position.uses(variable, subterms));
        steps.add(new Step(columns, takeTestable(conditions, unbound)));
      }
    }
    return new SearchPlan(
        tests,
        steps,
        formula.triggers().isEmpty() && Quantifiers.makesWitnesses(formula.body()),
        subterms.stream().filter(term -> steps.size() > 1 && isAnchor(term, formula)).toList());
  }

  /** The variables that are in no guard and are the argument of no symbol. */
  List<Var> unguided() {
    List<Var> variables = new ArrayList<>();
    for (Step step : steps) {
      if (step.source() instanceof Columns columns && columns.uses().isEmpty()) {
        variables.add(columns.variable());
      }
    }
    return variables;
  }

  private static Rows rows(Application atom, boolean isGuard, Set<Term> unbound) {
    List<Integer> positions = IntStream.range(0, atom.operands().size()).boxed().toList();
    return new Rows(
        atom,
        isGuard,
        positions.stream()
            .filter(i -> Collections.disjoint(atom.operand(i).free(), unbound))
            .toList(),
        positions.stream().filter(i -> unbound.contains(atom.operand(i))).toList());
  }

  private static List<Term> takeTestable(List<Term> conditions, Set<Term> unbound) {
    List<Term> testable =
        conditions.stream().filter(term -> Collections.disjoint(term.free(), unbound)).toList();
    conditions.removeAll(testable);
    return testable;
  }

  private static boolean isAnchor(Term term, Forall formula) {
    return term instanceof Application
        && term.sort() != Sort.BOOL
        && !term.isGround()
        && formula.variables().containsAll(term.free());
  }
}

package induct.logic.ground;

import induct.logic.Position;
import induct.logic.Sort;
import induct.logic.Term;
import induct.logic.Term.Application;
import induct.logic.Term.Forall;
import induct.logic.Term.Operation;
import induct.logic.Term.Var;
import induct.logic.Terms;
import induct.logic.ground.Fragment.Row;
import induct.logic.ground.GroundProblem.Instance;
import induct.logic.ground.SearchPlan.Columns;
import induct.logic.ground.SearchPlan.Rows;
import induct.logic.ground.SearchPlan.Step;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates quantified formulas in a {@link Fragment}, to find the instances that do not hold
 * there. Quantifiers range over the tables. Outside its table a predicate is false, and a function
 * is unknown.
 */
final class FailureSearch {

  /** A variable's value, and a ground term that has it. */
  private record Element(Term value, Term term) {}

  private final GroundProblem problem;
  private final Fragment fragment;
  private final Allowance allowance;

  FailureSearch(GroundProblem problem, Fragment fragment, Allowance allowance) {
    this.problem = problem;
    this.fragment = fragment;
    this.allowance = allowance;
  }

  /** Reports each instance that is false or unknown, with whether it is false. */
  void forEachFailure(Forall formula, BiConsumer<Instance, Boolean> action) {
    search(
        formula,
        Map.of(),
        (binding, isFalse) -> {
          List<Term> terms =
              formula.variables().stream().map(each -> element(each, binding).term()).toList();
          action.accept(new Instance(formula, terms), isFalse);
          return false;
        });
  }

  /** Whether the fragment has the instance's formula and terms, and does not yet make it true. */
  boolean needs(Instance instance) {
    if (!fragment.universals().contains(instance.formula())) {
      return false;
    }
    List<Term> values = Literals.all(instance.terms(), term -> evaluate(term, Map.of()));
    return values != null
        && !Objects.equals(
            Terms.TRUE, evaluate(instance.formula().body(), binding(instance, values)));
  }

  /**
   * Whether each variable stands in a term that the fragment has, unless it stands in none.
   * Otherwise the instance only pairs up elements that so far have nothing to do with each other.
   */
  boolean isAnchored(Instance instance) {
    Map<Var, Element> binding =
        binding(instance, instance.terms().stream().map(fragment::value).toList());
    Set<Var> loose = new HashSet<>();
    Set<Var> held = new HashSet<>();
    for (Term anchor : problem.plan(instance.formula()).anchors()) {
      (evaluate(anchor, binding) == null ? loose : held).addAll(anchor.free());
    }
    return held.containsAll(loose);
  }

  private static Map<Var, Element> binding(Instance instance, List<Term> values) {
    Map<Var, Element> binding = new HashMap<>();
    for (int i = 0; i < values.size(); i++) {
      binding.put(
          instance.formula().variables().get(i),
          new Element(values.get(i), instance.terms().get(i)));
    }
    return binding;
  }

  private static Element element(Var variable, Map<Var, Element> binding) {
    return Objects.requireNonNull(binding.get(variable));
  }

  private @Nullable Term evaluate(Term term, Map<Var, Element> binding) {
    if (term instanceof Var variable) {
      return element(variable, binding).value();
    }
    allowance.spend(1);
    Term known =
        term.isGround() && term.quantifierDepth() == 0 ? fragment.valueIfIncluded(term) : null;
    if (known != null || allowance.isSpent()) {
      return known;
    } else if (term instanceof Application application) {
      List<Term> arguments = Literals.all(term.operands(), each -> evaluate(each, binding));
      Row row = arguments == null ? null : fragment.row(application.symbol(), arguments);
      return row != null
          ? row.value()
          : arguments != null && term.sort() == Sort.BOOL ? Terms.FALSE : null;
    } else if (term instanceof Operation operation) {
      return Literals.apply(operation, each -> evaluate(each, binding));
    } else if (term instanceof Forall forall) {
      Set<Boolean> failures = new HashSet<>();
      search(forall, binding, (failing, isFalse) -> failures.add(isFalse) && isFalse);
      return failures.contains(true) ? Terms.FALSE : failures.isEmpty() ? Terms.TRUE : null;
    }
    return fragment.value(term);
  }

  /** Hands each failure to the visitor, until that returns true. */
  private void search(
      Forall formula, Map<Var, Element> outer, BiPredicate<Map<Var, Element>, Boolean> visitor) {
    SearchPlan plan = problem.plan(formula);
    new Join(plan.steps(), new HashMap<>(outer), visitor).stopsAfter(plan.tests(), 0, true);
  }

  /** One search. Each method says whether it is over. */
  private final class Join {
    private final List<Step> steps;
    private final Map<Var, Element> binding;
    private final BiPredicate<Map<Var, Element>, Boolean> visitor;

    Join(
        List<Step> steps,
        Map<Var, Element> binding,
        BiPredicate<Map<Var, Element>, Boolean> visitor) {
      this.steps = steps;
      this.binding = binding;
      this.visitor = visitor;
    }

    boolean stopsAfter(List<Term> tests, int next, boolean wasCertain) {
      boolean certain = wasCertain;
      for (Term test : tests) {
        Term value = evaluate(test, binding);
        if (value != null && value.isFalse()) {
          return false;
        }
        certain &= value != null;
      }
      if (allowance.isSpent()) {
        return true;
      } else if (next == steps.size()) {
        return visitor.test(binding, certain);
      }
      return steps.get(next).source() instanceof Rows rows
          ? stopsAmong(rows, next, certain)
          : stopsAmong((Columns) steps.get(next).source(), next, certain);
    }

    private boolean stopsAmong(Rows rows, int step, boolean certain) {
      Application pattern = rows.pattern();
      Map<Integer, Term> wanted = new HashMap<>();
      for (int position : rows.known()) {
        Term value = evaluate(pattern.operand(position), binding);
        if (value != null) {
          wanted.put(position, value);
        }
      }
      for (Row row : fragment.rows(pattern.symbol())) {
        allowance.spend(1);
        if ((!rows.isGuard() || row.value().isTrue()) && agrees(row, wanted)) {
          for (int i : rows.bound()) {
            binding.put(
                (Var) pattern.operand(i),
                new Element(row.arguments().get(i), row.term().operand(i)));
          }
          if (stopsAfter(steps.get(step).tests(), step + 1, certain)) {
            return true;
          }
        }
      }
      return false;
    }

    private boolean stopsAmong(Columns columns, int step, boolean certain) {
      for (Map.Entry<Term, Term> each : elements(columns).entrySet()) {
        allowance.spend(1);
        binding.put(columns.variable(), new Element(each.getKey(), each.getValue()));
        if (stopsAfter(steps.get(step).tests(), step + 1, certain)) {
          return true;
        }
      }
      return false;
    }
  }

  private static boolean agrees(Row row, Map<Integer, Term> wanted) {
    for (Map.Entry<Integer, Term> each : wanted.entrySet()) {
      if (!row.arguments().get(each.getKey()).equals(each.getValue())) {
        return false;
      }
    }
    return true;
  }

  private Map<Term, Term> elements(Columns columns) {
    if (columns.uses().isEmpty()) {
      return fragment.elements(columns.variable().sort());
    }
    Map<Term, Term> elements = new LinkedHashMap<>();
    for (Position.Use use : columns.uses()) {
      for (Row row : fragment.rows(use.position().symbol())) {
        allowance.spend(1);
        Term argument = row.term().operand(use.position().index());
        Term term = use.isShifted() ? Terms.minus(argument, use.offset()) : argument;
        elements.putIfAbsent(fragment.value(term), term);
      }
    }
    return elements;
  }
}

package induct.logic.ground;

import induct.logic.Interpretation;
import induct.logic.Skolemizer;
import induct.logic.Sort;
import induct.logic.Symbol;
import induct.logic.Term;
import induct.logic.Term.Application;
import induct.logic.Term.Forall;
import induct.logic.Term.Operation;
import induct.logic.Term.Operator;
import induct.logic.Terms;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The part of a model of a {@link GroundProblem} on which some of its formulas rest: a finite table
 * for each symbol, and the universal formulas that have to hold. Of a true disjunction it has only
 * one operand.
 */
final class Fragment {
  /** What a question to the solver's model costs, in steps of evaluation. */
  private static final int QUESTION = 30;

  /** A symbol's value at some elements, and the simplest term that applies it to them. */
  record Row(List<Term> arguments, Term value, Term term) {}

  private final GroundProblem problem;
  private final Interpretation model;
  private final Allowance allowance;
  private final Map<Term, Term> values = new HashMap<>();
  private final Map<Term, Term> included = new HashMap<>();
  private final Map<Symbol, Map<List<Term>, Row>> tables = new HashMap<>();
  private final Map<Sort, Map<Term, Term>> elements = new EnumMap<>(Sort.class);
  private final Set<Forall> universals = new LinkedHashSet<>();

  Fragment(GroundProblem problem, Interpretation model, Allowance allowance) {
    this.problem = problem;
    this.model = model;
    this.allowance = allowance;
  }

  Set<Forall> universals() {
    return Collections.unmodifiableSet(universals);
  }

  Collection<Row> rows(Symbol symbol) {
    return tables.getOrDefault(symbol, Map.of()).values();
  }

  @Nullable Row row(Symbol symbol, List<Term> arguments) {
    Map<List<Term>, Row> table = tables.get(symbol);
    return table == null ? null : table.get(arguments);
  }

  /** The values of this sort in the tables, each with its simplest term. */
  Map<Term, Term> elements(Sort sort) {
    return elements.getOrDefault(sort, Map.of());
  }

  /** The value of a ground term, if the term is a part of the fragment. */
  @Nullable Term valueIfIncluded(Term term) {
    return included.get(term);
  }

  /** The value of a ground term in the whole model. A quotient by zero is taken to be zero. */
  Term value(Term term) {
    Term value = values.get(term);
    if (value == null) {
      allowance.spend(term instanceof Application ? QUESTION : 1);
      if (term instanceof Forall || term instanceof Term.Text) {
        value = value(problem.name(term));
      } else if (term instanceof Application application) {
        value = model.apply(application.symbol(), arguments(term));
      } else if (term instanceof Operation operation) {
        value = Objects.requireNonNullElse(Literals.apply(operation, this::value), Terms.ZERO);
      } else {
        value = term;
      }
      values.put(term, value);
    }
    return value;
  }

  /** Adds what gives a ground term its value. */
  void include(Term term) {
    Term value = value(term);
    if (included.put(term, value) != null) {
      return;
    }
    if (term instanceof Forall forall) {
      if (value.isTrue()) {
        universals.add(forall);
      }
    } else if (term.is(Operator.ITE)) {
      include(term.operand(0));
      include(term.operand(value(term.operand(0)).isTrue() ? 1 : 2));
    } else if (term.is(value.isTrue() ? Operator.OR : Operator.AND)) {
      term.operands().stream()
          .filter(operand -> value(operand).equals(value))
          .min(
              Comparator.comparing(
                  each -> included.containsKey(each) ? -1 : each.quantifierDepth()))
          .ifPresent(this::include);
    } else {
      term.operands().forEach(this::include);
      if (term instanceof Application application) {
        tabulate(application, value);
      }
    }
  }

  private void tabulate(Application term, Term value) {
    Row row = new Row(arguments(term), value, term);
    tables
        .computeIfAbsent(term.symbol(), key -> new LinkedHashMap<>())
        .merge(row.arguments(), row, (old, same) -> isSimpler(term, old.term()) ? row : old);
    elements
        .computeIfAbsent(term.sort(), key -> new LinkedHashMap<>())
        .merge(value, term, (old, same) -> isSimpler(term, old) ? term : old);
  }

  private List<Term> arguments(Term application) {
    return application.operands().stream().map(this::value).toList();
  }

  private boolean isSimpler(Term term, Term other) {
    int difference = problem.origin(term).size() - problem.origin(other).size();
    return difference < 0
        || (difference == 0 && Skolemizer.isWitness(term) && !Skolemizer.isWitness(other));
  }
}

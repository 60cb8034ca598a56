package induct.encode.rules;

import com.google.common.base.Equivalence;
import induct.encode.core.Sym;
import induct.encode.core.SymSet;
import induct.encode.core.ValueSort;
import induct.logic.Quantifiers;
import induct.logic.Skolemizer;
import induct.logic.Term;
import induct.logic.Term.Forall;
import induct.logic.Term.Operator;
import induct.logic.Terms;
import induct.logic.Traversal;
import induct.spec.Claim;
import induct.spec.Definition;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Named;
import induct.spec.Op;
import induct.spec.Usage;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/**
 * Proposes instances for hypotheses such as {@code \A s \in SUBSET S : P(s)}. E-matching only finds
 * terms that occur in the query, and a set that is not boxed has none. An instance follows from its
 * hypothesis, so a bad proposal costs only time.
 */
public final class SetsInSight {
  private static final int MAX_SETS = 16;
  private static final int MAX_MENTIONED = 8;

  private final Rules rules;
  private final Set<Equivalence.Wrapper<Sym>> ranged = new LinkedHashSet<>();

  private final Set<Equivalence.Wrapper<Sym>> mentioned = new LinkedHashSet<>();

  SetsInSight(Rules rules) {
    this.rules = rules;
  }

  /** Notes a set that the spec counts, or tests for being a subset. */
  void note(Sym set) {
    if (set instanceof SymSet
        && mentioned.size() < MAX_MENTIONED
        && rules.path.guards().stream().allMatch(Term::isGround)) {
      mentioned.add(Sym.SAME.wrap(set));
    }
  }

  /** Notes that a quantifier ranges over the subsets of this set. */
  void noteSubsetsOf(SymSet base) {
    if (ranged.size() < MAX_SETS) {
      ranged.add(Sym.SAME.wrap(base));
    }
  }

  /**
   * Terms for: the witnesses of the goal with a parameter taken out or put in; those that the spec
   * counts; the sets and domains in the state, also at a parameter; and what each unary predicate
   * of the spec selects, or rejects.
   */
  public List<Term> candidates(
      Term goal, List<Sym> parameters, List<Sym> variables, List<Function<Sym, Term>> predicates) {
    List<Sym> sets = new ArrayList<>();
    Set<Term> handles = new LinkedHashSet<>();
    Traversal.subterms(List.of(goal)).stream()
        .filter(term -> term.applies(ValueSort.MEMBER) && Skolemizer.isWitness(term.operand(1)))
        .forEach(term -> handles.add(term.operand(1)));
    List<Sym> points =
        new ArrayList<>(parameters.stream().filter(Sym.Scalar.class::isInstance).toList());
    for (Term handle : handles) {
      for (Sym point : points) {
        sets.add(
            rules.sets.difference(new SymSet.Opaque(handle), new SymSet.Listed(List.of(point))));
        sets.add(rules.sets.union(new SymSet.Opaque(handle), new SymSet.Listed(List.of(point))));
      }
    }
    List.copyOf(mentioned).forEach(set -> sets.add(Objects.requireNonNull(set.get())));
    for (Sym variable : variables) {
      sets.add(variable instanceof Sym.Fun function ? function.domain() : variable);
      for (Sym point : variable instanceof Sym.Fun ? points : List.<Sym>of()) {
        sets.add(rules.functions.at(variable, point));
      }
    }
    for (Equivalence.Wrapper<Sym> base : List.copyOf(ranged)) {
      SymSet whole = (SymSet) Objects.requireNonNull(base.get());
      sets.add(whole);
      sets.add(SymSet.EMPTY);
      for (Function<Sym, Term> predicate : predicates) {
        sets.add(new SymSet.Filter(whole, predicate));
        sets.add(new SymSet.Filter(whole, x -> Terms.not(predicate.apply(x))));
      }
    }
    return ranged.isEmpty()
        ? List.of()
        : sets.stream()
            .filter(SymSet.class::isInstance)
            .map(rules.boxes::box)
            .filter(Term::isGround)
            .distinct()
            .limit(MAX_SETS)
            .toList();
  }

  /**
   * The formula, with instances for the candidates beside each quantifier over sets that it
   * asserts.
   */
  public static Term withInstances(Term formula, List<Term> candidates) {
    if (formula instanceof Forall forall) {
      List<Term> all = new ArrayList<>(List.of(formula));
      List<Term> subterms = Traversal.subterms(List.of(forall.body()));
      for (int i = 0; i < forall.variables().size(); i++) {
        Term variable = forall.variables().get(i);
        boolean isSet =
            subterms.stream()
                .anyMatch(
                    term -> term.applies(ValueSort.MEMBER) && term.operand(1).equals(variable));
        for (Term candidate : isSet ? candidates : List.<Term>of()) {
          List<Term> values = new ArrayList<>(Quantifiers.freshCopies(forall.variables()));
          values.set(i, candidate);
          Term instance = Quantifiers.instantiate(forall, values);
          all.add(Quantifiers.forall(instance.free(), instance));
        }
      }
      return Terms.and(all);
    }
    boolean junction = formula.is(Operator.AND) || formula.is(Operator.OR);
    return junction && formula.quantifierDepth() > 0
        ? Traversal.withOperands(
            formula,
            formula.operands().stream().map(operand -> withInstances(operand, candidates)).toList())
        : formula;
  }

  /** The unary definitions that the invariants use as formulas. */
  public static List<Definition> predicates(Claim claim, Usage.Finder usages) {
    Set<Definition> seen = new LinkedHashSet<>();
    Deque<Expr> pending =
        new ArrayDeque<>(claim.invariants().stream().map(Named::formula).toList());
    while (!pending.isEmpty()) {
      for (Expr expr : Recurrence.subexpressions(pending.poll())) {
        if (expr instanceof Expr.Call call
            && !call.definition().recursive()
            && seen.add(call.definition())) {
          pending.add(call.definition().body());
        }
      }
    }
    return seen.stream()
        .filter(
            definition ->
                definition.parameters().size() == 1
                    && definition.parameters().get(0).arity() == 0
                    && (Conjectures.isFormula(definition.body())
                        || Exprs.is(definition.body(), Op.EQUAL)
                        || Exprs.is(definition.body(), Op.IN))
                    && !usages.of(definition.body()).unsupported())
        .toList();
  }
}

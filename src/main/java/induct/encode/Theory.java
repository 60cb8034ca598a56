package induct.encode;

import induct.encode.core.Axiom;
import induct.encode.core.Axioms;
import induct.encode.core.Construct;
import induct.encode.core.Construct.Kind;
import induct.encode.core.PathCondition;
import induct.encode.core.Strength;
import induct.encode.rules.Rules;
import induct.logic.Quantifiers;
import induct.logic.Symbol;
import induct.logic.Term;
import induct.logic.Term.Application;
import induct.logic.Term.Var;
import induct.logic.Traversal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Gathers the axioms and lemmas for the symbols of a query, each once. A ground application gets
 * its own instance. Only a symbol that is applied to variables costs a quantifier, whose trigger is
 * that symbol.
 */
public final class Theory {
  private static final BigInteger MAX_NAMED = BigInteger.valueOf(5);

  private final Rules rules;
  private final PathCondition.Scope scope;
  private final Strength strength;

  private final Set<Symbol> symbols = new HashSet<>();
  private final Set<Symbol> generalised = new HashSet<>();
  private final Set<Term> instantiated = new HashSet<>();
  private final Set<Term> stated = new HashSet<>();
  private final SetLemmas sets;

  Theory(Rules rules, PathCondition.Scope scope, Strength strength) {
    this.scope = scope;
    this.rules = rules;
    this.strength = strength;
    this.sets = new SetLemmas(rules);
  }

  /** A theory that has stated what this one has, and goes on by itself. */
  public Theory copy() {
    return copy(scope);
  }

  /** A copy for a state that extends this theory's own. */
  public Theory copyFor(SymbolicState inner) {
    return copy(inner.scope());
  }

  private Theory copy(PathCondition.Scope inner) {
    Theory copy = new Theory(rules, inner, strength);
    copy.symbols.addAll(symbols);
    copy.generalised.addAll(generalised);
    copy.instantiated.addAll(instantiated);
    copy.stated.addAll(stated);
    copy.sets.addAll(sets);
    return copy;
  }

  /** Whether a stronger theory may have more to say about the formulas seen so far. */
  public boolean canGrow() {
    return strength == Strength.BARE
        || sets.hasStrongerLemmas()
        || symbols.stream()
            .flatMap(symbol -> rules.axioms.definitions(symbol).stream())
            .anyMatch(definition -> !definition.schema().isStatedAt(strength));
  }

  /** The axioms that the formulas need and that have not been stated yet. Put the goal first. */
  public List<Term> axiomsFor(Collection<Term> formulas) {
    return formulasOf(instancesFor(formulas));
  }

  private static List<Term> formulasOf(List<Axiom> axioms) {
    return axioms.stream().map(Axiom::formula).toList();
  }

  /** The same axioms, each with its schema. */
  List<Axiom> instancesFor(Collection<Term> formulas) {
    rules.beginFormula();
    List<Axiom> axioms = new ArrayList<>();
    Set<Term> seen = new HashSet<>();
    int sighted = sets.count();
    close(formulas, seen, axioms);
    if (sets.count() > sighted) {
      List<Axiom> lemmas = new ArrayList<>(sets.lemmas(strength));
      lemmas.removeIf(lemma -> !stated.add(lemma.formula()));
      axioms.addAll(lemmas);
      close(formulasOf(lemmas), seen, axioms);
    }
    rules.hazards.clear();
    return axioms;
  }

  private void close(Collection<Term> formulas, Set<Term> seen, List<Axiom> axioms) {
    Deque<Term> pending = new ArrayDeque<>(formulas);
    Consumer<Axiom> state =
        axiom -> {
          if (!axiom.formula().isTrue() && stated.add(axiom.formula())) {
            axioms.add(axiom);
            pending.add(axiom.formula());
          }
        };
    while (!pending.isEmpty()) {
      Traversal.visit(
          pending.poll(),
          seen,
          term -> {
            if (term instanceof Application application) {
              describe(application, state);
            } else if (term.is(Term.Operator.EQUAL) || term.is(Term.Operator.AT_MOST)) {
              nameMembers(term, state);
            }
          });
    }
  }

  private void describe(Application application, Consumer<Axiom> state) {
    Axioms axioms = rules.axioms;
    Symbol symbol = application.symbol();
    if (!(symbol.role() instanceof Construct)) {
      return;
    }
    if (symbols.add(symbol)) {
      axioms.lemmas(symbol).stream()
          .filter(lemma -> lemma.schema().isStatedAt(strength))
          .forEach(lemma -> state.accept(lemma.schema().instance(lemma.formula().get())));
    }
    boolean explained = strength.includes(Strength.BASIC);
    if (explained) {
      axioms.notes(application, scope).forEach(state);
    }
    if (application.isGround() ? instantiated.add(application) : generalised.add(symbol)) {
      List<Var> variables =
          application.isGround() ? List.of() : Quantifiers.freshCopies(application.operands());
      Term subject =
          application.isGround() ? application : symbol.apply(List.<Term>copyOf(variables));

      for (Axioms.OfApplication definition : List.copyOf(axioms.definitions(symbol))) {
        if (definition.schema().isStatedAt(strength)) {
          Axiom axiom = definition.schema().instance(definition.about().apply(subject));
          state.accept(axiom.forall(variables, List.of(subject)));
        }
      }
      if (explained) {
        sets.meet(application, subject.operands())
            .ifPresent(lemma -> state.accept(lemma.forall(variables, List.of(subject))));
      }
    }
  }

  /** A set whose size is compared with a small number has its members named. */
  private void nameMembers(Term comparison, Consumer<Axiom> state) {
    for (int side = 0; side < 2; side++) {
      if (comparison.operand(side) instanceof Application size
          && size.isGround()
          && comparison.operand(1 - side) instanceof Term.Numeral bound
          && bound.value().compareTo(BigInteger.ONE) > 0
          && bound.value().compareTo(MAX_NAMED) <= 0) {
        rules
            .families
            .describedBy(Kind.COUNT, size)
            .filter(
                set -> set.family().shape().layouts().size() == 1 && instantiated.add(comparison))
            .map(set -> new CountingLemmas(rules).ofSmall(set, bound.value().intValueExact()))
            .ifPresent(state);
      }
    }
  }
}

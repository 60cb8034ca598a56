package induct.logic;

import com.google.common.collect.Lists;
import induct.logic.Term.Application;
import induct.logic.Term.Forall;
import induct.logic.Term.Operator;
import induct.logic.Term.Var;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Instantiates universal formulas with the ground terms of a query, before the solver sees it. A
 * variable gets the terms that stand in the same argument position as it does, even under an
 * offset, where E-matching fails. A variable that no such term reaches gets the Skolem constants of
 * its sort.
 */
public final class Instantiator {
  private static final int MAX_INSTANCES = 60;

  private final Map<Position, Set<Term>> inSight = new HashMap<>();
  private final Set<Term> witnesses = new LinkedHashSet<>();
  private final Set<Term> seen = new HashSet<>();
  private final Set<Term> produced = new HashSet<>();
  private final Multiples multiples = new Multiples();
  private final Skolemizer skolemizer = Skolemizer.named("instance");

  /** Puts the ground terms of the formulas in sight. Those that come earlier are preferred. */
  public void look(Collection<Term> formulas) {
    for (Term formula : formulas) {
      Traversal.visit(
          formula,
          seen,
          term -> {
            multiples.look(term);
            if (term instanceof Application application && !Quantifiers.isTrigger(term)) {
              for (int i = 0; i < term.operands().size(); i++) {
                if (term.operand(i).isGround()) {
                  inSight
                      .computeIfAbsent(Position.of(application, i), key -> new LinkedHashSet<>())
                      .add(term.operand(i));
                }
              }
              if (Skolemizer.isWitness(term)) {
                witnesses.add(term);
              }
            }
          });
    }
  }

  /** New consequences of a formula, with their own witnesses named. */
  public List<Term> instancesOf(Term formula) {
    List<Term> instances = new ArrayList<>();
    collect(skolemizer.apply(formula), Terms.TRUE, new HashSet<>(), instances);
    return instances;
  }

  /** The formula with its witnesses named as they are in its instances. */
  public Term skolemized(Term formula) {
    return skolemizer.apply(formula);
  }

  /**
   * An instance follows from its universal formula wherever that stands, so each is an implication.
   */
  private void collect(Term formula, Term given, Set<Term> visited, List<Term> into) {
    if (formula.quantifierDepth() == 0 || !visited.add(formula)) {
      return;
    } else if (formula instanceof Forall forall) {
      for (List<Term> terms : tuples(forall)) {
        Term instance =
            Terms.implies(
                given.isTrue() ? given : forall,
                skolemizer.apply(Quantifiers.instantiate(forall, terms)));
        if (!instance.isTrue() && produced.add(instance)) {
          into.add(instance);
        }
      }
    } else if (formula.is(Operator.AND) || formula.is(Operator.OR)) {
      formula
          .operands()
          .forEach(
              operand ->
                  collect(operand, formula.is(Operator.AND) ? given : Terms.FALSE, visited, into));
    }
  }

  private List<List<Term>> tuples(Forall forall) {
    List<List<Term>> choices = new ArrayList<>();
    List<Term> subterms = Traversal.subterms(List.of(forall.body()));
    for (Var variable : forall.variables()) {
      choices.add(new ArrayList<>(candidates(variable, subterms)));
    }
    while (choices.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b) > MAX_INSTANCES) {
      List<Term> longest = Collections.max(choices, Comparator.comparing(List::size));
      longest.remove(longest.size() - 1);
    }
    return Lists.cartesianProduct(choices);
  }

  private Set<Term> candidates(Var variable, List<Term> subterms) {
    Set<Term> candidates = new LinkedHashSet<>();
    for (Position.Use use : Position.uses(variable, subterms)) {
      for (Term ground : inSight.getOrDefault(use.position(), Set.of())) {
        candidates.add(use.isShifted() ? Terms.minus(ground, use.offset()) : ground);
      }
    }
    for (Term term : subterms) {
      candidates.addAll(multiples.quotients(term, variable));
      for (int side = 0; term.is(Operator.EQUAL) && side < 2; side++) {
        if (term.operand(side).equals(variable) && term.operand(1 - side).isGround()) {
          candidates.add(term.operand(1 - side));
        }
      }
    }
    if (candidates.isEmpty()) {
      witnesses.stream()
          .filter(witness -> witness.sort() == variable.sort())
          .forEach(candidates::add);
    }
    return candidates;
  }
}

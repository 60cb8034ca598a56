package induct.prove;

import induct.encode.Abbreviations;
import induct.encode.NamedSets;
import induct.encode.Theory;
import induct.encode.core.Strength;
import induct.logic.GroundArguments;
import induct.logic.Indices;
import induct.logic.Instantiator;
import induct.logic.Skolemizer;
import induct.logic.Term;
import induct.logic.Terms;
import induct.logic.Triggers;
import induct.prove.Attempt.Aid;
import induct.prove.Attempt.Hypotheses;
import induct.prove.EncodedSequent.Hypothesis;
import induct.spec.Conjunct;
import induct.spec.Goal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The formulas that one attempt hands to a solver. */
final class Problem {
  private static final int MAX_INSTANCES = 1_500;
  private static final int ABBREVIATED_DEPTH = 2;

  private final List<Term> fixed = new ArrayList<>();
  private final List<Hypothesis> optional = new ArrayList<>();
  private List<Term> refuted = List.of();
  private boolean complete;

  private Problem() {}

  /**
   * Builds the problem for one case of a sequent's negated goal. The caller holds the column's
   * lock.
   */
  static Problem of(
      EncodedSequent sequent,
      Term negatedGoal,
      Goal own,
      List<Hypothesis> lemmas,
      Attempt attempt) {
    Problem problem = new Problem();
    Term goal = Indices.restated(Skolemizer.withLeast(negatedGoal, attempt.uses(Aid.INDUCTION)));
    problem.fixed.add(goal);
    // What a goal is given is among its hypotheses; lemmas are only an aid.
    List<Hypothesis> hypotheses = new ArrayList<>(sequent.invariant());
    hypotheses.addAll(
        !own.given().isEmpty() || attempt.hypotheses() == Hypotheses.WITH_LEMMAS
            ? lemmas
            : List.of());
    problem.select(sequent, closest(own), hypotheses, attempt.hypotheses());
    if (attempt.uses(Aid.ABBREVIATIONS)) {
      List<Term> others = problem.formulas().stream().skip(1).toList();
      problem.rewrite(new Abbreviations(goal, others, ABBREVIATED_DEPTH)::apply);
    }
    if (attempt.uses(Aid.SETS)) {
      problem.rewrite(sequent.state().setInstantiator(goal));
    }
    UnaryOperator<Term> separator = UnaryOperator.identity();
    if (attempt.uses(Aid.INSTANCES)) {
      separator = NamedSets.separator(problem.formulas(), false);
      problem.rewrite(separator);
      problem.instantiate(attempt.uses(Aid.MORE_INSTANCES) ? 2 : 1);
    }
    Theory theory = sequent.state().theory(attempt.strength());
    problem.fixed.addAll(theory.axiomsFor(problem.formulas()).stream().map(separator).toList());
    // These serve E-matching, and would only mislead the choice of instances by models.
    if (attempt.engine() != Attempt.Engine.Z3_GUIDED) {
      problem.rewrite(NamedSets.separator(problem.formulas(), attempt.strength() == Strength.BARE));
      problem.addTriggers(attempt);
    }
    boolean everything =
        attempt.hypotheses() == Hypotheses.ALL || attempt.hypotheses() == Hypotheses.WITH_LEMMAS;
    problem.complete = everything && !attempt.uses(Aid.ABBREVIATIONS) && !theory.canGrow();
    return problem;
  }

  /** A conjunct tends to keep itself, and a property to follow from what the invariant implies. */
  private static List<Conjunct> closest(Goal goal) {
    return Stream.concat(Stream.of(goal), goal.given().stream().filter(each -> !each.primed()))
        .map(Goal::conjunct)
        .toList();
  }

  /** The goal, the step, the assumptions and the axioms. */
  List<Term> fixed() {
    return fixed;
  }

  /** The hypotheses whose use is to be tracked. */
  List<Hypothesis> optional() {
    return optional;
  }

  List<Term> formulas() {
    return Stream.concat(fixed.stream(), optional.stream().map(Hypothesis::formula)).toList();
  }

  /** Keeps the formulas that a solver has made of these and refuted, for the certificate. */
  void noteRefuted(List<Term> formulas) {
    refuted = formulas;
  }

  List<Term> certificate() {
    return refuted.isEmpty() ? formulas() : refuted;
  }

  /** Whether no hypothesis or axiom was held back. */
  boolean isComplete() {
    return complete;
  }

  private void select(
      EncodedSequent sequent, List<Conjunct> own, List<Hypothesis> hypotheses, Hypotheses choice) {
    fixed.addAll(sequent.conditions());
    sequent.assumptions().stream()
        .filter(assumption -> choice != Hypotheses.ALONE || assumption.quantifierDepth() == 0)
        .forEach(fixed::add);
    for (Hypothesis hypothesis : hypotheses) {
      boolean wanted =
          switch (choice) {
            case ALONE, OWN -> hypothesis.formula().quantifierDepth() == 0;
            case ALL, WITH_LEMMAS -> true;
          };
      if (wanted || hypothesis.shaping() || !Collections.disjoint(hypothesis.source(), own)) {
        optional.add(hypothesis);
      }
    }
  }

  private void rewrite(UnaryOperator<Term> rule) {
    fixed.replaceAll(rule);
    optional.replaceAll(hypothesis -> hypothesis.with(rule.apply(hypothesis.formula())));
  }

  private void addTriggers(Attempt attempt) {
    GroundArguments arguments = new GroundArguments(formulas());
    rewrite(arguments::apply);
    fixed.addAll(arguments.definitions());
    Triggers triggers =
        new Triggers(formulas(), attempt.markers())
            .staged(attempt.engine() == Attempt.Engine.Z3_STAGED);
    rewrite(triggers::complete);
    fixed.addAll(triggers.axioms());
  }

  /** Each hypothesis keeps its own instances, so that their use counts as its use. */
  private void instantiate(int rounds) {
    Instantiator instantiator = new Instantiator();
    rewrite(instantiator::skolemized);
    List<List<Term>> groups = new ArrayList<>(List.of(fixed));
    optional.forEach(hypothesis -> groups.add(new ArrayList<>(List.of(hypothesis.formula()))));
    int count = 0;
    for (int round = 0; round < rounds; round++) {
      groups.forEach(instantiator::look);
      for (List<Term> group : groups) {
        for (Term formula : List.copyOf(group)) {
          List<Term> instances =
              count < MAX_INSTANCES ? instantiator.instancesOf(formula) : List.of();
          group.addAll(instances);
          count += instances.size();
        }
      }
    }
    for (int i = 0; i < optional.size(); i++) {
      optional.set(i, optional.get(i).with(Terms.and(groups.get(i + 1))));
    }
  }
}

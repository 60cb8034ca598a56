package induct.verify;

import induct.encode.Abbreviations;
import induct.encode.NamedSets;
import induct.encode.Strength;
import induct.encode.Theory;
import induct.logic.Instantiator;
import induct.logic.Skolemizer;
import induct.logic.Term;
import induct.logic.Terms;
import induct.logic.Triggers;
import induct.spec.Conjunct;
import induct.verify.Attempt.Aid;
import induct.verify.Attempt.Hypotheses;
import induct.verify.Sequent.Hypothesis;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The formulas that one attempt hands to a solver.
 *
 * @param optional the hypotheses whose use is to be tracked
 * @param complete whether nothing was held back, so that a model ends the search for a proof
 */
record Problem(List<Term> fixed, List<Hypothesis> optional, boolean complete) {
  private static final int MAX_INSTANCES = 1_500;
  private static final int ABBREVIATED_DEPTH = 2;

  /**
   * Builds the problem for one case of a sequent's negated goal. The caller holds the subject's
   * lock.
   */
  static Problem of(
      Sequent sequent,
      Term negatedGoal,
      Conjunct own,
      List<Hypothesis> lemmas,
      Attempt attempt,
      int seed) {
    List<Hypothesis> optional = select(sequent, own, lemmas, attempt.hypotheses(), seed);
    Term goal = Skolemizer.withLeast(negatedGoal, attempt.uses(Aid.INDUCTION));
    List<Term> fixed = new ArrayList<>(List.of(goal));
    fixed.addAll(sequent.conditions());
    sequent.assumptions().stream()
        .filter(
            assumption ->
                attempt.hypotheses() != Hypotheses.ALONE || assumption.quantifierDepth() == 0)
        .forEach(fixed::add);
    if (attempt.uses(Aid.ABBREVIATIONS)) {
      Abbreviations abbreviations =
          new Abbreviations(goal, all(fixed.subList(1, fixed.size()), optional), ABBREVIATED_DEPTH);
      optional = rewrite(fixed, optional, abbreviations::apply);
    }
    if (attempt.uses(Aid.SETS)) {
      optional = rewrite(fixed, optional, sequent.situation().setInstantiator(goal));
    }
    UnaryOperator<Term> separator = UnaryOperator.identity();
    if (attempt.uses(Aid.INSTANCES)) {
      separator = NamedSets.separator(all(fixed, optional), false);
      optional = rewrite(fixed, optional, separator);
      optional = instantiate(fixed, optional, attempt.uses(Aid.MORE_INSTANCES) ? 2 : 1);
    }
    Theory theory = sequent.situation().theory(attempt.strength());
    fixed.addAll(theory.axiomsFor(all(fixed, optional)));
    optional = rewrite(fixed, optional, separator);
    optional =
        rewrite(
            fixed,
            optional,
            NamedSets.separator(all(fixed, optional), attempt.strength() == Strength.BARE));
    Triggers triggers =
        new Triggers(all(fixed, optional), attempt.markers()).staged(attempt.engine().isStaged());
    optional = rewrite(fixed, optional, triggers::complete);
    fixed.addAll(triggers.axioms());
    boolean everything =
        attempt.hypotheses() == Hypotheses.ALL || attempt.hypotheses() == Hypotheses.WITH_LEMMAS;
    return new Problem(
        fixed, optional, everything && !attempt.uses(Aid.ABBREVIATIONS) && !theory.canGrow());
  }

  /** Rewrites the fixed formulas in place, and returns the hypotheses rewritten. */
  private static List<Hypothesis> rewrite(
      List<Term> fixed, List<Hypothesis> optional, UnaryOperator<Term> rule) {
    fixed.replaceAll(rule);
    return optional.stream()
        .map(hypothesis -> hypothesis.with(rule.apply(hypothesis.formula())))
        .toList();
  }

  List<Term> formulas() {
    return all(fixed, optional);
  }

  private static List<Term> all(List<Term> fixed, List<Hypothesis> optional) {
    return Stream.concat(fixed.stream(), optional.stream().map(Hypothesis::formula)).toList();
  }

  private static List<Hypothesis> select(
      Sequent sequent, Conjunct own, List<Hypothesis> lemmas, Hypotheses choice, int seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    List<Hypothesis> selected = new ArrayList<>();
    for (Hypothesis hypothesis : sequent.invariant()) {
      boolean wanted =
          switch (choice) {
            case ALONE, OWN -> hypothesis.formula().quantifierDepth() == 0;

            case SAMPLE -> random.nextBoolean();
            case ALL, GROWING, WITH_LEMMAS -> true;
          };
      if (wanted || hypothesis.shaping() || hypothesis.source().contains(own)) {
        selected.add(hypothesis);
      }
    }
    if (choice == Hypotheses.WITH_LEMMAS) {
      selected.addAll(lemmas);
    }
    return selected;
  }

  /**
   * Adds instances to the fixed formulas in place, and returns the hypotheses each with its own.
   */
  private static List<Hypothesis> instantiate(
      List<Term> fixed, List<Hypothesis> optional, int rounds) {
    Instantiator instantiator = new Instantiator();
    List<List<Term>> groups = new ArrayList<>(List.of(fixed));
    optional.forEach(hypothesis -> groups.add(new ArrayList<>(List.of(hypothesis.formula()))));
    groups.forEach(group -> group.replaceAll(instantiator::skolemized));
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
    return IntStream.range(0, optional.size())
        .mapToObj(i -> optional.get(i).with(Terms.and(groups.get(i + 1))))
        .toList();
  }
}

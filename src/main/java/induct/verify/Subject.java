package induct.verify;

import com.google.common.collect.Comparators;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import induct.encode.Premise;
import induct.encode.SymbolicState;
import induct.encode.core.Entailments;
import induct.logic.Skolemizer;
import induct.logic.Term;
import induct.logic.Terms;
import induct.spec.Branches;
import induct.spec.Conjunct;
import induct.spec.Exprs;
import induct.spec.Matrix;
import induct.spec.Obligation;
import induct.verify.Sequent.Hypothesis;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * The hypotheses that a column of the matrix shares, encoded on first use: those of Init, of one
 * action, or of the implications. Each has an encoding of its own, so that columns do not wait for
 * each other and the terms do not depend on the order of the work. Callers lock it to use its
 * situations.
 */
final class Subject {
  /** One way to take the step: the branch with this number, and its conditions. */
  record Way(int branch, SymbolicState state, List<Term> conditions, List<String> omitted) {}

  private final Matrix matrix;
  private final Obligation sample;
  private final List<Term> assumptions = new ArrayList<>();
  private final List<Hypothesis> invariant = new ArrayList<>();
  private final List<String> omitted = new ArrayList<>();
  private final List<Way> ways = new ArrayList<>();
  private final Entailments entailments;
  private final SymbolicState state;
  private final SymbolicState constants;
  private int branches;

  /** Encodes the column that the obligation is in. */
  Subject(Matrix matrix, Obligation sample, Run run) {
    this.entailments = run.newEntailments();
    this.matrix = matrix;
    this.sample = sample;
    this.constants =
        SymbolicState.of(matrix.claim(), entailments, timeForOneFormula(run.options.timeout()));
    collect(constants, Skolemizer.named("assumption"), assumptions, omitted);
    this.state =
        sample instanceof Obligation.Initiation
            ? constants
            : constants.satisfying(matrix.invariant());
    if (sample instanceof Obligation.Initiation) {
      Branches.ofInit(matrix.claim().init().formula(), state.usages())
          .forEach(branch -> addWay(state.initially(branch)));
      return;
    }
    for (int i = 0; i < matrix.invariant().size(); i++) {
      Premise premise = state.premises().get(i);
      premise.omitted().ifPresent(omitted::add);
      invariant.add(
          new Hypothesis(
              premise.formula(), List.of(matrix.invariant().get(i)), premise.shapes().isPresent()));
    }
    if (sample instanceof Obligation.Consecution step) {
      Branches.of(step.action(), state.usages()).forEach(branch -> addWay(state.stepping(branch)));
    } else {
      ways.add(new Way(0, state, List.of(), List.of()));
    }
  }

  /** A share of the timeout, so that a hypothesis that takes it all leaves time for the others. */
  private static Duration timeForOneFormula(Duration timeout) {
    return Comparators.min(timeout, Comparators.max(timeout.dividedBy(4), Duration.ofSeconds(1)));
  }

  private void addWay(SymbolicState state) {
    List<Term> conditions = new ArrayList<>();
    List<String> missing = new ArrayList<>();
    collect(state, Skolemizer.named("step"), conditions, missing);
    if (!Terms.and(conditions).isFalse()) {
      ways.add(new Way(branches, state, conditions, missing));
    }
    branches++;
  }

  private static void collect(
      SymbolicState state, Skolemizer skolemizer, List<Term> formulas, List<String> omitted) {
    for (Premise premise : state.premises()) {
      premise.omitted().ifPresent(omitted::add);
      if (!premise.formula().isTrue()) {
        formulas.add(skolemizer.apply(premise.formula()));
      }
    }
  }

  Matrix matrix() {
    return matrix;
  }

  Obligation sample() {
    return sample;
  }

  SymbolicState constants() {
    return constants;
  }

  /** The constants, and unless this is the column of Init, a state that satisfies the invariant. */
  SymbolicState state() {
    return state;
  }

  List<Term> assumptions() {
    return assumptions;
  }

  List<Hypothesis> invariant() {
    return invariant;
  }

  /** The branches, less those that are plainly false. */
  List<Way> ways() {
    return ways;
  }

  /** Whether the conjunct holds after the step for the mere reason that it held before. */
  boolean keeps(Way way, Conjunct conjunct) {
    return sample instanceof Obligation.Consecution && way.state().keeps(conjunct.formula());
  }

  /** The conjunct in the state that this column's obligations speak of. */
  Term goal(Way way, Conjunct conjunct) {
    return way.state()
        .encode(
            sample instanceof Obligation.Consecution
                ? Exprs.prime(conjunct.formula())
                : conjunct.formula());
  }

  Sequent sequent(Way way, Conjunct conjunct) {
    return new Sequent(
        way.state(),
        assumptions,
        way.conditions(),
        invariant,
        goal(way, conjunct),
        ImmutableList.copyOf(Iterables.concat(omitted, way.omitted())));
  }

  /** The conjuncts that give variables their structure. */
  List<Conjunct> shaping() {
    return invariant.stream()
        .filter(Hypothesis::shaping)
        .flatMap(hypothesis -> hypothesis.source().stream())
        .toList();
  }

  /** Notes what every formula of this column may rest on, besides the hypotheses. */
  synchronized void noteBasisIn(Cell progress, Run run) {
    progress.devices.addAll(state.devices());
    if (run.wantsCertificates()) {
      progress.evidence.addSideConditions(entailments.sideConditions());
    }
  }

  /** Frees the solver that the encoder consults. */
  synchronized void release() {
    entailments.close();
  }
}

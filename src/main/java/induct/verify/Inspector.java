package induct.verify;

import induct.encode.Theory;
import induct.encode.core.Hazard;
import induct.logic.Skolemizer;
import induct.logic.Term;
import induct.logic.Terms;
import induct.solver.Answer;
import induct.solver.Budget;
import induct.solver.Session;
import induct.spec.Obligation;
import induct.spec.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Asks the side questions of a column in the solver of its first pass: whether the step can be
 * taken, and whether its partial operators are defined. The answers are only warnings.
 */
final class Inspector {
  private static final long EFFORT = 100_000;

  /**
   * The questions usually have a model, which instantiation by triggers alone gives up on quickly.
   */
  private static final Map<String, String> TRIGGERS_ONLY = Map.of("mbqi", "false");

  private static final Map<String, String> WITH_MODELS = Map.of("mbqi", "true");

  private final Run run;
  private final Session session;
  private final Switches switches;
  private final WarningCollector remarks;
  private final Budget budget;

  Inspector(Run run, Session session, Switches switches, WarningCollector remarks) {
    this.run = run;
    this.session = session;
    this.switches = switches;
    this.remarks = remarks;
    this.budget = Budget.of(EFFORT, run.options.timeout());
  }

  /** Every action shares the invariant, so one column looks at it. */
  void inspectState(Subject subject, Theory theory) {
    if (subject.sample() instanceof Obligation.Initiation) {
      inspect(subject.constants().hazards(), theory);
    } else if (subject.sample() instanceof Obligation.Consecution step
        && step.action().equals(run.matrix.actions().get(0))) {
      inspect(subject.state().hazards(), theory);
    }
  }

  /** False if what the session holds is contradictory. */
  boolean maySucceed() {
    return remarks.isOutOfTime() || !isRefuted(List.of(), TRIGGERS_ONLY);
  }

  void inspect(List<Hazard> hazards, Theory theory) {
    Map<Span, List<Hazard>> byPlace = new LinkedHashMap<>();
    hazards.forEach(
        hazard -> byPlace.computeIfAbsent(hazard.span(), span -> new ArrayList<>()).add(hazard));
    if (byPlace.size() > 1 && isNeverReached(hazards, theory)) {
      return;
    }
    for (List<Hazard> atPlace : byPlace.values()) {
      if (!isNeverReached(atPlace, theory)) {
        remarks.noteHazard(atPlace.get(0));
      }
    }
  }

  private boolean isNeverReached(List<Hazard> hazards, Theory theory) {
    if (remarks.isOutOfTime()) {
      return false;
    }
    Term reached =
        Skolemizer.named("hazard").apply(Terms.or(hazards.stream().map(Hazard::reached).toList()));
    List<Term> query = new ArrayList<>(List.of(reached));
    query.addAll(run.encoding(() -> theory.copy().axiomsFor(List.of(reached))));
    return isRefuted(query, WITH_MODELS);
  }

  private boolean isRefuted(List<Term> query, Map<String, String> options) {
    return run.solving(
        budget.time(),
        () -> {
          long start = System.nanoTime();
          session.push();
          session.add(query);
          session.configure(options);
          Answer answer = session.check(budget, switches.all());
          session.configure(WITH_MODELS);
          session.pop();
          remarks.spend(System.nanoTime() - start);
          return answer instanceof Answer.Unsatisfiable;
        });
  }
}

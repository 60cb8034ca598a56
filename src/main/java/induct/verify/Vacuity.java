package induct.verify;

import induct.encode.Situation;
import induct.encode.Strength;
import induct.encode.Theory;
import induct.logic.Term;
import induct.solver.Answer;
import induct.solver.Budget;
import induct.solver.Session;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Looks for a proof that the assumptions, or the assumptions and Init, have no model. */
final class Vacuity {
  private static final long EFFORT = 150_000;

  private Vacuity() {}

  /** The reason why there is no behaviour, if one is found. */
  static Optional<String> of(Run run, Subject init) {
    for (Subject.Way way : init.ways()) {
      if (!isContradictory(run, init, way.situation(), way.conditions())) {
        return Optional.empty();
      }
    }
    return Optional.of(
        isContradictory(run, init, init.constants(), List.of())
            ? "no values of the constants satisfy the assumptions"
            : "no state satisfies "
                + run.matrix.claim().init().name()
                + ", whatever the constants are");
  }

  private static boolean isContradictory(
      Run run, Subject init, Situation situation, List<Term> conditions) {
    List<Term> formulas = new ArrayList<>(conditions);
    formulas.addAll(init.assumptions());
    Theory theory = situation.theory(Strength.BASIC);
    List<Term> basic = run.encoding(() -> theory.axiomsFor(formulas));
    return isUnsatisfiable(run, formulas, basic)
        || (theory.canGrow()
            && isUnsatisfiable(
                run,
                formulas,
                run.encoding(() -> situation.theory(Strength.FULL).axiomsFor(formulas))));
  }

  private static boolean isUnsatisfiable(Run run, List<Term> formulas, List<Term> axioms) {
    Budget budget = new Budget(EFFORT, run.options.timeout());
    return run.solving(
        budget.time(),
        () -> {
          try (Session session = new Session(Map.of(), run.cancellation)) {
            session.add(formulas);
            session.add(axioms);
            return session.check(budget) instanceof Answer.Unsatisfiable;
          }
        });
  }
}

package induct.verify;

import induct.solver.Answer;
import induct.solver.Budget;
import induct.solver.Deadline;
import induct.solver.Session;
import induct.spec.Conjunct;
import induct.verify.Sequent.Hypothesis;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * Looks for a set of hypotheses that is enough for a proof and does not drown the solver. It adds
 * them one by one and sets aside each with which instantiation no longer comes to an end; then it
 * gives each of those a turn beside the tame ones.
 */
final class Growth {
  private static final int PROBES_PER_BUDGET = 5;

  private final Session session;
  private final Budget budget;
  private final Deadline deadline;
  private final List<Hypothesis> accepted = new ArrayList<>();

  Growth(Session session, Budget budget, Deadline deadline) {
    this.session = session;
    this.budget = budget;
    this.deadline = deadline;
  }

  /** The hypotheses of a proof, if one is found. The session holds everything else. */
  Optional<List<Hypothesis>> search(List<Hypothesis> hypotheses, Conjunct own, int seed) {
    List<Hypothesis> candidates = new ArrayList<>();
    for (Hypothesis hypothesis : hypotheses) {
      if (hypothesis.shaping()
          || hypothesis.formula().quantifierDepth() == 0
          || hypothesis.source().equals(List.of(own))) {
        session.add(hypothesis.formula());
        accepted.add(hypothesis);
      } else {
        candidates.add(hypothesis);
      }
    }
    Collections.shuffle(candidates, new Random(seed));
    candidates.sort(Comparator.comparing(hypothesis -> hypothesis.formula().quantifierDepth() > 1));
    List<Hypothesis> wild = new ArrayList<>();
    for (Hypothesis hypothesis : candidates) {
      Answer answer = checkWith(hypothesis, budget.effort() / PROBES_PER_BUDGET);
      if (answer instanceof Answer.Unsatisfiable) {
        return Optional.of(accepted);
      } else if (answer instanceof Answer.Undecided undecided && !undecided.isSaturated()) {
        retract();
        wild.add(hypothesis);
      }
    }
    for (Hypothesis hypothesis : wild.subList(0, Math.min(wild.size(), PROBES_PER_BUDGET))) {
      if (checkWith(hypothesis, budget.effort() / 2) instanceof Answer.Unsatisfiable) {
        return Optional.of(accepted);
      }
      retract();
    }
    return Optional.empty();
  }

  private Answer checkWith(Hypothesis hypothesis, long effort) {
    session.push();
    accepted.add(hypothesis);
    if (deadline.hasPassed()) {
      return new Answer.Undecided("timeout");
    }
    session.add(hypothesis.formula());
    return session.check(new Budget(effort, deadline.remaining()));
  }

  private void retract() {
    session.pop();
    accepted.remove(accepted.size() - 1);
  }
}

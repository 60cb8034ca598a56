package induct.prove;

import induct.host.Cancellation;
import induct.prove.EncodedSequent.Hypothesis;
import induct.solver.Answer;
import induct.solver.Budget;
import induct.solver.Session;
import induct.spec.Conjunct;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * Looks for a set of hypotheses that is enough for a proof and has no matching loop. It adds them
 * one by one and sets aside each with which E-matching no longer comes to an end; then it tries
 * each of those, alone, together with the ones that it kept.
 */
final class HypothesisSelector {
  private static final int PROBES_PER_BUDGET = 5;

  private final Session session;
  private final Budget budget;
  private final Cancellation deadline;
  private final List<Hypothesis> accepted = new ArrayList<>();

  HypothesisSelector(Session session, Budget budget, Cancellation deadline) {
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
        session.add(List.of(hypothesis.formula()));
        accepted.add(hypothesis);
      } else {
        candidates.add(hypothesis);
      }
    }
    Collections.shuffle(candidates, new Random(seed));
    candidates.sort(Comparator.comparing(hypothesis -> hypothesis.formula().quantifierDepth() > 1));
    List<Hypothesis> looping = new ArrayList<>();
    for (Hypothesis hypothesis : candidates) {
      Answer answer = checkWith(hypothesis, budget.effort() / PROBES_PER_BUDGET);
      if (answer instanceof Answer.Unsatisfiable) {
        return Optional.of(accepted);
      } else if (answer instanceof Answer.Undecided undecided
          && undecided.cause() != Answer.Cause.INCOMPLETE) {
        retract();
        looping.add(hypothesis);
      }
    }
    for (Hypothesis hypothesis : looping.subList(0, Math.min(looping.size(), PROBES_PER_BUDGET))) {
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
    if (deadline.isCancelled()) {
      return Answer.STOPPED;
    }
    session.add(List.of(hypothesis.formula()));
    return session.check(new Budget(effort, deadline.remaining()), List.of());
  }

  private void retract() {
    session.pop();
    accepted.remove(accepted.size() - 1);
  }
}

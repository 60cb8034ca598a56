package induct.verify;

import induct.encode.core.Hazard;
import induct.prove.ProofSession;
import induct.spec.Action;
import induct.spec.Premises;
import induct.spec.Warning;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;

/** Gathers warnings from the workers, and gives them in an order that does not depend on timing. */
final class WarningCollector {
  private final Set<Action> impossible = new HashSet<>();
  private final Set<Hazard> hazards =
      new TreeSet<>(
          Comparator.comparing((Hazard hazard) -> hazard.span().source().path())
              .thenComparing(hazard -> hazard.span().line())
              .thenComparing(hazard -> hazard.span().column())
              .thenComparing(Hazard::problem));

  private final Run run;

  /** What is left of one timeout, for all the questions that are asked only for warnings. */
  private final AtomicLong nanosLeft;

  WarningCollector(Run run) {
    this.run = run;
    this.nanosLeft = new AtomicLong(run.cancellation.cap(run.options.timeout()).toNanos());
  }

  /** Every action has the same hypotheses, so only the first column of each sort looks at them. */
  void inspect(ProofSession session, Premises premises) {
    long start = System.nanoTime();
    ProofSession.Inspection found =
        session.inspect(
            premises.isInitial()
                || premises.action().equals(run.matrix.actions().stream().findFirst()),
            run.cancellation.within(Duration.ofNanos(nanosLeft.get())));
    nanosLeft.addAndGet(start - System.nanoTime());
    synchronized (this) {
      premises.action().filter(action -> !found.possible()).ifPresent(impossible::add);
      if (!run.cancellation.isCancelled()) {
        hazards.addAll(found.hazards());
      }
    }
  }

  /** Hazards are mentioned only with a proof: otherwise it is not known that they are harmless. */
  synchronized List<Warning> warnings(boolean proved) {
    List<Warning> warnings = new ArrayList<>();
    for (Action action : run.matrix.actions()) {
      if (impossible.contains(action)) {
        warnings.add(
            new Warning(
                Optional.of(action.span()),
                action.name() + " can never be taken in a state that satisfies the invariant"));
      }
    }
    for (Hazard hazard : proved ? hazards : List.<Hazard>of()) {
      warnings.add(
          new Warning(
              Optional.of(hazard.span()),
              hazard.problem() + " here; the proof holds whatever value that gives"));
    }
    return warnings;
  }
}

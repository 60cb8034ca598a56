package induct.verify;

import induct.encode.core.Hazard;
import induct.spec.Action;
import induct.spec.Matrix;
import induct.spec.Obligation;
import induct.spec.Span;
import induct.spec.Warning;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Gathers warnings from the workers, and gives them in an order that does not depend on timing. */
final class WarningCollector {
  private final Set<Action> impossible = new HashSet<>();
  private final Map<String, Hazard> hazards = new HashMap<>();

  private Duration timeLeft;

  /**
   * @param budget for all the questions that are asked only for the sake of warnings
   */
  WarningCollector(Duration budget) {
    this.timeLeft = budget;
  }

  synchronized void spend(long nanoseconds) {
    timeLeft = timeLeft.minusNanos(nanoseconds);
  }

  synchronized boolean isOutOfTime() {
    return timeLeft.isNegative();
  }

  synchronized void noteImpossible(Obligation column) {
    if (column instanceof Obligation.Consecution step) {
      impossible.add(step.action());
    }
  }

  synchronized void noteHazard(Hazard hazard) {
    hazards.putIfAbsent(hazard.span() + hazard.problem(), hazard);
  }

  /** Hazards are mentioned only with a proof: otherwise it is not known that they are harmless. */
  synchronized List<Warning> warnings(Matrix matrix, boolean proved) {
    List<Warning> warnings = new ArrayList<>();
    for (Action action : matrix.actions()) {
      if (impossible.contains(action)) {
        warnings.add(
            new Warning(
                Optional.of(action.span()),
                action.name() + " can never be taken in a state that satisfies the invariant"));
      }
    }
    for (Hazard hazard : proved ? sortedHazards() : List.<Hazard>of()) {
      warnings.add(
          new Warning(
              Optional.of(hazard.span()),
              hazard.problem() + " here; the proof holds whatever value that gives"));
    }
    return warnings;
  }

  synchronized List<Hazard> sortedHazards() {
    Comparator<Span> byPlace =
        Comparator.comparing((Span span) -> span.source().path())
            .thenComparing(Span::line)
            .thenComparing(Span::column);
    return hazards.values().stream()
        .sorted(Comparator.comparing(Hazard::span, byPlace).thenComparing(Hazard::problem))
        .toList();
  }
}

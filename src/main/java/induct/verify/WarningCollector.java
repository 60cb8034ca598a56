package induct.verify;

import induct.encode.core.Hazard;
import induct.host.Cancellation;
import induct.prove.ProofSession.Inspection;
import induct.prove.ProofSession.Scrutiny;
import induct.spec.Action;
import induct.spec.Premises;
import induct.spec.Warning;
import induct.verify.Workers.Task;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Looks for what deserves a warning, under one small budget. The warnings are in an order that does
 * not depend on timing.
 */
final class WarningCollector {
  private final Set<Action> impossible = new HashSet<>();
  private final Set<Hazard> hazards =
      new TreeSet<>(
          Comparator.comparing((Hazard hazard) -> hazard.span().source().path())
              .thenComparing(hazard -> hazard.span().line())
              .thenComparing(hazard -> hazard.span().column())
              .thenComparing(Hazard::problem));

  private final Run run;
  private final Optional<ProofCache> cache;
  private final Map<Column, Inspection> ahead = new ConcurrentHashMap<>();
  private final AtomicLong nanosAhead = new AtomicLong();
  private int inspected;

  WarningCollector(Run run, Optional<ProofCache> cache) {
    this.cache = cache;
    this.run = run;
  }

  /** Inspects a proved column as if the whole claim were proved, and frees its solver. */
  void inspectAhead(Column column) {
    if (column.hasSession() && isWanted(column, true)) {
      long start = System.nanoTime();
      Cancellation limit = limit();
      Inspection found = inspection(column, scrutiny(column.premises, true), limit);
      if (!limit.isCancelled()) {
        ahead.put(column, found);
        column.close();
      }
      nanosAhead.addAndGet(System.nanoTime() - start);
    }
  }

  /** Hazards are shown only beside a proof: otherwise it is not known that they are harmless. */
  List<Warning> collect(List<Column> columns, boolean proved) {
    Cancellation limit = limit();
    List<Task> tasks = new ArrayList<>();
    List<Column> wanted = columns.stream().filter(column -> isWanted(column, proved)).toList();
    for (Column column : wanted) {
      Inspection known = ahead.get(column);
      if (known == null) {
        tasks.add(new Task(() -> inspect(column, proved, limit), reason -> {}));
      } else {
        note(column.premises, proved, known, true);
      }
    }
    // Stragglers must not hold up the report, so these workers end with the budget.
    new Workers(run.options.jobs(), limit).runAll(tasks);
    return warnings(proved, wanted.size());
  }

  private static boolean isWanted(Column column, boolean proved) {
    return !column.cells.get(0).obligation.isAssertion()
        && (proved || column.premises.action().isPresent());
  }

  private Cancellation limit() {
    long spent = nanosAhead.get() / Math.max(1, run.options.jobs());
    return run.aftermath.limitOfStage().within(run.shortTime().minusNanos(spent));
  }

  private void inspect(Column column, boolean proved, Cancellation limit) {
    Inspection found = inspection(column, scrutiny(column.premises, proved), limit);
    column.close();
    note(column.premises, proved, found, !limit.isCancelled());
  }

  private Inspection inspection(Column column, Scrutiny scrutiny, Cancellation limit) {
    return cache
        .flatMap(earlier -> earlier.find(column.premises, scrutiny))
        .orElseGet(() -> column.session().inspect(scrutiny, limit));
  }

  private synchronized void note(
      Premises premises, boolean proved, Inspection found, boolean whole) {
    Inspection shown = proved ? found : new Inspection(found.possible(), List.of());
    if (whole) {
      cache.ifPresent(later -> later.remember(premises, scrutiny(premises, proved), shown));
    }
    if (!run.cancellation.isCancelled()) {
      premises.action().filter(action -> !found.possible()).ifPresent(impossible::add);
      hazards.addAll(shown.hazards());
      inspected += whole ? 1 : 0;
    }
  }

  /** Every action has the same hypotheses, so only the first column of each sort looks at them. */
  private Scrutiny scrutiny(Premises premises, boolean proved) {
    if (!proved) {
      return Scrutiny.POSSIBILITY;
    }
    boolean first = premises.action().equals(run.matrix.actions().stream().findFirst());
    return first || premises.isInitial() ? Scrutiny.EVERYTHING : Scrutiny.STEP;
  }

  private synchronized List<Warning> warnings(boolean proved, int columns) {
    List<Warning> warnings = new ArrayList<>();
    for (Action action : run.matrix.actions()) {
      if (impossible.contains(action)) {
        warnings.add(
            Warning.about(
                action.name(),
                action.span(),
                "can never be taken in a state that satisfies the invariant"));
      }
    }
    for (Hazard hazard : hazards) {
      warnings.add(
          new Warning(
              Optional.of(hazard.span()),
              hazard.problem() + " here; the proof holds whatever value that gives"));
    }
    if (proved && inspected < columns) {
      warnings.add(
          new Warning(
              Optional.empty(),
              "the search for unspecified values and for actions that can never be taken ran out"
                  + " of time; it gets a tenth of --timeout"));
    }
    return warnings;
  }
}

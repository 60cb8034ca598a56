package induct.verify;

import induct.encode.core.Hazard;
import induct.host.Cancellation;
import induct.prove.ProofSession;
import induct.prove.ProofSession.Scrutiny;
import induct.spec.Action;
import induct.spec.Premises;
import induct.spec.Warning;
import induct.verify.Workers.Task;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Looks for what deserves a warning, once the verdict is known and under one small budget. The
 * warnings are in an order that does not depend on timing.
 */
final class WarningCollector {
  private static final ProofSession.Inspection QUIET = new ProofSession.Inspection(true, List.of());
  private final Set<Action> impossible = new HashSet<>();
  private final Set<Hazard> hazards =
      new TreeSet<>(
          Comparator.comparing((Hazard hazard) -> hazard.span().source().path())
              .thenComparing(hazard -> hazard.span().line())
              .thenComparing(hazard -> hazard.span().column())
              .thenComparing(Hazard::problem));

  private final Run run;
  private final Optional<ProofCache> cache;
  private final boolean proved;
  private int inspected;

  private WarningCollector(Run run, Optional<ProofCache> cache, boolean proved) {
    this.cache = cache;
    this.run = run;
    this.proved = proved;
  }

  /** Hazards are sought only beside a proof: otherwise it is not known that they are harmless. */
  static List<Warning> collect(
      Run run, List<Column> columns, Optional<ProofCache> cache, boolean proved) {
    WarningCollector collector = new WarningCollector(run, cache, proved);
    Cancellation limit = run.aftermath.limitOfStage().within(run.shortTime());
    List<Column> wanted =
        columns.stream()
            .filter(column -> !column.cells.get(0).obligation.isAssertion())
            .filter(column -> proved || column.premises.action().isPresent())
            .toList();
    // Stragglers must not hold up the report, so these workers end with the budget.
    new Workers(run.options.jobs(), limit)
        .runAll(
            wanted.stream()
                .map(column -> new Task(() -> collector.inspect(column, limit), reason -> {}))
                .toList());
    return collector.warnings(wanted.size());
  }

  private void inspect(Column column, Cancellation limit) {
    Premises premises = column.premises;
    Scrutiny scrutiny = scrutiny(premises);
    boolean known = cache.filter(earlier -> earlier.isQuiet(premises, scrutiny)).isPresent();
    ProofSession.Inspection found = known ? QUIET : column.session().inspect(scrutiny, limit);
    column.close();
    if (!known && found.equals(QUIET) && !limit.isCancelled()) {
      cache.ifPresent(later -> later.rememberQuiet(premises, scrutiny));
    }
    synchronized (this) {
      if (!run.cancellation.isCancelled()) {
        premises.action().filter(action -> !found.possible()).ifPresent(impossible::add);
        hazards.addAll(found.hazards());
        inspected += limit.isCancelled() ? 0 : 1;
      }
    }
  }

  /** Every action has the same hypotheses, so only the first column of each sort looks at them. */
  private Scrutiny scrutiny(Premises premises) {
    if (!proved) {
      return Scrutiny.POSSIBILITY;
    }
    boolean first = premises.action().equals(run.matrix.actions().stream().findFirst());
    return first || premises.isInitial() ? Scrutiny.EVERYTHING : Scrutiny.STEP;
  }

  private synchronized List<Warning> warnings(int columns) {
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

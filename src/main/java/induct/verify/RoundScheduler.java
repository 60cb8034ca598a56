package induct.verify;

import induct.refute.Refuter;
import induct.spec.Conjunct;
import induct.spec.Obligation;
import induct.verify.Workers.Task;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Plays rounds of growing effort on the obligations that the first pass left open. A round sees
 * only the results of those before it, so the outcome does not depend on the number of threads.
 */
final class RoundScheduler {
  /**
   * Once the verdict is known to be {@code refuted}, the other obligations get up to this round.
   */
  private static final int LAST_AFTER_REFUTATION = 2;

  private final Run run;
  private final List<Column> columns;
  private final List<ObligationTask> contests = new ArrayList<>();
  private final Map<Conjunct, Derivation> derivations = new HashMap<>();

  private RoundScheduler(Run run, List<Column> columns) {
    this.run = run;
    this.columns = columns;
  }

  static void play(Run run, List<Column> columns, UnaryOperator<Refuter.Search> searches) {
    if (columns.stream().flatMap(column -> column.cells.stream()).noneMatch(Cell::isOpen)) {
      return;
    }

    RoundScheduler rounds = new RoundScheduler(run, columns);
    for (Column column : columns) {
      column.cells.stream()
          .filter(Cell::isOpen)
          .forEach(
              progress ->
                  rounds.contests.add(
                      new ObligationTask(
                          run,
                          column,
                          progress,
                          searches.apply(run.refuter.search(progress.obligation)))));
    }
    rounds.playAll();
  }

  private void playAll() {
    boolean refuted = false;
    for (int round = 0; !contests.isEmpty() && !run.cancellation.isCancelled(); round++) {
      if (round > 0) {
        derive(round - 1);
      }
      run.workers.runAll(new Round(round, columns).tasks(contests));
      if (run.cancellation.isCancelled()) {
        return;
      }
      applyDerivations();
      boolean wasRefuted = refuted;
      refuted |= contests.stream().anyMatch(contest -> contest.progress().isRefuted());
      if (wasRefuted && round >= LAST_AFTER_REFUTATION) {
        contests.forEach(
            contest -> contest.giveUp("set aside, as another obligation has a counterexample"));
      }
      contests.removeIf(contest -> !contest.progress().isOpen());
      columns.forEach(Column::forgetIfSettled);
    }
  }

  /** Tries the conjuncts that are still open as consequences of those before them. */
  private void derive(int round) {
    List<Task> tasks =
        contests.stream()
            .map(ObligationTask::progress)
            .filter(progress -> !(progress.obligation instanceof Obligation.Implication))
            .map(Cell::conjunct)
            .distinct()
            .filter(conjunct -> run.matrix.invariant().indexOf(conjunct) > 0)
            .map(conjunct -> derivations.computeIfAbsent(conjunct, key -> new Derivation(run, key)))
            .filter(derivation -> derivation.isWorthARound(round))
            .map(derivation -> derivation.task(round))
            .toList();
    run.workers.runAll(tasks);
    applyDerivations();
    contests.removeIf(contest -> !contest.progress().isOpen());
  }

  private void applyDerivations() {
    for (Conjunct conjunct : run.matrix.invariant()) {
      Optional.ofNullable(derivations.get(conjunct))
          .ifPresent(derivation -> columns.forEach(derivation::applyTo));
    }
  }
}

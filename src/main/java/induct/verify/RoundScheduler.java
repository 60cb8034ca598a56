package induct.verify;

import com.google.common.collect.Iterables;
import induct.host.Cancellation;
import induct.prove.Reason;
import induct.refute.Counterexample;
import induct.refute.Refuter;
import induct.spec.Conjunct;
import induct.verify.Workers.Task;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/**
 * Plays rounds of growing effort on the obligations that the first pass left open. A round sees
 * only the results of those before it, so with enough time the outcome does not depend on the
 * number of threads.
 */
final class RoundScheduler {
  /**
   * Once the verdict is known to be {@code refuted}, the other obligations get up to this round.
   */
  private static final int LAST_AFTER_REFUTATION = 2;

  private static final int MANY_OPEN = 8;
  private static final int MAX_MISSES = 4;

  private final Run run;

  private final List<Column> columns;
  private final List<ObligationTask> open = new ArrayList<>();
  private final Map<Conjunct, Derivation> derivations = new HashMap<>();

  RoundScheduler(
      Run run, TypeGuesses guesses, List<Column> columns, UnaryOperator<Refuter.Search> searches) {
    this.run = run;

    this.columns = columns;
    for (Column column : columns) {
      for (Cell cell : Iterables.filter(column.cells, Cell::isOpen)) {
        open.add(new ObligationTask(run, guesses, column, cell, searches));
      }
    }
  }

  void play(int rounds) {
    prepare();
    boolean refuted = run.aftermath.hasBegun();
    for (int round = 0; !open.isEmpty() && !run.cancellation.isCancelled(); round++) {
      if (round > 0) {
        derive(round - 1);
      }
      run.workers.runAll(new Round(round, columns).tasks(open));
      if (run.cancellation.isCancelled()) {
        return;
      }
      applyDerivations();
      if (refuted && round >= LAST_AFTER_REFUTATION) {
        open.forEach(task -> task.giveUp(Reason.Plain.SET_ASIDE));
      }
      if (round + 1 == rounds) {
        open.forEach(task -> task.cell.giveUp(Reason.Plain.GAVE_UP));
      }
      refuted |= open.stream().anyMatch(task -> task.cell.isRefuted());
      open.removeIf(task -> !task.cell.isOpen());
      columns.forEach(Column::closeIfSettled);
    }
  }

  /**
   * Where much is left open, much is usually false, and the smallest instances show that for less
   * than an attempt at a proof costs.
   */
  private void prepare() {
    if (open.size() >= MANY_OPEN) {
      search(open, Refuter.Search::glance);
    }
    finishFirstPass();

    if (run.aftermath.hasBegun() && open.size() >= MANY_OPEN) {
      skim(open.stream().filter(task -> !task.cell.isDispensable()).toList());
    }
    // Of a guess, any counterexample will do.
    skim(open.stream().filter(task -> task.cell.isDispensable()).toList());
  }

  /** Goes on for as long as it finds counterexamples. */
  private void skim(List<ObligationTask> tasks) {
    AtomicInteger misses = new AtomicInteger();
    search(
        tasks,
        (search, turn) -> {
          Optional<Counterexample> found =
              misses.get() < MAX_MISSES ? search.skim(turn) : Optional.empty();
          misses.updateAndGet(count -> found.isPresent() ? 0 : count + 1);
          return found;
        });
  }

  private void search(
      List<ObligationTask> tasks,
      BiFunction<Refuter.Search, Cancellation, Optional<Counterexample>> way) {
    run.workers.runAll(
        tasks.stream()
            .map(task -> new Task(() -> task.searchBriefly(way), task.cell::giveUp))
            .toList());
    open.removeIf(task -> !task.cell.isOpen());
  }

  private void finishFirstPass() {
    run.workers.runAll(
        columns.stream()
            .filter(column -> column.isOpen() && !column.wasUnrolled())
            .map(
                column ->
                    new Task(() -> column.firstPass(limitOfColumn()), reason -> column.close()))
            .toList());
    open.removeIf(task -> !task.cell.isOpen());
  }

  private Cancellation limitOfColumn() {
    return run.aftermath.hasBegun()
        ? run.aftermath.open(run.options.timeout()).turn()
        : run.cancellation;
  }

  /** Tries the conjuncts that are still open as consequences of those before them. */
  private void derive(int round) {
    run.workers.runAll(
        open.stream()
            .map(task -> task.cell.conjunct())
            .distinct()
            .filter(conjunct -> run.matrix.invariant().indexOf(conjunct) > 0)
            .map(conjunct -> derivations.computeIfAbsent(conjunct, key -> new Derivation(run, key)))
            .filter(derivation -> derivation.isWorthARound(round))
            .map(derivation -> derivation.task(round))
            .toList());
    applyDerivations();
    open.removeIf(task -> !task.cell.isOpen());
  }

  private void applyDerivations() {
    for (Conjunct conjunct : run.matrix.invariant()) {
      Optional.ofNullable(derivations.get(conjunct))
          .ifPresent(derivation -> columns.forEach(derivation::applyTo));
    }
  }
}

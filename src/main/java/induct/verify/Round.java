package induct.verify;

import induct.spec.Conjunct;
import induct.spec.Obligation;
import induct.verify.Prover.Lemma;
import induct.verify.Workers.Task;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;

/** The work of one round, and the lemmas that each obligation may use in it. */
final class Round {
  private final int number;
  private final List<Cell> implications;

  Round(int number, List<Column> columns) {
    this.number = number;
    this.implications =
        columns.stream()
            .filter(column -> column.sample() instanceof Obligation.Implication)
            .flatMap(column -> column.cells.stream())
            .toList();
  }

  /** Implications build on each other, so they are one task; every other obligation is its own. */
  List<Task> tasks(List<ObligationTask> contests) {
    List<ObligationTask> inOrder =
        contests.stream()
            .filter(contest -> contest.progress().obligation instanceof Obligation.Implication)
            .toList();
    List<Task> tasks = new ArrayList<>();
    AtomicReference<ObligationTask> current = new AtomicReference<>();
    tasks.add(
        new Task(
            () ->
                inOrder.forEach(
                    contest -> {
                      current.set(contest);
                      if (contest.progress().isOpen()) {
                        contest.playRound(number, earlierImplications(contest.progress()));
                      }
                    }),
            reason ->
                Objects.requireNonNull(current.get())
                    .progress()
                    .settle(new Outcome.Unknown(reason, List.of()))));
    for (ObligationTask contest : contests) {
      if (!inOrder.contains(contest)) {
        List<Lemma> lemmas = lemmasFor(contest.column());
        tasks.add(
            new Task(
                () -> contest.playRound(number, lemmas),
                reason -> contest.progress().settle(new Outcome.Unknown(reason, List.of()))));
      }
    }
    return tasks;
  }

  private List<Lemma> earlierImplications(Cell goal) {
    return implications.subList(0, implications.indexOf(goal)).stream()
        .filter(progress -> progress.proof().isPresent())
        .map(progress -> new Lemma(progress.conjunct(), false, List.of(progress.conjunct())))
        .toList();
  }

  /**
   * What the column has proved of its last state, and for a step, the implied predicates before it.
   */
  private List<Lemma> lemmasFor(Column column) {
    List<Lemma> lemmas = new ArrayList<>();
    for (Cell progress : column.cells) {
      progress
          .proof()
          .ifPresent(proof -> lemmas.add(new Lemma(progress.conjunct(), true, proof.support())));
    }
    if (column.sample() instanceof Obligation.Consecution) {
      Map<Conjunct, List<Conjunct>> roots = new HashMap<>();
      for (Cell progress : implications) {
        progress
            .proof()
            .ifPresent(
                proof -> {
                  List<Conjunct> support =
                      proof.support().stream()
                          .flatMap(used -> roots.getOrDefault(used, List.of(used)).stream())
                          .distinct()
                          .toList();
                  roots.put(progress.conjunct(), support);
                  lemmas.add(new Lemma(progress.conjunct(), false, support));
                });
      }
    }
    return lemmas;
  }
}

package induct.verify;

import induct.prove.ProofSession.Lemma;
import induct.spec.Conjunct;
import induct.verify.Workers.Task;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentLinkedDeque;

/** The work of one round, and the lemmas that each obligation may use in it. */
final class Round {
  private final int number;
  private final List<Cell> implications;

  Round(int number, List<Column> columns) {
    this.number = number;
    this.implications =
        columns.stream().flatMap(column -> column.cells.stream()).filter(Cell::hasNoStep).toList();
  }

  /** Implications build on each other, so they are one task; every other obligation is its own. */
  List<Task> tasks(List<ObligationTask> open) {
    Deque<ObligationTask> inOrder = new ConcurrentLinkedDeque<>();
    List<Task> tasks = new ArrayList<>();
    tasks.add(
        new Task(
            () -> playInOrder(inOrder),
            reason -> inOrder.stream().limit(1).forEach(task -> task.cell.giveUp(reason))));
    for (ObligationTask task : open) {
      if (task.cell.hasNoStep()) {
        inOrder.add(task);
      } else {
        List<Lemma> lemmas = lemmasFor(task.column);
        tasks.add(new Task(() -> task.playRound(number, lemmas), task.cell::giveUp));
      }
    }
    return tasks;
  }

  private void playInOrder(Deque<ObligationTask> tasks) {
    for (; !tasks.isEmpty(); tasks.remove()) {
      List<Lemma> earlier =
          implications.subList(0, implications.indexOf(tasks.element().cell)).stream()
              .filter(cell -> cell.proof().isPresent())
              .map(cell -> new Lemma(cell.sequent.goal(), List.of(cell.conjunct())))
              .toList();
      tasks.element().playRound(number, earlier);
    }
  }

  /**
   * The proved goals of the column and, if it assumes the invariant, the proved implications. Their
   * cores are traced back to the invariant.
   */
  private List<Lemma> lemmasFor(Column column) {
    List<Lemma> lemmas = new ArrayList<>();
    for (Cell cell : column.cells) {
      cell.proof().ifPresent(proof -> lemmas.add(new Lemma(cell.sequent.goal(), proof.support())));
    }
    Map<Conjunct, List<Conjunct>> roots = new HashMap<>();
    for (Cell cell : implications) {
      if (cell.proof().isPresent()
          && !column.premises.isInitial()
          && column.premises.invariant().equals(cell.sequent.premises().invariant())) {
        List<Conjunct> core =
            cell.proof().get().support().stream()
                .flatMap(used -> roots.getOrDefault(used, List.of(used)).stream())
                .distinct()
                .toList();
        roots.put(cell.conjunct(), core);
        lemmas.add(new Lemma(cell.sequent.goal(), core));
      }
    }
    return lemmas;
  }
}

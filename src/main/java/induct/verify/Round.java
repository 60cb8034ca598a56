package induct.verify;

import com.google.common.collect.Iterables;
import induct.prove.ProofSession.Lemma;
import induct.prove.Reason;
import induct.spec.Conjunct;
import induct.verify.Workers.Task;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    tasks.add(new Task(() -> playInOrder(inOrder), reason -> abandon(inOrder, reason)));
    for (ObligationTask task : open) {
      if (task.cell.hasNoStep()) {
        inOrder.add(task);
      } else {
        List<Lemma> lemmas =
            task.cell.obligation.property().isPresent() ? given(task.cell) : lemmasFor(task.column);
        tasks.add(new Task(() -> task.playRound(number, lemmas), task.cell::giveUp));
      }
    }
    return tasks;
  }

  private void playInOrder(Deque<ObligationTask> tasks) {
    for (ObligationTask task = tasks.peek(); task != null; task = tasks.peek()) {
      task.playRound(number, task.column.provedBefore(task.cell));
      tasks.remove(task);
    }
  }

  /** A thread that was left behind may yet return, and must not go on beside the next round's. */
  private static void abandon(Deque<ObligationTask> tasks, Reason reason) {
    Optional.ofNullable(tasks.peek()).ifPresent(task -> task.cell.giveUp(reason));
    tasks.clear();
  }

  private static List<Lemma> given(Cell cell) {
    return cell.sequent.goal().given().stream()
        .map(each -> new Lemma(each, List.of(each.conjunct())))
        .toList();
  }

  /**
   * The proved conjuncts of the column, which no property's proof is among as that assumes them,
   * and, if it assumes the invariant, the proved implications. Their cores are traced back to the
   * invariant.
   */
  private List<Lemma> lemmasFor(Column column) {
    List<Lemma> lemmas = new ArrayList<>();
    for (Cell cell : Iterables.filter(column.cells, each -> each.obligation.property().isEmpty())) {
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

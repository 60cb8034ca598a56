package induct.verify;

import induct.encode.core.Unencodable;
import induct.solver.Deadline;
import induct.spec.Conjunct;
import induct.spec.Matrix;
import induct.spec.Obligation;
import java.util.List;
import java.util.Optional;

/**
 * Tries to prove a conjunct of the invariant, once, from the conjuncts before it. It then holds
 * after every step after which those that the proof used do.
 */
final class Derivation {
  private static final int LAST_ROUND = 2;

  private final Run run;
  private final Conjunct conjunct;
  private final Cell progress;
  private Optional<Prover> prover = Optional.empty();
  private volatile boolean proved;

  Derivation(Run run, Conjunct conjunct) {
    this.run = run;
    this.conjunct = conjunct;
    this.progress = new Cell(new Obligation.Implication(conjunct), result -> {});
    progress.needsCore = true;
  }

  boolean isWorthARound(int round) {
    return !proved
        && !progress.hopeless
        && round <= LAST_ROUND
        && progress.spent().compareTo(run.options.timeout()) < 0;
  }

  Workers.Task task(int round) {
    return new Workers.Task(() -> play(round), reason -> progress.hopeless = true);
  }

  private void play(int round) {
    long start = System.nanoTime();
    try {
      if (prover.isEmpty()) {
        List<Conjunct> invariant = run.matrix.invariant();
        Matrix earlier =
            new Matrix(
                run.matrix.claim(),
                List.of(),
                invariant.subList(0, invariant.indexOf(conjunct)),
                List.of(conjunct));
        Subject subject = run.encoding(() -> new Subject(earlier, progress.obligation, run));
        progress.support.addAll(subject.shaping());
        prover = Optional.of(new Prover(run, subject, progress));
      }
      proved =
          prover
              .get()
              .advance(
                  round,
                  Portfolio.effort(round),
                  List.of(),
                  Deadline.after(run.options.timeout().minus(progress.spent())));
    } catch (Unencodable e) {
      progress.hopeless = true;
    }
    progress.spend(System.nanoTime() - start);
  }

  /**
   * Settles the conjunct's obligation in the column, if all that it was derived from is proved
   * there.
   */
  void applyTo(Column column) {
    Optional<Cell> open = column.cell(conjunct).filter(Cell::isOpen);
    if (!proved || open.isEmpty()) {
      return;
    }
    List<Outcome.Proved> premises =
        progress.support.stream()
            .flatMap(used -> column.cell(used).flatMap(Cell::proof).stream())
            .toList();
    if (premises.size() == progress.support.size()) {
      Cell cell = open.get();
      cell.support.clear();
      premises.forEach(premise -> cell.support.addAll(premise.support()));
      cell.evidence.replaceBy(progress.evidence);
      cell.devices.addAll(progress.devices);
      progress.support.forEach(
          used -> column.cell(used).ifPresent(premise -> cell.devices.addAll(premise.devices)));
      cell.usedSolver = true;
      cell.settleAsProved(run.matrix);
    }
  }
}

package induct.verify;

import induct.encode.core.Unencodable;
import induct.refute.Counterexample;
import induct.refute.Refuter;
import induct.solver.Deadline;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Lets the search for a proof and the search for a counterexample take turns on one obligation. */
final class ObligationTask {
  /** A search for a counterexample ends here, if the time has not run out before. */
  private static final int LAST_ROUND = 8;

  private final Run run;
  private final Column column;
  private final Cell progress;
  private final Refuter.Search search;
  private Optional<Prover> prover = Optional.empty();

  ObligationTask(Run run, Column column, Cell progress, Refuter.Search search) {
    this.run = run;
    this.column = column;
    this.progress = progress;
    this.search = search;
  }

  Cell progress() {
    return progress;
  }

  Column column() {
    return column;
  }

  void playRound(int round, List<Prover.Lemma> lemmas) {
    long start = System.nanoTime();
    Deadline deadline = Deadline.after(run.options.timeout().minus(progress.spent()));
    int openBefore = prover.map(Prover::openCases).orElse(0);
    boolean proved =
        !progress.hopeless
            && run.workers.expectingEndWithin(
                deadline.remaining(), () -> prove(round, lemmas, deadline));
    boolean advancing = !progress.hopeless && prover.map(Prover::openCases).orElse(0) < openBefore;
    Duration share =
        progress.hopeless
            ? deadline.remaining()
            : deadline.remaining().dividedBy(advancing ? 10 : 4);
    Optional<Counterexample> found =
        proved || deadline.hasPassed()
            ? Optional.empty()
            : run.solving(share, () -> search.advance(round, share));
    progress.spend(System.nanoTime() - start);
    if (proved) {
      progress.usedSolver = true;
      progress.settleAsProved(run.matrix);
    } else if (found.isPresent()) {
      progress.settle(new Outcome.Refuted(found.get()));
    } else if (deadline.hasPassed() || round == LAST_ROUND) {
      giveUp(progress.obstacle);
    }
  }

  private boolean prove(int round, List<Prover.Lemma> lemmas, Deadline deadline) {
    try {
      if (prover.isEmpty()) {
        Subject subject = column.subject();
        progress.support.addAll(subject.shaping());
        prover = Optional.of(new Prover(run, subject, progress));
      }
      return prover.get().advance(round, Portfolio.effort(round), lemmas, deadline);
    } catch (Unencodable e) {
      progress.hopeless = true;
      progress.obstacle = "unsupported: " + e.getMessage();
      return false;
    }
  }

  void giveUp(String reason) {
    if (progress.isOpen()) {
      progress.settle(
          new Outcome.Unknown(reason, Diagnosis.of(run, progress, prover, search.findings())));
    }
  }
}

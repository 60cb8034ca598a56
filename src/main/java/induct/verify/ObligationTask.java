package induct.verify;

import induct.host.Cancellation;
import induct.prove.Certificate;
import induct.prove.ProofResult;
import induct.prove.ProofResult.Open;
import induct.prove.ProofSession;
import induct.prove.ProofSession.Lemma;
import induct.prove.Reason;
import induct.refute.Counterexample;
import induct.refute.Refuter;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Lets the search for a proof and the search for a counterexample take turns on one obligation. */
final class ObligationTask {
  /** The searches end here, if the time has not run out before. */
  private static final int LAST_ROUND = 8;

  final Column column;
  final Cell cell;
  private final Run run;
  private final Refuter.Search search;
  private Open open = new Open(Reason.Plain.TIMEOUT, false, 0, Certificate.NONE);

  ObligationTask(Run run, Column column, Cell cell, Refuter.Search search) {
    this.run = run;
    this.column = column;
    this.cell = cell;
    this.search = search;
  }

  void playRound(int round, List<Lemma> lemmas) {
    long start = System.nanoTime();
    Cancellation turn = run.cancellation.within(run.options.timeout().minus(cell.spent()));
    int casesBefore = open.cases();
    Supplier<ProofResult> attempts =
        () ->
            column
                .session()
                .advance(cell.sequent.goal(), round, ProofSession.effort(round), lemmas, turn);
    ProofResult result =
        open.hopeless() ? open : run.workers.expectingEndWithin(turn.remaining(), attempts);
    Optional<Counterexample> found = Optional.empty();
    if (result instanceof Open latest) {
      open = latest;
      // The better the proof is going, the less of the time goes to the other search.
      int parts = open.hopeless() ? 1 : open.cases() < casesBefore ? 10 : 4;
      Cancellation share = turn.within(turn.remaining().dividedBy(parts));
      found = run.solving(share.remaining(), () -> search.advance(round, share));
    }
    cell.spend(System.nanoTime() - start);
    cell.accept(result);
    found.ifPresent(counterexample -> cell.settle(new Outcome.Refuted(counterexample)));
    if (turn.isCancelled() && !run.cancellation.isCancelled()) {
      giveUp(open.reason());
    } else if (round == LAST_ROUND) {
      giveUp(open.reason() == Reason.Plain.TIMEOUT ? Reason.Plain.GAVE_UP : open.reason());
    }
  }

  void giveUp(Reason reason) {
    if (cell.isOpen()) {
      cell.settle(
          new Outcome.Unknown(
              reason, column.session().diagnose(cell.sequent.goal(), search.findings())));
    }
  }
}

package induct.verify;

import com.google.common.collect.Comparators;
import induct.host.Cancellation;
import induct.prove.Certificate;
import induct.prove.ProofResult;
import induct.prove.ProofResult.Open;
import induct.prove.ProofSession.Lemma;
import induct.prove.Reason;
import induct.refute.Counterexample;
import induct.refute.Refuter;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/** Lets the search for a proof and the search for a counterexample take turns on one obligation. */
final class ObligationTask {
  /** The searches end here, if the time has not run out before. */
  private static final int LAST_ROUND = 8;

  final Column column;
  final Cell cell;
  private final Run run;

  private final Aftermath.Account account;
  private final TypeGuesses guesses;
  private final TypedSearch typed;
  private final Refuter.Search search;

  private Open open = new Open(Reason.Plain.TIMEOUT, false, 0, Certificate.NONE);

  ObligationTask(
      Run run,
      TypeGuesses guesses,
      Column column,
      Cell cell,
      UnaryOperator<Refuter.Search> searches) {
    this.account = run.aftermath.open(cell.timeLeft(run.options.timeout()));
    this.run = run;
    this.column = column;
    this.cell = cell;
    this.guesses = guesses;
    this.typed = new TypedSearch(guesses, column, cell, run.refuter.search(cell.sequent));
    this.search = searches.apply(typed);
  }

  /** Searches for a short time, in one of the ways that come before the rounds. */
  void searchBriefly(BiFunction<Refuter.Search, Cancellation, Optional<Counterexample>> way) {
    long start = System.nanoTime();
    Cancellation turn = account.turn().within(run.shortTime());
    Optional<Counterexample> found = run.solving(turn.remaining(), () -> way.apply(search, turn));
    spendSince(start);
    found.ifPresent(this::refute);
  }

  void playRound(int round, List<Lemma> lemmas) {
    if (round > 0 && typed.wantsTypes()) {
      playOut(round, lemmas);
    } else {
      play(round, lemmas, Optional.empty());
    }
  }

  /**
   * Ends an obligation that guessed types prove at once, and the opening round did not. Unless the
   * claim is already known to stay unproved, it gets one whole round, which makes every kind of
   * attempt, and stronger rounds for what is left of a short time.
   */
  private void playOut(int first, List<Lemma> lemmas) {
    Cancellation grace = run.cancellation.within(run.shortTime());
    for (int round = first;
        cell.isOpen() && !grace.isCancelled() && !guesses.areBlamed() && !account.isCut();
        round++) {
      play(round, lemmas, round == first ? Optional.empty() : Optional.of(grace.remaining()));
    }
    if (!run.cancellation.isCancelled()) {
      giveUp(open.reason());
    }
  }

  private void play(int round, List<Lemma> lemmas, Optional<Duration> most) {
    long start = System.nanoTime();
    Cancellation whole = account.turn();
    Cancellation turn = most.map(whole::within).orElse(whole);
    boolean decided = account.isCut();
    if (decided && !turn.isCancelled()) {
      // The attempts at a proof may take all of a short turn.
      typed.tryTypes();
    }
    // The search goes first where the obligation is more likely false than true.
    boolean searchesFirst = round > 0 ? decided : column.wasUnrolled();
    Optional<Counterexample> found = searchesFirst ? search(round, turn, 2) : Optional.empty();
    int casesBefore = open.cases();
    ProofResult result = found.isPresent() ? open : prove(round, lemmas, turn);
    if (found.isEmpty() && result instanceof Open latest) {
      open = latest;
      // The better the proof is going, the less of the time goes to the other search.
      int parts = open.hopeless() ? 1 : open.cases() < casesBefore ? 10 : 4;
      found = searchesFirst ? found : search(round, turn, parts);
    }
    spendSince(start);
    cell.accept(result);
    if (found.isPresent()) {
      refute(found.get());
    } else if (turn.isCancelled() && !run.cancellation.isCancelled()) {
      giveUp(decided ? Reason.Plain.SET_ASIDE : open.reason());
    } else if (round == LAST_ROUND) {
      giveUp(open.reason() == Reason.Plain.TIMEOUT ? Reason.Plain.GAVE_UP : open.reason());
    }
  }

  private void spendSince(long start) {
    long nanos = System.nanoTime() - start;
    account.spend(nanos);
    cell.spend(nanos);
  }

  private void refute(Counterexample counterexample) {
    cell.settle(new Outcome.Refuted(counterexample));
    run.aftermath.begin();
    cell.noteMissingTypes(typed.broken());
  }

  private ProofResult prove(int round, List<Lemma> lemmas, Cancellation turn) {
    return open.hopeless() || turn.isCancelled() ? open : column.advance(cell, round, lemmas, turn);
  }

  /** Searches for one of so many parts of the turn. */
  private Optional<Counterexample> search(int round, Cancellation turn, int parts) {
    if (!turn.isCancelled()) {
      typed.tryTypes();
    }
    Duration time = turn.remaining().dividedBy(parts);
    // Where types prove the obligation, a counterexample could only show that they are missing.
    Cancellation share =
        turn.within(
            typed.wantsTypes() ? Comparators.min(time, run.shortTime().dividedBy(parts)) : time);
    return run.solving(share.remaining(), () -> search.advance(round, share));
  }

  void giveUp(Reason reason) {
    if (cell.isOpen() && typed.wantsTypes()) {
      Reason.Untyped untyped = new Reason.Untyped(typed.wanted());
      cell.settle(new Outcome.Unknown(untyped, untyped.details()));
      guesses.blame();
    } else if (cell.isOpen()) {
      List<String> details =
          reason == Reason.Plain.SET_ASIDE
              ? List.of(run.aftermath.note())
              : column.session().diagnose(cell.sequent.goal(), search.findings());
      cell.settle(new Outcome.Unknown(reason, details));
    }
  }
}

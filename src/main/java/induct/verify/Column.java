package induct.verify;

import com.google.common.collect.Iterables;
import induct.host.Cancellation;
import induct.prove.ProofResult;
import induct.prove.ProofSession;
import induct.prove.ProofSession.Lemma;
import induct.spec.Conjunct;
import induct.spec.Footprint;
import induct.spec.Goal;
import induct.spec.Premises;
import induct.spec.Usage;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The obligations with equal premises, and the proof session that they share. */
final class Column {
  final Premises premises;
  final List<Cell> cells;
  private final Run run;
  private final boolean keepsSession;
  private volatile boolean unrolled;
  private volatile Optional<Footprint> footprint = Optional.empty();
  private volatile Optional<ProofSession> session = Optional.empty();

  Column(Run run, List<Cell> cells, boolean keepsSession) {
    this.keepsSession = keepsSession;
    this.run = run;
    this.cells = cells;
    this.premises = cells.get(0).sequent.premises();
  }

  /** Opened on first use. */
  synchronized ProofSession session() {
    ProofSession open = session.orElseGet(() -> run.prover.open(premises, run.wantsCores()));
    session = Optional.of(open);
    return open;
  }

  /**
   * Settles the conjuncts that hold after the action because they held before and it leaves their
   * variables alone. Nothing is encoded.
   */
  void settleUntouched(Usage.Finder usages) {
    footprint =
        premises
            .action()
            .map(action -> Footprint.of(action, run.matrix.claim().variables(), usages));
    Set<Conjunct> hypotheses = Set.copyOf(premises.invariant());
    for (Cell cell : cells) {
      Usage usage = usages.of(cell.conjunct().formula());
      if (footprint.filter(found -> found.leavesAlone(usage)).isPresent()
          && hypotheses.contains(cell.conjunct())) {
        cell.settleAsUntouched();
      }
    }
  }

  boolean isOpen() {
    return cells.stream().anyMatch(Cell::isOpen);
  }

  /** Settles what is easy, from as few hypotheses as it may need. */
  void quickPass() {
    Optional<Premises> narrow = narrowed();
    if (narrow.isPresent()) {
      try (ProofSession few = run.prover.open(narrow.get(), run.wantsCores())) {
        pass(few, few::quickPass);
      }
    } else if (session().wantsUnrolling()) {
      try (ProofSession listed = run.prover.openUnrolled(premises, run.wantsCores())) {
        pass(listed, listed::firstPass);
      }
      unrolled = true;
    } else {
      ProofSession all = session();
      pass(all, all::quickPass);
      if (premises.step().isEmpty()) {
        openingRound();
      }
    }
  }

  /**
   * Implications need nothing from other columns, so they do not wait for them to make the attempts
   * of round 0. One that stays open may be false, and the rest then wait after all.
   */
  private void openingRound() {
    for (Cell cell : Iterables.filter(cells, Cell::isOpen)) {
      long start = System.nanoTime();
      Cancellation turn = run.cancellation.within(cell.timeLeft(run.options.timeout()));
      ProofResult result = advance(cell, 0, provedBefore(cell), turn);
      cell.spend(System.nanoTime() - start);
      cell.accept(result);
      if (cell.isOpen()) {
        return;
      }
    }
  }

  /** Makes the attempts of one round at the cell's proof. */
  ProofResult advance(Cell cell, int round, List<Lemma> lemmas, Cancellation turn) {
    return run.workers.expectingEndWithin(
        turn.remaining(),
        () ->
            session()
                .advance(cell.sequent.goal(), round, ProofSession.effort(round), lemmas, turn));
  }

  /** The lemmas of an implication: the proved ones that come before it. */
  List<Lemma> provedBefore(Cell goal) {
    return cells.subList(0, cells.indexOf(goal)).stream()
        .filter(cell -> cell.proof().isPresent())
        .map(cell -> new Lemma(cell.sequent.goal(), List.of(cell.conjunct())))
        .toList();
  }

  /** Whether the goals have been tried with their sets listed, which leaves few true ones open. */
  boolean wasUnrolled() {
    return unrolled;
  }

  /** Gives each open goal its first pass on every branch, with all hypotheses. */
  void firstPass(Cancellation limit) {
    if (!limit.isCancelled()) {
      ProofSession all = session();
      pass(all, goals -> all.firstPass(goals, limit));
      closeIfSettled();
    }
  }

  private Optional<Premises> narrowed() {
    Usage.Finder usages = new Usage.Finder();
    List<Conjunct> goals = cells.stream().filter(Cell::isOpen).map(Cell::conjunct).toList();
    return footprint.flatMap(found -> Relevance.narrow(premises, goals, found.touched(), usages));
  }

  private void pass(ProofSession open, Function<List<Goal>, List<ProofResult>> pass) {
    List<Cell> unsettled = cells.stream().filter(Cell::isOpen).toList();
    List<Goal> goals = unsettled.stream().map(cell -> cell.sequent.goal()).toList();
    List<Duration> before = goals.stream().map(open::firstPassTime).toList();
    List<ProofResult> results = pass.apply(goals);
    for (int i = 0; i < results.size(); i++) {
      unsettled.get(i).spend(open.firstPassTime(goals.get(i)).minus(before.get(i)).toNanos());
      unsettled.get(i).accept(results.get(i));
    }
  }

  /** Drops the session. One that a failure has interrupted may be locked or half built. */
  void close() {
    session.ifPresent(ProofSession::close);
    session = Optional.empty();
  }

  boolean hasSession() {
    return session.isPresent();
  }

  /** A few sessions are kept all the same, to save the search for warnings their encoding. */
  void closeIfSettled() {
    if (!isOpen() && !keepsSession) {
      close();
    }
  }

  Optional<Cell> cell(Conjunct conjunct) {
    return cells.stream().filter(cell -> cell.conjunct().equals(conjunct)).findFirst();
  }
}

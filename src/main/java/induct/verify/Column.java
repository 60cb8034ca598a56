package induct.verify;

import induct.prove.ProofResult;
import induct.prove.ProofSession;
import induct.spec.Conjunct;
import induct.spec.Premises;
import java.util.List;
import java.util.Optional;

/** The obligations with equal premises, and the proof session that they share. */
final class Column {
  final Premises premises;
  final List<Cell> cells;
  private final Run run;
  private volatile Optional<ProofSession> session = Optional.empty();

  Column(Run run, List<Cell> cells) {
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

  /** Settles what the first pass can, and then looks for what deserves a warning. */
  void firstPass(WarningCollector warnings) {
    ProofSession open = session();
    List<Cell> unsettled = cells.stream().filter(Cell::isOpen).toList();
    List<ProofResult> results =
        open.firstPass(unsettled.stream().map(cell -> cell.sequent.goal()).toList());
    for (int i = 0; i < results.size(); i++) {
      Cell cell = unsettled.get(i);
      cell.spend(open.firstPassTime(cell.sequent.goal()).toNanos());
      cell.accept(results.get(i));
    }
    warnings.inspect(open, premises);
    closeIfSettled();
  }

  /** Drops the session. One that a failure has interrupted may be locked or half built. */
  void close() {
    session.ifPresent(ProofSession::close);
    session = Optional.empty();
  }

  void closeIfSettled() {
    if (cells.stream().noneMatch(Cell::isOpen)) {
      close();
    }
  }

  Optional<Cell> cell(Conjunct conjunct) {
    return cells.stream().filter(cell -> cell.conjunct().equals(conjunct)).findFirst();
  }
}

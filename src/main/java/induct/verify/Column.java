package induct.verify;

import induct.spec.Conjunct;
import induct.spec.Obligation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The obligations of Init, of one action, or of the implications, with the encoding that they
 * share.
 */
final class Column {
  final List<Cell> cells = new ArrayList<>();

  private final Run run;
  private final Obligation sample;
  private volatile Optional<Subject> subject = Optional.empty();

  Column(Run run, Obligation sample) {
    this.run = run;
    this.sample = sample;
  }

  Obligation sample() {
    return sample;
  }

  synchronized Subject subject() {
    Subject encoded =
        subject.orElseGet(() -> run.encoding(() -> new Subject(run.matrix, sample, run)));
    subject = Optional.of(encoded);
    return encoded;
  }

  /** Drops the encoding. One that a failure has interrupted may be locked or half built. */
  void forget() {
    subject = Optional.empty();
  }

  void forgetIfSettled() {
    if (cells.stream().noneMatch(Cell::isOpen) && !run.cancellation.isCancelled()) {
      subject.ifPresent(Subject::release);
      forget();
    }
  }

  Optional<Cell> cell(Conjunct conjunct) {
    return cells.stream().filter(cell -> cell.conjunct().equals(conjunct)).findFirst();
  }
}

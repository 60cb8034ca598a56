package induct.verify;

import induct.spec.Definition;
import induct.spec.Obligation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The obligations of Init, of one action, or of the implications, with the encodings that they
 * share.
 */
final class Column {
  final List<Progress> cells = new ArrayList<>();

  private final Run run;
  private final Obligation sample;
  private final Map<Set<Definition>, Subject> subjects = new ConcurrentHashMap<>();

  Column(Run run, Obligation sample) {
    this.run = run;
    this.sample = sample;
  }

  Obligation sample() {
    return sample;
  }

  /** The encoding that leaves these definitions unexpanded. */
  synchronized Subject subject(Set<Definition> opaque) {
    return subjects.computeIfAbsent(
        opaque, key -> run.encoding(() -> new Subject(run.matrix, sample, opaque)));
  }

  /** Drops the encodings after a failure, which may have left them locked or half built. */
  void forget() {
    subjects.clear();
  }

  /** Frees the encodings once no obligation needs them. */
  synchronized void releaseIfSettled() {
    if (cells.stream().noneMatch(Progress::isOpen)) {
      subjects.clear();
    }
  }
}

package induct.infer.lemmas;

import java.util.Optional;
import java.util.stream.Stream;

/** How much a lemma may say. The search moves on when the goal has no proof at its level. */
enum Level {
  CLAUSES(3),
  /** The same again, after more samples and with one more bound name. */
  WIDER_CLAUSES(4),
  EXISTENTIALS(4),
  WIDEST(5);

  /** The most bound names of a lemma. */
  final int names;

  Level(int names) {
    this.names = names;
  }

  Optional<Level> next() {
    return Stream.of(values()).filter(level -> level.compareTo(this) > 0).findFirst();
  }
}

package induct.report;

import induct.verify.Outcome;

/** What a cell of the matrix says. */
enum Status {
  PROVED,
  REFUTED,
  UNKNOWN,
  /** The obligation was left to another shard, or there was no need to try it. */
  SKIPPED;

  static Status of(Outcome outcome) {
    if (outcome instanceof Outcome.Proved) {
      return PROVED;
    }
    return outcome instanceof Outcome.Refuted ? REFUTED : UNKNOWN;
  }

  /** Whether the obligation was tried and did not pass. */
  boolean isOpen() {
    return this == REFUTED || this == UNKNOWN;
  }
}

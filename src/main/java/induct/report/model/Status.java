package induct.report.model;

import induct.verify.Outcome;

/** The outcome of an obligation, as a cell of the matrix shows it. */
public enum Status {
  PROVED,
  REFUTED,
  UNKNOWN,
  /** The obligation was left to another shard, or there was no need to try it. */
  SKIPPED,
  /** The cell has no obligation: its property or assertion says nothing of the column. */
  ABSENT;

  public static Status of(Outcome outcome) {
    if (outcome instanceof Outcome.Proved) {
      return PROVED;
    }
    return outcome instanceof Outcome.Refuted ? REFUTED : UNKNOWN;
  }

  /** Whether the obligation was tried and did not pass. */
  public boolean isOpen() {
    return this == REFUTED || this == UNKNOWN;
  }
}

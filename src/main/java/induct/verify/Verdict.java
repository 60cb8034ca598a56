package induct.verify;

/** The answer for a whole claim, from the best to the worst. */
public enum Verdict {
  PROVED,
  UNKNOWN,
  VACUOUS,
  REFUTED
}

package induct.bench;

import induct.bench.Case.Expected;
import induct.report.model.Wording;
import induct.verify.Verdict;
import java.util.List;

/**
 * How a case went.
 *
 * @param remark what the run came to, in a few words
 */
record CaseResult(Grade grade, String remark) {
  enum Grade {
    RIGHT,
    /** No answer: unknown, refused, or stopped at the cap. */
    OPEN,
    /** A verdict that contradicts the expected one, or a crash. */
    WRONG
  }

  /** Grades a verdict where {@code proved} or {@code refuted} is expected. */
  static CaseResult of(Expected expected, Verdict verdict) {
    String word = Wording.word(verdict);
    if (verdict == Verdict.UNKNOWN) {
      return new CaseResult(Grade.OPEN, word);
    }
    return word.equals(Wording.word(expected))
        ? new CaseResult(Grade.RIGHT, word)
        : new CaseResult(Grade.WRONG, word + ", but expected " + Wording.word(expected));
  }

  /** Grades a check that is expected to be {@code settled}. */
  static CaseResult ofShare(Verdict verdict, long settled, long obligations) {
    boolean decided = verdict == Verdict.PROVED || verdict == Verdict.REFUTED;
    return new CaseResult(
        decided && 10 * settled >= 9 * obligations ? Grade.RIGHT : Grade.OPEN,
        Wording.word(verdict) + ", " + settled + " of " + obligations + " obligations settled");
  }

  /** Grades an inference that is expected to be {@code typed}. */
  static CaseResult ofTypes(Verdict verdict, List<String> untyped) {
    if (!untyped.isEmpty()) {
      return new CaseResult(Grade.OPEN, "no type for " + String.join(", ", untyped));
    }
    return verdict == Verdict.PROVED
        ? new CaseResult(Grade.RIGHT, "typed")
        : new CaseResult(Grade.OPEN, Wording.word(verdict));
  }
}

package induct.report.model;

import induct.report.Checked;
import induct.verify.Outcome;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * How many proofs of one claim got each answer from {@code --recheck}. The components are also the
 * members of its JSON object, so their names must not change.
 */
public record Rechecks(
    int confirmed, int undecided, int unavailable, int trivial, int foundByCvc5) {
  /** Empty unless a second opinion was asked for. */
  public static Optional<Rechecks> of(Checked checked) {
    List<Outcome.Recheck> answers = Tally.proofs(checked).map(Outcome.Proved::recheck).toList();
    Rechecks counts =
        new Rechecks(
            Collections.frequency(answers, Outcome.Recheck.CONFIRMED),
            Collections.frequency(answers, Outcome.Recheck.UNDECIDED),
            Collections.frequency(answers, Outcome.Recheck.UNAVAILABLE),
            Collections.frequency(answers, Outcome.Recheck.TRIVIAL),
            Collections.frequency(answers, Outcome.Recheck.FOUND_BY_CVC5));
    return counts.asked() + counts.trivial + counts.foundByCvc5 == 0
        ? Optional.empty()
        : Optional.of(counts);
  }

  public Rechecks plus(Rechecks other) {
    return new Rechecks(
        confirmed + other.confirmed,
        undecided + other.undecided,
        unavailable + other.unavailable,
        trivial + other.trivial,
        foundByCvc5 + other.foundByCvc5);
  }

  /** The proofs on which cvc5 could be a second opinion. */
  private int asked() {
    return confirmed + undecided + unavailable;
  }

  public String sentence() {
    if (unavailable > 0 && unavailable == asked()) {
      return "cvc5 is not available here, so no proof was checked a second time";
    }
    int open = asked() - confirmed;
    return "cvc5 confirmed %s of %s".formatted(confirmed, Wording.count(asked(), "proof"))
        + (open > 0 ? " and left " + open + " undecided" : "")
        + (trivial > 0 ? "; " + trivial + " more simplified to TRUE" : "")
        + (foundByCvc5 > 0 ? "; cvc5 itself found " + foundByCvc5 + " more" : "");
  }
}

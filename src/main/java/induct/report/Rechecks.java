package induct.report;

import induct.verify.Outcome;
import induct.verify.Result;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** What cvc5 made of the proofs of one claim. */
record Rechecks(int confirmed, int undecided, int unavailable) {
  /** Empty unless a second opinion was asked for. */
  static Optional<Rechecks> of(Checked checked) {
    List<Outcome.Recheck> answers = new ArrayList<>();
    for (Result result : checked.verification().results()) {
      if (result.outcome() instanceof Outcome.Proved proof) {
        answers.add(proof.recheck());
      }
    }
    Rechecks counts =
        new Rechecks(
            Collections.frequency(answers, Outcome.Recheck.CONFIRMED),
            Collections.frequency(answers, Outcome.Recheck.UNDECIDED),
            Collections.frequency(answers, Outcome.Recheck.UNAVAILABLE));
    return counts.asked() == 0 ? Optional.empty() : Optional.of(counts);
  }

  Rechecks plus(Rechecks other) {
    return new Rechecks(
        confirmed + other.confirmed, undecided + other.undecided, unavailable + other.unavailable);
  }

  int asked() {
    return confirmed + undecided + unavailable;
  }

  String sentence() {
    if (confirmed + undecided == 0) {
      return "cvc5 is not available here, so no proof was checked a second time";
    }
    int open = asked() - confirmed;
    return "cvc5 confirmed "
        + confirmed
        + " of "
        + Wording.count(asked(), "proof")
        + (open > 0 ? " and left " + open + " undecided" : "");
  }
}

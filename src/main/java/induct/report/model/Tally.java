package induct.report.model;

import induct.report.Checked;
import induct.verify.Outcome;
import induct.verify.Result;
import induct.verify.Verdict;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * How many obligations have each status.
 *
 * @param total all those of the claims, with or without a result
 */
public record Tally(int total, int proved, int refuted, int unknown) {
  public static Tally of(Checked checked) {
    return ofResults(checked.matrix().obligations().size(), checked.verification().results());
  }

  public static Tally ofResults(int total, List<Result> results) {
    return of(total, results.stream().map(result -> Status.of(result.outcome())).toList());
  }

  public static Tally of(int total, List<Status> statuses) {
    return new Tally(
        total,
        Collections.frequency(statuses, Status.PROVED),
        Collections.frequency(statuses, Status.REFUTED),
        Collections.frequency(statuses, Status.UNKNOWN));
  }

  public static Stream<Outcome.Proved> proofs(Checked checked) {
    Stream<Outcome> outcomes = checked.verification().results().stream().map(Result::outcome);
    return outcomes.filter(Outcome.Proved.class::isInstance).map(Outcome.Proved.class::cast);
  }

  public int skipped() {
    return total - proved - refuted - unknown;
  }

  /** What follows the verdict on the last line of a report. */
  public String sentence(Verdict verdict) {
    String all = Wording.count(total, "obligation");
    String unsettled = unknown > 0 ? ", " + unknown + " not settled" : "";
    String unchecked = skipped() > 0 ? ", " + skipped() + " not checked" : "";
    return switch (verdict) {
      case PROVED -> total == 1 ? "the obligation holds" : "all " + all + " hold";
      case REFUTED -> refuted + " of " + all + " failed" + unsettled + unchecked;
      case UNKNOWN -> proved + " of " + all + " passed" + unsettled + unchecked;
      case VACUOUS -> "the specification has no behaviour, so nothing is proved";
    };
  }
}

package induct.report.model;

import induct.report.Checked;
import induct.spec.NotChecked;
import java.util.List;
import java.util.Optional;

/**
 * A claim that was not checked, in the words that every format uses. The components are also the
 * members of its JSON object, so their names must not change.
 */
public record Omission(String claim, String location, String reason, Optional<String> remedy) {

  public static List<Omission> of(List<Checked> all) {
    return all.stream().flatMap(each -> each.notChecked().stream()).map(Omission::of).toList();
  }

  public static Omission of(NotChecked entry) {
    return new Omission(
        entry.claim(), Wording.place(entry.place()), words(entry.reason()), entry.remedy());
  }

  private static String words(NotChecked.Reason reason) {
    return switch (reason) {
      case ABOUT_CONSTANTS -> "about constants alone";
      case NOT_INVARIANCE -> "not of the form Spec => []P";
      case BEYOND_INVARIANCE -> "only the parts of the form []P are checked";
      case LIVENESS -> "fairness and liveness, beyond the safety part";
      case UNUSED_LEMMA -> "a lemma that the goal does not use";
      case INHERITED -> "stated in an extended module";
      case INNER_MODULE -> "stated in an inner module";
      case DISPLACED -> "the command line names another goal";
      case CONFIGURED -> "in a configuration, and not in the goal";
      case ASSERTION -> "an assertion, which may fail though the goal holds";
      case NO_GOAL -> "skipped for want of an invariant to check";
      case UNREADABLE -> "cannot be read";
      case UNSETTLED -> "neither proved nor refuted from its own premises";
      case GOAL_REFUTED -> "not tried from its own premises, since the goal is refuted";
    };
  }

  /** The reason, and what would check the claim. */
  public String explanation() {
    return reason + remedy.map(text -> "; to check it, " + text).orElse("");
  }

  /** The count of unchecked claims that ends the last line of a report; empty if there are none. */
  public static String count(List<Omission> omissions) {
    return omissions.isEmpty()
        ? ""
        : "; " + Wording.count(omissions.size(), "other claim") + " not checked";
  }
}

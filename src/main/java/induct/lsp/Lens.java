package induct.lsp;

import induct.api.Findings;
import induct.report.Checked;
import induct.report.model.Omission;
import induct.report.model.Tally;
import induct.report.model.Text;
import induct.report.model.Wording;
import induct.spec.Claim;
import induct.tla.Request;
import induct.verify.Verdict;
import java.util.ArrayList;
import java.util.List;

/** The state of a goal, and what a click on it does. */
record Lens(Place place, String title, Verb verb) {
  static List<Lens> checking(List<Place> goals) {
    return goals.stream()
        .map(place -> new Lens(place, "checking... (cancel)", Verb.CANCEL))
        .toList();
  }

  static List<Lens> of(Findings findings, Reading reading) {
    List<Lens> lenses = new ArrayList<>();
    List<Checked> claims = findings.claims();
    for (int i = 0; i < claims.size(); i++) {
      Checked checked = claims.get(i);
      Place place = reading.placeOf(i, claims);
      boolean stated = reading.goals().get(Reading.goalOf(i, claims)).stated();
      String subject =
          stated && checked.claim().lemma().isEmpty() ? "" : " - " + Wording.goal(checked.claim());
      if (!findings.cancelled() || checked.verdict() == Verdict.REFUTED) {
        String title = state(checked) + provisos(checked, reading.flags().request()) + subject;
        lenses.add(new Lens(place, Text.visible(title), Verb.OPEN_REPORT));
      }
      if (findings.cancelled()) {
        lenses.add(cancelled(place));
      }
    }
    return lenses;
  }

  static Lens cancelled(Place place) {
    return new Lens(place, "cancelled (check again)", Verb.CHECK);
  }

  /** Only a proof says "hold": beside a failure, what has passed may lean on what has not. */
  private static String state(Checked checked) {
    Tally tally = Tally.of(checked);
    return checked.verdict() == Verdict.PROVED
        ? tally.proved() + " of " + tally.total() + " hold"
        : Wording.word(checked.verdict()) + ": " + tally.sentence(checked.verdict());
  }

  /** All that a reader of the module could not know of what a proof rests on and leaves out. */
  private static String provisos(Checked checked, Request request) {
    if (checked.verdict() != Verdict.PROVED) {
      return "";
    }
    Claim claim = checked.claim();
    StringBuilder text = new StringBuilder(Wording.safetyPart(Wording.partial(claim)));
    if (claim.fixed()) {
      text.append(", only for the configuration's values");
    } else if (request.assumeConfig()) {
      text.append(", assuming what the configuration shows");
    }
    request.assumptions().forEach(formula -> text.append(", assuming ").append(formula));
    if (checked.types().filter(types -> !types.definitions().isEmpty()).isPresent()) {
      text.append(", with inferred types");
    }
    if (!claim.warnings().isEmpty()) {
      text.append(", with ").append(Wording.count(claim.warnings().size(), "warning"));
    }
    return text + Omission.count(Omission.of(List.of(checked)));
  }
}

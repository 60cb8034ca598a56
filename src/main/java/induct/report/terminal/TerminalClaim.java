package induct.report.terminal;

import com.google.common.collect.Maps;
import induct.report.Checked;
import induct.report.Style;
import induct.report.model.ExplanationText;
import induct.report.model.Failure;
import induct.report.model.Implementations;
import induct.report.model.Omission;
import induct.report.model.Rechecks;
import induct.report.model.Tally;
import induct.report.model.Text;
import induct.report.model.Wording;
import induct.spec.AllowedSteps;
import induct.spec.Claim;
import induct.spec.Named;
import induct.verify.Outcome;
import induct.verify.Verdict;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The parts of the terminal report of a claim in their order, and the summary of several claims.
 */
public final class TerminalClaim {
  /** The most lines of an abridged report. */
  private static final int LINES = 140;

  private static final int MAX_ASSUMPTIONS = 12;

  /** More claims than this with one reason are named in a paragraph, without their places. */
  private static final int MAX_PLACED = 6;

  /** The column in which the text after a label of the heading starts. */
  private static final int VALUES = 12;

  private TerminalClaim() {}

  public static String abridged(Checked checked, Style style) {
    return render(checked, style, LINES);
  }

  public static String full(Checked checked, Style style) {
    return render(checked, style, Page.UNLIMITED);
  }

  private static String render(Checked checked, Style style, int lines) {
    Page page = new Page();
    page.addFitting(3, (screen, room) -> heading(screen, checked, room));
    checked
        .types()
        .ifPresent(
            types -> {
              page.add(2, 0, screen -> TerminalTypes.inferred(screen, types));
              page.add(1, 0, screen -> TerminalTypes.untyped(screen, types.untyped()));
            });
    // A matrix full of "ok" would only mislead when there is no behaviour.
    if (checked.verdict() != Verdict.VACUOUS
        && checked.claim().lemma().isEmpty()
        && !checked.verification().results().isEmpty()) {
      page.addFitting(4, (screen, room) -> TerminalMatrix.print(screen, checked, room));
    }
    page.addFitting(2, (screen, room) -> implementations(screen, checked, room));
    page.addFitting(12, new TerminalFailures(checked)::print);
    page.addFitting(4, (screen, room) -> TerminalUnknowns.print(screen, checked, room));
    checked
        .explanation()
        .ifPresent(
            found -> {
              page.add(1, 0, screen -> TerminalExplanation.proofs(screen, checked, found));
              page.add(12, 6, screen -> TerminalExplanation.reachability(screen, checked));
            });
    page.addFitting(
        2,
        (screen, room) -> TerminalWarnings.print(screen, checked.verification().warnings(), room));
    page.addFitting(2, (screen, room) -> omissions(screen, Omission.of(List.of(checked)), room));
    page.add(3, 3, screen -> conclusion(screen, checked));
    Screen screen = new Screen(style);
    page.print(screen, lines);
    return screen.toString();
  }

  public static String summary(List<Checked> all, Duration total, Style style) {
    Screen screen = new Screen(style);
    screen.add("Summary", Tone.STRONG).end();
    int names = Text.widest(all, one -> one.claim().source().fileName());
    for (Checked checked : all) {
      Tally tally = Tally.of(checked);
      String passed = tally.proved() + "/" + tally.total();
      screen.at(2).add(Wording.word(checked.verdict()), Tone.of(checked.verdict()));
      screen.at(11).add(checked.claim().source().fileName());
      screen.at(11 + names + 12 - passed.length()).add(passed, Tone.FAINT).add("  ");
      int room = Math.max(20, screen.width() - screen.column());
      screen.add(Text.clip(Wording.goal(checked.claim()), room)).end();
    }
    String overall =
        Wording.overall(all.stream().map(Checked::verdict).toList())
            + Wording.safetyPart(
                all.stream()
                    .flatMap(each -> Wording.partial(each.claim()).stream())
                    .distinct()
                    .toList());
    verdict(screen.gap(), Checked.worst(all), overall, Omission.of(all), Wording.seconds(total));
    return screen.toString();
  }

  /** A report's last line. What does not fit on it goes on a line before. */
  static void verdict(
      Screen screen, Verdict verdict, String sentence, List<Omission> omitted, String aside) {
    String label = Wording.word(verdict) + ": ";
    String counted = sentence + Omission.count(omitted);
    String bracket = aside.isEmpty() ? "" : " (" + aside + ")";
    int room = screen.width() - label.length();
    if (counted.length() + bracket.length() <= room) {
      screen.add(label, Tone.of(verdict)).add(counted).add(bracket, Tone.FAINT).end();
      return;
    }
    String last = counted.length() <= room ? counted : sentence;
    String before = (counted.substring(last.length()).replaceFirst("^;", "") + bracket).strip();
    if (!before.isEmpty()) {
      screen.prose(before, Tone.FAINT);
    }
    screen.add(label, Tone.of(verdict)).prose(last);
  }

  static void heading(Screen screen, String file, String goal, String scope) {
    screen.add(file, Tone.STRONG).add("   ");
    if (screen.column() + goal.length() + 3 + scope.length() <= screen.width()) {
      screen.add(goal).add("   ").add(scope).end();
      return;
    }
    screen.formula(goal);
    if (!scope.isEmpty()) {
      screen.at(2).prose(scope);
    }
  }

  private static void heading(Screen screen, Checked checked, int room) {
    Claim claim = checked.claim();
    heading(screen, claim.source().fileName(), Wording.goal(claim), Wording.scope(claim));
    if (!claim.implied().isEmpty()) {
      label(screen, "implying").prose(String.join(", ", Wording.names(claim.implied())));
    }
    List<Named> assumptions = claim.assumptions();
    // These stand in no file, so the heading is where the user reads them.
    int configured = claim.configuredFacts().size() - claim.unassumedFacts().size();
    int shown = room == Page.UNLIMITED ? room : Math.min(MAX_ASSUMPTIONS + configured, room / 3);
    for (int i = 0; i < Math.min(assumptions.size(), shown); i++) {
      label(screen, i == 0 ? "assuming" : "").formula(Wording.assumption(assumptions.get(i)));
    }
    if (assumptions.size() > shown) {
      label(screen, "").add("and " + (assumptions.size() - shown) + " more").end();
    }
    claim.lemma().ifPresent(lemma -> label(screen, "note").prose(Wording.falseAsStated(lemma)));
    claim.notes().forEach(note -> label(screen, "note").prose(note));
    checked
        .shard()
        .ifPresent(shard -> label(screen, "shard").prose(shard.index() + " of " + shard.count()));
  }

  private static Screen label(Screen screen, String label) {
    return screen.at(2).add(label, Tone.FAINT).at(VALUES);
  }

  /** The actions that stutter share a line. */
  private static void implementations(Screen screen, Checked checked, int room) {
    String stutters = Implementations.words(List.of(AllowedSteps.STUTTERING));
    Implementations.of(checked)
        .forEach(
            (property, actions) -> {
              List<String> still =
                  List.copyOf(Maps.filterValues(actions, stutters::equals).keySet());
              Map<String, String> moving =
                  Maps.filterValues(actions, words -> still.size() == 1 || !stutters.equals(words));
              int column = 6 + Text.widest(List.copyOf(moving.keySet()), name -> name);
              screen
                  .gap()
                  .atMost(
                      room,
                      draft -> {
                        draft.at(2).add("in " + property, Tone.FAINT).end();
                        moving.forEach(
                            (action, words) -> draft.at(4).add(action).at(column).prose(words));
                        if (still.size() > 1) {
                          draft.at(4).prose(String.join(", ", still) + " stutter");
                        }
                      });
            });
  }

  /** The claims that were not checked, grouped by their reason. */
  static void omissions(Screen screen, List<Omission> omissions, int room) {
    if (!omissions.isEmpty()) {
      screen.gap().add("Not checked", Tone.DOUBT).end();
    }
    Map<String, List<Omission>> groups = new LinkedHashMap<>();
    for (Omission each : omissions) {
      groups.computeIfAbsent(each.explanation(), key -> new ArrayList<>()).add(each);
    }
    boolean crowded = 1 + groups.size() + omissions.size() > room;
    for (List<Omission> group : groups.values()) {
      screen.at(2).prose(group.get(0).explanation() + ":", Tone.FAINT);
      if (room != Page.UNLIMITED && (group.size() > MAX_PLACED || crowded)) {
        screen.at(4).prose(String.join(", ", group.stream().map(Omission::claim).toList()));
      } else {
        for (Omission each : group) {
          screen.at(4).add(Text.clip(each.claim(), screen.width() - 4));
          screen.endWith(each.location(), Tone.PLAIN);
        }
      }
    }
  }

  /** A line before the verdict, if there is anything to say. */
  static void remark(Screen screen, String label, Optional<String> text) {
    text.ifPresent(words -> screen.add(label + ": ", Tone.STRONG).prose(words));
  }

  private static void conclusion(Screen screen, Checked checked) {
    Verdict verdict = checked.verdict();
    remark(screen, "cause", checked.verification().vacuity());
    boolean open = verdict == Verdict.REFUTED || verdict == Verdict.UNKNOWN;
    if (open && checked.explanation().isPresent()) {
      screen.add("established: ", Tone.STRONG).prose(ExplanationText.established(checked));
    } else if (verdict == Verdict.REFUTED
        && Failure.all(checked).stream().allMatch(Failure::mayBeUnreachable)) {
      boolean ofProperty =
          Failure.all(checked).stream()
              .anyMatch(each -> each.text().obligation().property().isPresent());
      screen.prose(
          "--explain tells whether the "
              + (ofProperty ? "claim is false or the invariant" : "invariant is false or")
              + " only too weak.",
          Tone.FAINT);
    }
    remark(screen, "recheck", Rechecks.of(checked).map(Rechecks::sentence));
    if (verdict == Verdict.UNKNOWN && checked.shard().isPresent()) {
      screen.prose("Only `induct merge` over the reports of all shards can prove the claim.");
    }

    long cached = Tally.proofs(checked).filter(p -> p.method() == Outcome.Method.CACHE).count();
    String reuse = cached > 0 ? ", " + cached + " from the cache" : "";
    verdict(
        screen,
        verdict,
        Tally.of(checked).sentence(verdict) + Wording.safetyPart(Wording.partial(checked.claim())),
        Omission.of(List.of(checked)),
        Wording.seconds(checked.times().total()) + reuse);
  }
}

package induct.report.terminal;

import com.google.common.base.Joiner;
import com.google.common.base.Strings;
import induct.report.Style;
import induct.report.json.ClaimJson;
import induct.report.json.MergedClaim;
import induct.report.json.ObligationJson;
import induct.report.json.ObligationJson.CounterexampleJson;
import induct.report.model.Omission;
import induct.report.model.Rechecks;
import induct.report.model.StateRow;
import induct.report.model.StateRow.Relevance;
import induct.report.model.Status;
import induct.report.model.Wording;
import induct.verify.Verdict;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Merged shards on a terminal. Their JSON holds no source text, so none is quoted. */
public final class TerminalMerge {
  private TerminalMerge() {}

  public static String render(List<MergedClaim> claims, List<Omission> omissions, Style style) {
    Screen screen = new Screen(style);
    claims.forEach(claim -> claim(screen.gap(), claim));
    if (claims.size() > 1) {
      List<Verdict> verdicts = claims.stream().map(claim -> claim.json().verdict()).toList();
      String overall = Wording.overall(verdicts);
      TerminalClaim.verdict(screen.gap(), Collections.max(verdicts), overall, omissions, "");
    }
    return screen.toString();
  }

  private static void claim(Screen screen, MergedClaim merged) {
    ClaimJson claim = merged.json();
    TerminalClaim.heading(screen, claim.module(), claim.goal(), claim.scope());
    claim.obligations().forEach(obligation -> obligation(screen, obligation));
    for (ClaimJson.WarningJson warning : claim.warnings()) {
      TerminalWarnings.headline(screen, Strings.nullToEmpty(warning.location()), warning.message());
    }
    TerminalClaim.omissions(screen, claim.notChecked(), Page.UNLIMITED);
    TerminalClaim.remark(screen.gap(), "cause", claim.vacuity());
    TerminalClaim.remark(screen, "recheck", claim.recheck().map(Rechecks::sentence));
    List<Integer> missing = claim.missingShards().orElse(List.of());
    if (!missing.isEmpty()) {
      String more = merged.shards() - merged.given() > missing.size() ? ", ..." : "";
      screen.add("missing: ", Tone.DOUBT);
      screen.prose("shard " + Joiner.on(", ").join(missing) + more + " of " + merged.shards());
    }
    String tally =
        merged.tally().sentence(claim.verdict())
            + Wording.safetyPart(claim.safetyPartOnly().orElse(List.of()));
    TerminalClaim.verdict(
        screen,
        claim.verdict(),
        tally,
        claim.notChecked(),
        merged.given() + " of " + Wording.count(merged.shards(), "shard"));
  }

  private static void obligation(Screen screen, ObligationJson obligation) {
    if (obligation.status() == Status.UNKNOWN) {
      screen
          .gap()
          .add("unknown: ", Tone.DOUBT)
          .add(obligation.message().orElseThrow(), Tone.STRONG);
      screen.endWith(obligation.location(), Tone.PLAIN);
      screen.at(2).add("reason: ").prose(obligation.reason().orElseThrow());
    } else if (obligation.status() == Status.REFUTED) {
      screen.gap().add(obligation.message().orElseThrow(), Tone.BAD);
      screen.endWith(obligation.location(), Tone.PLAIN);
      counterexample(
          screen, obligation.sequent().orElseThrow(), obligation.counterexample().orElseThrow());
    }
  }

  private static void counterexample(Screen screen, String sequent, CounterexampleJson found) {
    if (!found.falseFor().isEmpty()) {
      screen.at(2).add("false for ").formula(Wording.bindings(found.falseFor()));
    }
    screen.at(2).formula(sequent);
    screen.at(2).add("smallest counterexample: ").formula(Wording.bindings(found.constants()));
    List<StateRow> rows = new ArrayList<>();
    for (Map.Entry<String, String> before : found.before().entrySet()) {
      Optional<String> changed =
          Optional.ofNullable(found.after().get(before.getKey()))
              .filter(after -> !after.equals(before.getValue()));
      rows.add(new StateRow(before.getKey(), before.getValue(), changed, Relevance.UNDIAGNOSED));
    }
    TerminalStates.print(screen, rows, !found.after().isEmpty());
  }
}

package induct.report;

import com.google.common.collect.Iterables;
import induct.spec.Claim;
import induct.spec.Conjunct;
import induct.spec.Obligation;
import induct.verify.Outcome;
import induct.verify.Result;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The obligations that stay open, on a terminal. Those with the same story are told once. */
final class TerminalUnknowns {
  private static final int MAX_NAMED = 12;

  private TerminalUnknowns() {}

  static void print(Screen screen, Checked checked) {
    Map<Outcome.Unknown, List<Obligation>> groups = new LinkedHashMap<>();
    for (Result result : checked.verification().results()) {
      if (result.outcome() instanceof Outcome.Unknown unknown) {
        groups.computeIfAbsent(unknown, key -> new ArrayList<>()).add(result.obligation());
      }
    }
    groups.forEach((unknown, obligations) -> print(screen, checked, unknown, obligations));
  }

  private static void print(
      Screen screen, Checked checked, Outcome.Unknown unknown, List<Obligation> obligations) {
    Obligation first = obligations.get(0);
    screen.gap().add("unknown: ", Tone.DOUBT);
    if (obligations.size() == 1) {
      screen.add("whether " + Wording.statement(checked.claim(), first), Tone.STRONG);
      screen.endWith(Wording.place(first.conjunct().span()), Tone.PLAIN);
    } else {
      screen.add(obligations.size() + " obligations", Tone.STRONG).end();
      list(screen, checked, obligations);
    }
    screen.at(2).add("reason: ").prose(unknown.reason());
    unknown.details().forEach(detail -> screen.at(2).add("- ").prose(detail));
  }

  private static void list(Screen screen, Checked checked, List<Obligation> obligations) {
    Map<Conjunct, List<String>> byConjunct = new LinkedHashMap<>();
    for (Obligation obligation : obligations) {
      byConjunct
          .computeIfAbsent(obligation.conjunct(), key -> new ArrayList<>())
          .add(against(checked.claim(), obligation));
    }
    int columns = checked.matrix().actions().size() + 1;
    for (Map.Entry<Conjunct, List<String>> entry :
        Iterables.limit(byConjunct.entrySet(), MAX_NAMED)) {
      List<String> actions = entry.getValue();
      screen.at(2).add(entry.getKey().name());
      screen.add(" (" + Wording.place(entry.getKey().span()) + ")", Tone.FAINT).add(" against ");
      screen.prose(
          actions.size() == columns && columns > 2
              ? actions.get(0) + " and every action"
              : String.join(", ", actions));
    }
    if (byConjunct.size() > MAX_NAMED) {
      screen
          .at(2)
          .add("and " + Wording.count(byConjunct.size() - MAX_NAMED, "more conjunct"))
          .end();
    }
  }

  private static String against(Claim claim, Obligation obligation) {
    if (obligation instanceof Obligation.Consecution step) {
      return step.action().name();
    }
    return obligation instanceof Obligation.Initiation ? claim.init().name() : "the invariant";
  }
}

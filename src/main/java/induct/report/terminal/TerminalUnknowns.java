package induct.report.terminal;

import induct.report.Checked;
import induct.report.model.ObligationText;
import induct.report.model.Wording;
import induct.spec.Conjunct;
import induct.spec.Obligation;
import induct.verify.Outcome;
import induct.verify.Result;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * The unknown obligations on a terminal, grouped by reason. A detail that a whole group shares is
 * printed once.
 */
final class TerminalUnknowns {
  /** The most and the fewest lines that name the obligations of a group in an abridged report. */
  private static final int MAX_LIST = 12;

  private static final int MIN_LIST = 3;

  private record Open(Obligation obligation, List<String> details) {}

  private TerminalUnknowns() {}

  static void print(Screen screen, Checked checked, int room) {
    Map<String, List<Open>> byReason = new LinkedHashMap<>();
    for (Result result : checked.verification().results()) {
      if (result.outcome() instanceof Outcome.Unknown unknown) {
        byReason
            .computeIfAbsent(unknown.reason(), reason -> new ArrayList<>())
            .add(new Open(result.obligation(), unknown.details()));
      }
    }
    IntFunction<Block> listing =
        lines ->
            screen.draft(
                draft ->
                    byReason.forEach(
                        (reason, group) -> print(draft.gap(), checked, reason, group, lines)));
    int lines = room == Page.UNLIMITED ? room : MAX_LIST;
    while (lines > MIN_LIST && listing.apply(lines).height() > room) {
      lines--;
    }
    screen.print(listing.apply(lines));
  }

  private static void print(
      Screen screen, Checked checked, String reason, List<Open> group, int lines) {
    List<String> shared = new ArrayList<>(group.get(0).details());
    group.forEach(open -> shared.retainAll(open.details()));
    screen.add("unknown: ", Tone.DOUBT);
    if (group.size() == 1) {
      Obligation only = group.get(0).obligation();
      screen.add("whether " + new ObligationText(checked.claim(), only).statement(), Tone.STRONG);
      screen.endWith(Wording.place(only.conjunct().span()), Tone.PLAIN);
    } else {
      screen.add(group.size() + " obligations", Tone.STRONG).end();
      screen.atMost(
          lines,
          draft ->
              byOwnDetails(group, shared)
                  .forEach(
                      (details, obligations) -> {
                        list(draft, checked, obligations);
                        details.forEach(detail -> draft.at(4).add("- ").prose(detail));
                      }));
    }
    screen.at(2).add("reason: ").prose(reason);
    shared.forEach(detail -> screen.at(2).add("- ").prose(detail));
  }

  private static Map<List<String>, List<Obligation>> byOwnDetails(
      List<Open> group, List<String> shared) {
    Map<List<String>, List<Obligation>> alike = new LinkedHashMap<>();
    // Obligations with no details of their own come last, so none printed below seems theirs.
    for (boolean bare : List.of(false, true)) {
      for (Open open : group) {
        List<String> own =
            open.details().stream().filter(detail -> !shared.contains(detail)).toList();
        if (own.isEmpty() == bare) {
          alike.computeIfAbsent(own, details -> new ArrayList<>()).add(open.obligation());
        }
      }
    }
    return alike;
  }

  private static void list(Screen screen, Checked checked, List<Obligation> obligations) {
    Map<Conjunct, List<String>> byConjunct = new LinkedHashMap<>();
    for (Obligation obligation : obligations) {
      byConjunct
          .computeIfAbsent(obligation.conjunct(), key -> new ArrayList<>())
          .add(new ObligationText(checked.claim(), obligation).subject());
    }
    int columns = checked.matrix().actions().size() + 1;
    for (Map.Entry<Conjunct, List<String>> entry : byConjunct.entrySet()) {
      List<String> actions = entry.getValue();
      screen.at(2).add(entry.getKey().name());
      screen.add(" (" + Wording.place(entry.getKey().span()) + ")", Tone.FAINT).add(" against ");
      screen.prose(
          actions.size() == columns && columns > 2
              ? actions.get(0) + " and every action"
              : String.join(", ", actions));
    }
  }
}

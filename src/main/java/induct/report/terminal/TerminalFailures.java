package induct.report.terminal;

import com.google.common.collect.Multimaps;
import induct.report.Checked;
import induct.report.model.Failure;
import induct.report.model.Wording;
import induct.spec.Conjunct;
import induct.types.MissingType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The failures of a claim on a terminal: the most telling in full, and a list of the others. */
final class TerminalFailures {
  private static final int MAX_IN_FULL = 3;

  /** More failures than this are listed by conjunct. */
  private static final int MAX_TITLES = 10;

  private static final int MAX_LIST = 16;
  private static final int MAX_ACTIONS = 8;

  private final List<Failure> all;
  private final List<Failure> telling;

  TerminalFailures(Checked checked) {
    this.all = Failure.all(checked);
    this.telling = mostTelling(all, checked.conjuncts());
  }

  /**
   * A failure of the initial predicate comes first, as no stronger invariant mends it. Then come
   * the conjuncts in their order, since later ones tend to lean on earlier ones, each with its
   * plainest counterexample. A conjunct gets a second turn only if every failure can be shown.
   */
  private static List<Failure> mostTelling(List<Failure> all, List<Conjunct> conjuncts) {
    Set<Conjunct> seen = new HashSet<>();
    List<Failure> ranked = new ArrayList<>(all);
    ranked.sort(
        Comparator.comparing((Failure each) -> !each.text().isInitial())
            .thenComparing(each -> conjuncts.indexOf(each.conjunct()))
            .thenComparing(each -> !each.missingTypes().isEmpty())
            .thenComparing(Failure::undefined)
            .thenComparing(each -> each.counterexample().missingAssumptions().size())
            .thenComparing(each -> each.counterexample().before().toString().length()));
    ranked.removeIf(each -> !seen.add(each.conjunct()) && all.size() > MAX_IN_FULL);
    return ranked.subList(0, Math.min(ranked.size(), MAX_IN_FULL));
  }

  void print(Screen screen, int room) {
    if (room == Page.UNLIMITED || all.isEmpty()) {
      all.forEach(failure -> TerminalFailure.print(screen, failure));
      return;
    }
    int count = telling.size();
    Block block = draft(screen, count, room);
    while (block.height() > room && count > 1) {
      block = draft(screen, --count, room);
    }
    screen.print(block);
  }

  /** Only a failure that is the one shown has its table shortened to fit. */
  private Block draft(Screen screen, int count, int room) {
    List<Failure> shown = telling.subList(0, count);
    List<Failure> rest = all.stream().filter(each -> !shown.contains(each)).toList();
    Block list =
        screen.draft(
            draft -> others(draft, rest, shown, Math.min(MAX_LIST, Math.max(2, room / 3))));
    int each = count == 1 ? room - list.height() - 1 : room;
    return screen.draft(
        draft -> {
          all.stream()
              .filter(shown::contains)
              .forEach(
                  failure -> draft.gap().print(TerminalFailure.abridged(draft, failure, each)));
          if (!rest.isEmpty()) {
            draft.gap().print(list);
          }
        });
  }

  private static void others(Screen screen, List<Failure> rest, List<Failure> shown, int lines) {
    if (rest.isEmpty()) {
      return;
    }
    screen.add(Wording.count(rest.size(), "more failure"), Tone.BAD);
    screen.add("; --full and --html show every counterexample", Tone.FAINT).end();
    Block titles =
        screen.draft(draft -> rest.forEach(each -> TerminalFailure.title(draft.at(2), each)));
    if (titles.height() <= Math.min(MAX_TITLES, lines)) {
      screen.print(titles);
    } else {
      screen.atMost(
          lines,
          draft ->
              Multimaps.index(rest, Failure::conjunct)
                  .asMap()
                  .forEach((conjunct, failures) -> byConjunct(draft, conjunct, failures)));
    }
    Set<MissingType> types = new LinkedHashSet<>();
    rest.forEach(each -> types.addAll(each.missingTypes()));
    shown.forEach(each -> each.missingTypes().forEach(types::remove));
    if (!types.isEmpty()) {
      screen
          .at(2)
          .prose(
              MissingType.complaint(List.copyOf(types)) + "; --types may rule out some of these.",
              Tone.DOUBT);
    }
    Set<String> untold = missingAssumptions(rest);
    untold.removeAll(missingAssumptions(shown));
    if (!untold.isEmpty()) {
      screen.atMost(
          3,
          draft ->
              draft
                  .at(2)
                  .add("may be missing: ", Tone.DOUBT)
                  .add("ASSUME ")
                  .formula(String.join(" /\\ ", untold)));
    }
  }

  private static void byConjunct(Screen screen, Conjunct conjunct, Collection<Failure> failures) {
    screen.at(2).add(conjunct.name(), Tone.BAD);
    screen.add(" (" + Wording.place(conjunct.span()) + ")", Tone.FAINT).add(" against ");
    screen.prose(
        Wording.some(failures.stream().map(each -> each.text().subject()).toList(), MAX_ACTIONS));
  }

  private static Set<String> missingAssumptions(List<Failure> failures) {
    Set<String> formulas = new LinkedHashSet<>();
    failures.forEach(each -> formulas.addAll(each.counterexample().missingAssumptions()));
    return formulas;
  }
}

package induct.report.terminal;

import induct.report.model.Involvement;
import induct.report.model.StateRow;
import induct.report.model.StateRow.Relevance;
import induct.report.model.Text;
import induct.report.model.Wording;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A before-and-after table on a terminal. */
final class TerminalStates {
  private static final int NAMES = 4;
  private static final int MAX_NAME = 30;

  /** A table of so few rows is shown whole. */
  private static final int FEW_ROWS = 5;

  private static final int MAX_HIDDEN = 6;
  private static final String AFTER = "after, if changed";

  private final Screen screen;
  private final List<StateRow> rows;
  private final int before;
  private final int after;

  private TerminalStates(Screen screen, List<StateRow> rows) {
    this.screen = screen;
    this.rows = rows;
    int name = Text.widest(rows, row -> row.name());
    this.before = NAMES + Math.min(name, MAX_NAME) + 3;
    int room = screen.width() - before - 3;
    int later = Text.widest(rows, row -> row.after().orElse(AFTER));
    int limit = room - Math.min(Math.max(later, AFTER.length()), room / 2);
    int widest = Math.min(limit, Text.widest(rows, row -> Text.visible(row.before())));
    this.after = before + Math.max(widest, "before".length()) + 3;
  }

  /** Prints the rows, under "before" and "after" headings if they show a step. */
  static void print(Screen screen, List<StateRow> rows, boolean step) {
    TerminalStates table = new TerminalStates(screen, rows);
    if (step && !rows.isEmpty()) {
      screen.at(table.before).add("before", Tone.FAINT);
      screen.at(table.after).add(AFTER, Tone.FAINT).end();
    }
    table.rows.forEach(table::print);
  }

  /**
   * Prints the rows that have most to do with a failure, within so many lines, and names the rest.
   */
  static void printTelling(
      Screen screen, List<StateRow> rows, boolean step, Involvement involvement, int lines) {
    List<StateRow> ranked = rows.stream().sorted(Comparator.comparing(involvement::of)).toList();
    int count =
        (int) rows.stream().filter(row -> involvement.of(row) != Involvement.Degree.NONE).count();
    count =
        Math.min(rows.size() <= FEW_ROWS || rows.size() == count + 1 ? rows.size() : count, lines);
    Block table = draft(screen, rows, ranked.subList(0, count), step);
    while (table.height() > lines && count > 1) {
      table = draft(screen, rows, ranked.subList(0, --count), step);
    }
    screen.print(table.cut(screen, lines, 0));
  }

  private static Block draft(
      Screen screen, List<StateRow> rows, List<StateRow> chosen, boolean step) {
    Set<String> shown = chosen.stream().map(StateRow::variable).collect(Collectors.toSet());
    List<String> hidden =
        rows.stream()
            .filter(row -> !chosen.contains(row))
            .map(row -> (shown.contains(row.variable()) ? "the rest of " : "") + row.variable())
            .distinct()
            .toList();
    return screen.draft(
        draft -> {
          print(draft, rows.stream().filter(chosen::contains).toList(), step);
          if (!hidden.isEmpty()) {
            draft
                .at(NAMES)
                .add("with --full: ", Tone.FAINT)
                .prose(Wording.some(hidden, MAX_HIDDEN), Tone.FAINT);
          }
        });
  }

  private void print(StateRow row) {
    Tone tone = row.relevance() == Relevance.IRRELEVANT ? Tone.FAINT : Tone.PLAIN;
    if (row.relevance() == Relevance.MATTERS) {
      screen.at(NAMES - 2).add(">", Tone.STRONG);
    }
    screen.at(NAMES).add(row.name(), tone);
    if (screen.column() >= before) {
      screen.end();
    }
    if (row.after().isEmpty()) {
      screen.at(before).formula(row.before(), tone);
      return;
    }
    List<String> earlier = Wrap.formula(row.before(), after - before - 3);
    List<String> later = Wrap.formula(row.after().get(), screen.width() - after);
    for (int i = 0; i < Math.max(earlier.size(), later.size()); i++) {
      screen.at(before).add(i < earlier.size() ? earlier.get(i) : "", tone).add(" ");
      screen.at(after).add(i < later.size() ? later.get(i) : "", Tone.CHANGE).end();
    }
  }
}

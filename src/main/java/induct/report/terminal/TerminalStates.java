package induct.report.terminal;

import induct.report.model.StateRow;
import induct.report.model.StateRow.Relevance;
import induct.report.model.Text;
import java.util.List;

/** A before-and-after table on a terminal. */
final class TerminalStates {
  private static final int NAMES = 4;
  private static final int MAX_NAME = 30;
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

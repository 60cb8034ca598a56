package induct.report.terminal;

import induct.explain.Explanation.Diagnosis;
import induct.refute.Counterexample;
import induct.report.Style;
import induct.report.model.Failure;
import induct.report.model.Involvement;
import induct.report.model.ObligationText;
import induct.report.model.SourceLines;
import induct.report.model.StateRow;
import induct.report.model.Wording;
import induct.spec.Span;
import java.util.List;

/** One refuted obligation on a terminal. */
public final class TerminalFailure {
  /** Roughly the columns that the names and the padding of the table of states take. */
  private static final int TABLE_FRAME = 22;

  /** The most and the fewest lines of an abridged table of states. */
  private static final int MAX_TABLE = 24;

  private static final int MIN_TABLE = 6;

  /** The most lines that a list of hypotheses or of values takes in an abridged failure. */
  private static final int MAX_LIST = 6;

  private TerminalFailure() {}

  /** The failure alone, without colour, for a file. */
  public static String plain(Failure failure) {
    Screen screen = new Screen(new Style(false, true, Style.PLAIN.width()));
    print(screen, failure);
    return screen.toString();
  }

  static void title(Screen screen, Failure failure) {
    screen.add(failure.title(), Tone.BAD).endWith(Wording.place(failure.place()), Tone.PLAIN);
  }

  static void print(Screen screen, Failure failure) {
    print(screen, failure, Page.UNLIMITED);
  }

  /** The failure with the variables that matter, and with fewer of them if the room is short. */
  static Block abridged(Screen screen, Failure failure, int room) {
    Block block = screen.draft(draft -> print(draft, failure, MAX_TABLE));
    for (int table = MAX_TABLE - 2; table >= MIN_TABLE && block.height() > room; table -= 2) {
      int lines = table;
      block = screen.draft(draft -> print(draft, failure, lines));
    }
    return block;
  }

  private static void print(Screen screen, Failure failure, int table) {
    int list = table == Page.UNLIMITED ? table : MAX_LIST;
    Counterexample counterexample = failure.counterexample();
    title(screen.gap(), failure);
    for (Counterexample.Unspecified unspecified : counterexample.unspecified()) {
      if (!unspecified.span().equals(failure.place())) {
        screen.endWith(Wording.place(unspecified.span()), Tone.PLAIN);
      }
      Excerpt.pointed(screen, unspecified.span(), Tone.BAD);
      screen.at(2).prose(Failure.consequence(unspecified));
      screen.gap();
    }
    Span conjunct = failure.conjunct().span();
    if (failure.undefined()) {
      screen.at(2).add("Then " + failure.conjunct().name() + " is false:");
      screen.endWith(Wording.place(conjunct), Tone.PLAIN);
    }
    excerpt(screen, conjunct);
    if (!counterexample.falseFor().isEmpty()) {
      screen.atMost(
          list,
          draft ->
              draft.at(2).add("false for ").formula(Wording.bindings(counterexample.falseFor())));
    }
    screen.gap().print(screen.draft(draft -> sequent(draft, failure.text())).cut(screen, list, 3));
    screen
        .gap()
        .atMost(
            list,
            draft -> draft.at(2).add("smallest counterexample: ").formula(failure.instance()));
    states(screen, failure, table);
    abstraction(screen, failure, table);
    missingAssumptions(screen, counterexample.missingAssumptions());
    failure.configurationAdvice().ifPresent(advice -> screen.at(2).prose(advice));
    if (!failure.missingTypes().isEmpty()) {
      screen.gap().at(2).prose(failure.typeAdvice(), Tone.DOUBT);
      screen.atMost(
          list, draft -> failure.missingTypes().forEach(type -> draft.at(4).formula(type.text())));
    }
    failure.diagnosis().ifPresent(diagnosis -> diagnosis(screen.gap(), diagnosis));
  }

  private static void sequent(Screen screen, ObligationText text) {
    String place =
        text.action()
            .filter(action -> SourceLines.exist(action.span()))
            .map(action -> action.name() + " is at " + action.span())
            .orElse("");
    if (text.sequent().length() + place.length() + 4 <= screen.width()) {
      screen.at(2).add(text.sequent());
    } else {
      screen.at(2).add("ASSUME ").formula(text.hypotheses());
      screen.at(2).add("PROVE " + text.goal());
    }
    screen.endWith(place, Tone.FAINT);
  }

  private static void states(Screen screen, Failure failure, int lines) {
    int room = screen.width() - TABLE_FRAME;
    List<StateRow> rows = failure.rows(room / 3, failure.isStep() ? 2 * room / 3 : room);
    if (lines == Page.UNLIMITED) {
      TerminalStates.print(screen, rows, failure.isStep());
    } else {
      TerminalStates.printTelling(screen, rows, failure.isStep(), new Involvement(failure), lines);
    }
  }

  private static void abstraction(Screen screen, Failure failure, int lines) {
    int room = screen.width() - TABLE_FRAME;
    List<StateRow> rows = failure.abstractRows(room / 3, failure.isStep() ? 2 * room / 3 : room);
    if (!rows.isEmpty()) {
      screen
          .gap()
          .at(2)
          .add("which maps to the abstract " + (failure.isStep() ? "step" : "state"))
          .end();
      screen.atMost(lines, draft -> TerminalStates.print(draft, rows, failure.isStep()));
    }
    failure
        .nearest()
        .ifPresent(
            nearest -> {
              screen.gap().at(2).prose(failure.lead(nearest) + " (" + nearest.conjunct() + "):");
              excerpt(screen, nearest.conjunct());
            });
  }

  private static void excerpt(Screen screen, Span span) {
    if (SourceLines.sharesItsLine(span)
        && span.source().line(span.line()).length() + 10 < screen.width()) {
      Excerpt.pointed(screen, span, Tone.BAD);
    } else {
      Excerpt.lines(screen, span);
    }
  }

  private static void missingAssumptions(Screen screen, List<String> formulas) {
    if (formulas.isEmpty()) {
      return;
    }
    screen.gap().at(2).add("An assumption may be missing. Add to the module", Tone.DOUBT).end();
    formulas.forEach(formula -> screen.at(4).add("ASSUME ").formula(formula));
    screen.at(2).add("or pass").end();
    formulas.forEach(formula -> screen.at(4).add(Failure.assumeOption(formula)).end());
  }

  private static void diagnosis(Screen screen, Diagnosis diagnosis) {
    if (!diagnosis.facts().isEmpty()) {
      screen.at(2).add("what matters (>)", Tone.STRONG).at(20);
      screen.formula(String.join(" /\\ ", diagnosis.facts()));
    }
    screen.at(2).add("candidate lemma", Tone.STRONG).at(20).formula(diagnosis.lemma());
  }
}

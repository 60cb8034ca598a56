package induct.report.terminal;

import induct.explain.Explanation.Diagnosis;
import induct.refute.Counterexample;
import induct.report.Style;
import induct.report.model.Failure;
import induct.report.model.ObligationText;
import induct.report.model.SourceLines;
import induct.report.model.Wording;
import induct.spec.Span;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One refuted obligation on a terminal. */
public final class TerminalFailure {
  /** Roughly the columns that the names and the padding of the table of states take. */
  private static final int TABLE_FRAME = 22;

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
    if (SourceLines.sharesItsLine(conjunct)
        && conjunct.source().line(conjunct.line()).length() + 10 < screen.width()) {
      Excerpt.pointed(screen, conjunct, Tone.BAD);
    } else {
      Excerpt.lines(screen, conjunct);
    }
    if (!counterexample.falseFor().isEmpty()) {
      screen.at(2).add("false for ").formula(Wording.bindings(counterexample.falseFor()));
    }
    sequent(screen.gap(), failure.text());
    states(screen.gap(), failure);
    missingAssumptions(screen, counterexample.missingAssumptions());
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

  private static void states(Screen screen, Failure failure) {
    String given =
        Stream.of(failure.counterexample().constants(), failure.parameters())
            .filter(values -> !values.isEmpty())
            .map(Wording::bindings)
            .collect(Collectors.joining(", "));
    screen.at(2).add("smallest counterexample: ").formula(given);
    int room = screen.width() - TABLE_FRAME;
    TerminalStates.print(
        screen, failure.rows(room / 3, failure.isStep() ? 2 * room / 3 : room), failure.isStep());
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

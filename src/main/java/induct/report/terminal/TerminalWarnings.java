package induct.report.terminal;

import com.google.common.collect.Iterables;
import com.google.common.collect.Multimaps;
import induct.report.model.Text;
import induct.report.model.Wording;
import induct.spec.Span;
import induct.spec.Warning;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** The warnings on a terminal: one for each cause, with a list of its other places. */
final class TerminalWarnings {
  private static final int MAX_EXPRESSIONS = 4;
  private static final int MAX_SUBJECTS = 12;

  private TerminalWarnings() {}

  static void print(Screen screen, List<Warning> warnings, int room) {
    if (room == Page.UNLIMITED) {
      warnings.forEach(warning -> single(screen, warning));
    } else {
      Multimaps.index(warnings, Warning::cause)
          .asMap()
          .values()
          .forEach(group -> group(screen, List.copyOf(group)));
    }
  }

  static void headline(Screen screen, String place, String message) {
    screen.gap().add("warning: ", Tone.DOUBT);
    screen.prose(place.isEmpty() ? message : place + ": " + message);
  }

  private static void single(Screen screen, Warning warning) {
    headline(screen, warning.place().map(Wording::place).orElse(""), warning.message());
    warning.place().ifPresent(span -> Excerpt.pointed(screen, span, Tone.DOUBT));
  }

  private static void group(Screen screen, List<Warning> group) {
    List<String> subjects = group.stream().flatMap(each -> each.subject().stream()).toList();
    if (subjects.size() > 1) {
      headline(screen, "", Wording.some(subjects, MAX_SUBJECTS) + " " + group.get(0).cause());
      return;
    }
    single(screen, group.get(0));
    List<Span> others = group.stream().skip(1).flatMap(each -> each.place().stream()).toList();
    Map<String, Collection<Span>> byText =
        Multimaps.index(others, span -> span.text().strip().replaceAll("\\s+", " ")).asMap();
    int left = others.size();
    for (Map.Entry<String, Collection<Span>> same :
        Iterables.limit(byText.entrySet(), MAX_EXPRESSIONS)) {
      screen.at(2).add("also ", Tone.FAINT).add(Text.clip(same.getKey(), screen.width() / 3));
      screen
          .add(" at ", Tone.FAINT)
          .prose(
              Wording.some(same.getValue().stream().map(Wording::place).toList(), 1), Tone.FAINT);
      left -= same.getValue().size();
    }
    if (left > 0) {
      screen
          .at(2)
          .add("... " + Wording.count(left, "more place") + " with --full", Tone.FAINT)
          .end();
    }
  }
}

package induct.report;

import induct.spec.Span;
import java.util.List;
import java.util.stream.IntStream;

/** Numbered source lines on a terminal. */
final class Excerpt {
  private static final int MAX_LINES = 10;
  private static final int MARGIN = 2;

  private Excerpt() {}

  /** The lines of a span, less their common indentation. */
  static void lines(Screen screen, Span span) {
    if (!isWritten(span)) {
      return;
    }
    int last = Math.min(span.endLine(), span.source().lines().size());
    int shown = last - span.line() < MAX_LINES ? last : span.line() + MAX_LINES - 2;
    List<String> lines =
        IntStream.rangeClosed(span.line(), shown)
            .mapToObj(number -> Text.visible(span.source().line(number)))
            .toList();
    int indent = indentation(lines);
    int digits = Integer.toString(shown).length();
    for (int i = 0; i < lines.size(); i++) {
      gutter(screen, Integer.toString(span.line() + i), digits);
      String line = lines.get(i).isBlank() ? "" : lines.get(i).substring(indent);
      screen.add(Text.clip(line, 2 * screen.width())).end();
    }
    if (shown < last) {
      gutter(screen, "", digits);
      screen.add("... " + Wording.count(last - shown, "more line"), Tone.FAINT).end();
    }
  }

  /** The first line of a span with carets under it. Of a long line, the part around them. */
  static void pointed(Screen screen, Span span, Tone tone) {
    if (!isWritten(span)) {
      return;
    }
    String line = span.source().line(span.line());
    String shown = Text.visible(line);
    int start = prefix(line, span.column() - 1).length();
    int end =
        span.endLine() == span.line() ? prefix(line, span.endColumn()).length() : shown.length();
    String number = Integer.toString(span.line());
    gutter(screen, number, number.length());
    int room = screen.width() - screen.column();
    int cut = 0;
    if (Text.width(shown) > room && Text.width(shown.substring(0, start)) > room / 2) {
      cut = Text.fit(shown, Text.width(shown.substring(0, start)) - room / 3);
    }
    String before = (cut > 0 ? "..." : "") + shown.substring(cut, start);
    screen.add(Text.clip(before + shown.substring(start), room)).end();
    int carets = Text.width(shown.substring(start, Math.max(start, end)));
    gutter(screen, "", number.length());
    screen.at(screen.column() + Text.width(before));
    screen.add("^".repeat(Math.max(1, Math.min(carets, room - Text.width(before)))), tone).end();
  }

  static boolean isWritten(Span span) {
    return span.line() >= 1 && span.line() <= span.source().lines().size();
  }

  static int indentation(List<String> lines) {
    return lines.stream()
        .filter(line -> !line.isBlank())
        .mapToInt(line -> line.length() - line.stripLeading().length())
        .min()
        .orElse(0);
  }

  /** How the first code points of a line are shown. */
  private static String prefix(String line, int points) {
    int count = Math.max(0, Math.min(points, line.codePointCount(0, line.length())));
    return Text.visible(line.substring(0, line.offsetByCodePoints(0, count)));
  }

  private static void gutter(Screen screen, String number, int digits) {
    screen.at(MARGIN + digits - number.length());
    screen.add(number + " " + screen.symbol("│", "|") + " ", Tone.FAINT);
  }
}

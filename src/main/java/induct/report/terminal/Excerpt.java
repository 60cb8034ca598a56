package induct.report.terminal;

import induct.report.model.SourceLines;
import induct.report.model.Text;
import induct.spec.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbered source lines on a terminal. */
final class Excerpt {
  private static final int MAX_LINES = 10;
  private static final int MARGIN = 2;

  /** A mark of a comment, a string, or any other character. */
  private static final Pattern TOKEN = Pattern.compile("\\(\\*|\\*\\)|\\\\\\*|\"[^\"]*\"|\\S");

  private Excerpt() {}

  /** The lines of a span that hold more than comments, less their common indentation. */
  static void lines(Screen screen, Span span) {
    if (!SourceLines.exist(span)) {
      return;
    }
    List<Integer> numbers = linesWithCode(span);
    int shown = numbers.size() <= MAX_LINES ? numbers.size() : MAX_LINES - 1;
    List<String> lines =
        numbers.stream()
            .limit(shown)
            .map(number -> Text.visible(span.source().line(number)))
            .toList();
    int indent = SourceLines.indentation(lines);
    int digits = Integer.toString(numbers.get(shown - 1)).length();
    for (int i = 0; i < shown; i++) {
      gutter(screen, numbers.get(i).toString(), digits);
      int room = screen.width() - screen.column();
      String line = lines.get(i).substring(indent).stripTrailing();
      if (Text.width(line) > room) {
        int fit = Text.fit(line, room);
        int space = line.lastIndexOf(' ', fit);
        int cut = space > fit / 2 ? space : fit;
        screen.add(line.substring(0, cut)).end();
        gutter(screen, "", digits);
        line = Text.clip("    " + line.substring(cut).strip(), room);
      }
      screen.add(line).end();
    }
    if (shown < numbers.size()) {
      gutter(screen, "", digits);
      screen.add("... to line " + span.endLine(), Tone.FAINT).end();
    }
  }

  private static List<Integer> linesWithCode(Span span) {
    List<Integer> numbers = new ArrayList<>();
    int depth = 0;
    for (int number = span.line(); number <= span.endLine(); number++) {
      boolean code = number == span.line();
      Matcher tokens = TOKEN.matcher(span.source().line(number));
      while (tokens.find() && (depth > 0 || !tokens.group().equals("\\*"))) {
        switch (tokens.group()) {
          case "(*" -> depth++;
          case "*)" -> depth = Math.max(0, depth - 1);
          default -> code |= depth == 0;
        }
      }
      if (code) {
        numbers.add(number);
      }
    }
    return numbers;
  }

  /** The first line of a span with carets under it. Of a long line, the part around them. */
  static void pointed(Screen screen, Span span, Tone tone) {
    if (!SourceLines.exist(span)) {
      return;
    }
    String line = span.source().line(span.line());
    String shown = Text.visible(line);
    int start = SourceLines.prefix(line, span.column() - 1).length();
    int end =
        span.endLine() == span.line()
            ? SourceLines.prefix(line, span.endColumn()).length()
            : shown.length();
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

  private static void gutter(Screen screen, String number, int digits) {
    screen.at(MARGIN + digits - number.length());
    screen.add(number + " " + screen.symbol("│", "|") + " ", Tone.FAINT);
  }
}

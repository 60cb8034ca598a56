package induct.report.model;

import induct.spec.Span;
import java.util.List;
import java.util.regex.Pattern;

/** What the formats that quote source code need to know about the lines of a span. */
public final class SourceLines {
  private static final Pattern INFIX_AND = Pattern.compile("[\\w)\\]}>\"]\\s*(/\\\\|∧)");

  private SourceLines() {}

  /** False for a generated expression, which has no source to quote. */
  public static boolean exist(Span span) {
    return span.line() >= 1 && span.line() <= span.source().lines().size();
  }

  /** Whether the span is on one line that, judging by its text, holds other conjuncts too. */
  public static boolean sharesItsLine(Span span) {
    if (!exist(span) || span.endLine() != span.line()) {
      return false;
    }
    String line = span.source().line(span.line());
    String before = prefix(line, span.column() - 1);
    String after = Text.visible(line).substring(prefix(line, span.endColumn()).length());
    return INFIX_AND.matcher(before + "x" + after).find();
  }

  /** The indentation that all the lines share. */
  public static int indentation(List<String> lines) {
    return lines.stream()
        .filter(line -> !line.isBlank())
        .mapToInt(line -> line.length() - line.stripLeading().length())
        .min()
        .orElse(0);
  }

  /** The first code points of a line, as {@link Text#visible} shows them. */
  public static String prefix(String line, int points) {
    int count = Math.max(0, Math.min(points, line.codePointCount(0, line.length())));
    return Text.visible(line.substring(0, line.offsetByCodePoints(0, count)));
  }
}

package induct.spec;

import java.util.ArrayList;
import java.util.List;

/** A stretch of a source. Lines and columns count from 1, columns in code points, ends included. */
public record Span(Source source, int line, int column, int endLine, int endColumn) {
  /** The place of an expression that nobody wrote. */
  public static final Span NONE = new Span(new Source("", ""), 0, 0, 0, 0);

  /** The source text. Later lines lose the indentation of the first, so bullets stay aligned. */
  public String text() {
    List<String> pieces = new ArrayList<>();
    for (int number = line; number <= endLine; number++) {
      int[] points = source.line(number).codePoints().toArray();
      int end = number == endLine ? Math.min(endColumn, points.length) : points.length;
      int start = 0;
      while (start < Math.min(column - 1, end) && (number == line || points[start] == ' ')) {
        start++;
      }
      pieces.add(new String(points, start, end - start));
    }
    return String.join("\n", pieces);
  }

  /** The text on one line, cut short when it is long. */
  public String label() {
    String text = text().strip().replaceAll("\\s+", " ");
    return text.codePointCount(0, text.length()) <= 70
        ? text
        : text.substring(0, text.offsetByCodePoints(0, 66)) + " ...";
  }

  /** The place as {@code File.tla:line:column}. */
  @Override
  public String toString() {
    return source.fileName() + ":" + line + ":" + column;
  }
}

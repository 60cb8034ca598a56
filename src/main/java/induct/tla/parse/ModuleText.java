package induct.tla.parse;

import induct.spec.Source;
import induct.spec.Span;
import java.util.ArrayList;
import java.util.List;
import tla2sany.parser.Token;
import tla2sany.st.Location;

/**
 * The lines that SANY reads, and the way back from its positions to what the author sees. SANY's
 * columns are those on a screen, with tabs expanded, since they decide the meaning of bullets.
 */
public final class ModuleText {
  /** The distance between tab stops in the TLA+ tools. */
  static final int TAB = 8;

  /** One line, and its number in the source that shows it. */
  private record Line(Source source, int number, String text, boolean hasTab) {
    Line(Source source, int number, String text) {
      this(source, number, text, text.indexOf('\t') >= 0);
    }
  }

  private final Source source;
  private final List<Line> lines;

  private ModuleText(Source source, List<Line> lines) {
    this.source = source;
    this.lines = lines;
  }

  public static ModuleText of(Source source) {
    return new ModuleText(source, linesOf(source));
  }

  /**
   * The source between a first and a last line, such as a module header, that errors never show.
   */
  static ModuleText between(String before, Source source, String after) {
    List<Line> lines = linesOf(source);
    int last = Math.max(1, lines.size());
    lines.add(0, new Line(source, 1, before));
    lines.add(new Line(source, last, after));
    return new ModuleText(source, lines);
  }

  /** This text with another after so many of its lines. Each keeps its own line numbers. */
  ModuleText insert(int after, Source inserted) {
    List<Line> all = new ArrayList<>(lines);
    all.addAll(after, linesOf(inserted));
    return new ModuleText(source, all);
  }

  /** This text with all but these lines left blank. They count from 1, and include both ends. */
  ModuleText only(int first, int last) {
    List<Line> kept = new ArrayList<>();
    for (Line line : lines.subList(0, last)) {
      kept.add(kept.size() + 1 < first ? new Line(line.source(), line.number(), "") : line);
    }
    return new ModuleText(source, kept);
  }

  Source source() {
    return source;
  }

  List<String> lines() {
    return lines.stream().map(Line::text).toList();
  }

  Span span(Location location) {
    return span(
        location.beginLine(), location.beginColumn(), location.endLine(), location.endColumn());
  }

  Span span(Token token) {
    return span(token.beginLine, token.beginColumn, token.endLine, token.endColumn);
  }

  Span span(int line, int column, int endLine, int endColumn) {
    Line first = line(line);
    Line last = line(endLine);
    int start = pointColumn(first, column);
    return last.source().equals(first.source())
        ? new Span(
            first.source(), first.number(), start, last.number(), pointColumn(last, endColumn))
        : new Span(first.source(), first.number(), start, first.number(), start);
  }

  private static int pointColumn(Line line, int screenColumn) {
    if (!line.hasTab()) {
      return Math.max(1, screenColumn);
    }
    int[] points = line.text().codePoints().toArray();
    int index = 0;
    for (int width = 0; index < points.length && width + 1 < screenColumn; index++) {
      width += Tabs.advance(points[index], width, TAB);
    }
    return index + 1;
  }

  private Line line(int number) {
    return lines.isEmpty()
        ? new Line(source, 1, "")
        : lines.get(Math.max(1, Math.min(number, lines.size())) - 1);
  }

  private static List<Line> linesOf(Source source) {
    List<Line> lines = new ArrayList<>();
    for (String text : source.lines()) {
      lines.add(new Line(source, lines.size() + 1, text));
    }
    return lines;
  }
}

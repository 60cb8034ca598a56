package induct.report.terminal;

import induct.report.Style;
import induct.report.model.Text;
import java.util.List;

/**
 * Builds terminal text. All of it passes through {@link #add}, which escapes control characters, so
 * a specification cannot send escape sequences to the terminal.
 */
@SuppressWarnings("CanIgnoreReturnValueSuggester")
final class Screen {
  private final Style style;
  private final StringBuilder text = new StringBuilder();
  private int column;
  private int pendingSpaces;

  Screen(Style style) {
    this.style = style;
  }

  int width() {
    return style.width();
  }

  int column() {
    return column;
  }

  String symbol(String unicode, String ascii) {
    return style.unicode() ? unicode : ascii;
  }

  Screen add(String piece) {
    return add(piece, Tone.PLAIN);
  }

  Screen add(String piece, Tone tone) {
    String shown = Text.visible(piece);
    String solid = shown.stripTrailing();
    if (!solid.isEmpty()) {
      text.append(" ".repeat(pendingSpaces)).append(style.colour() ? tone.paint(solid) : solid);
      pendingSpaces = 0;
    }
    pendingSpaces += shown.length() - solid.length();
    column += Text.width(shown);
    return this;
  }

  /** Moves right to a column, unless the line is past it. */
  Screen at(int target) {
    return add(" ".repeat(Math.max(0, target - column)));
  }

  /** Ends the line with a remark at the right margin, or under it if there is no room. */
  void endWith(String remark, Tone tone) {
    int start = width() - Text.width(Text.visible(remark));
    if (!remark.isEmpty() && column > 0 && column + 2 > start) {
      end();
    }
    at(start).add(remark, tone).end();
  }

  void end() {
    text.append('\n');
    column = 0;
    pendingSpaces = 0;
  }

  /** Leaves one empty line, except at the top. */
  Screen gap() {
    int length = text.length();
    if (length > 1 && text.charAt(length - 2) != '\n') {
      end();
    }
    return this;
  }

  /** Ends the line with wrapped words, with a hanging indent at the current column. */
  void prose(String words, Tone tone) {
    hang(Wrap.prose(words, room()), tone);
  }

  void prose(String words) {
    prose(words, Tone.PLAIN);
  }

  /** Ends the line with a wrapped formula, with a hanging indent at the current column. */
  void formula(String formula, Tone tone) {
    hang(Wrap.formula(formula, room()), tone);
  }

  void formula(String formula) {
    formula(formula, Tone.PLAIN);
  }

  private int room() {
    return Math.max(20, width() - column);
  }

  private void hang(List<String> lines, Tone tone) {
    int margin = column;
    lines.forEach(line -> at(margin).add(line, tone).end());
  }

  @Override
  public String toString() {
    return text.toString();
  }
}

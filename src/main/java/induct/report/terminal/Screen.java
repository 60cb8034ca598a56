package induct.report.terminal;

import induct.report.Style;
import induct.report.model.Text;
import java.util.List;
import java.util.function.Consumer;

/**
 * Builds terminal text. All of it passes through {@link #add}, which escapes control characters, so
 * a specification cannot send escape sequences to the terminal, and breaks a line that would be too
 * wide.
 */
@SuppressWarnings("CanIgnoreReturnValueSuggester")
final class Screen {
  /** The fewest columns that are worth wrapping text into. */
  private static final int NARROW = 20;

  private final Style style;
  private final boolean breaksLines;
  private final StringBuilder text = new StringBuilder();
  private int column;
  private int pendingSpaces;

  /** Where the rest of the current line goes on if it has to be broken. */
  private int continuation;

  private boolean hanging;

  Screen(Style style) {
    this(style, true);
  }

  private Screen(Style style, boolean breaksLines) {
    this.style = style;
    this.breaksLines = breaksLines;
  }

  /** For text that a program reads, or that is pasted, line by line. */
  static Screen withLongLines(Style style) {
    return new Screen(style, false);
  }

  /** What the printing gives on a screen of its own, so that it can be measured and cut. */
  Block draft(Consumer<Screen> printing) {
    Screen draft = new Screen(style, breaksLines);
    printing.accept(draft);
    return new Block(draft.toString().lines().toList());
  }

  /** Adds whole lines. */
  void print(Block block) {
    block.lines().forEach(line -> text.append(line).append('\n'));
  }

  /** Prints no more than so many lines, of which the last then tells how many are left out. */
  void atMost(int lines, Consumer<Screen> printing) {
    print(draft(printing).cut(this, lines, 0));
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
    String rest = Text.visible(piece);
    while (breaksLines && !rest.isBlank() && column + Text.width(rest.stripTrailing()) > width()) {
      int fit = Text.fit(rest, width() - column);
      int space = rest.lastIndexOf(' ', fit);
      int cut = space >= 0 ? space : column > Math.max(continuation, width() / 2) ? 0 : fit;
      put(rest.substring(0, cut), tone);
      rest = rest.substring(cut).stripLeading();
      breakLine();
    }
    put(rest, tone);
    return this;
  }

  private void put(String shown, Tone tone) {
    String solid = shown.stripTrailing();
    if (!solid.isEmpty()) {
      if (pendingSpaces == column && !hanging) {
        continuation = Math.min(column + 2, width() / 2);
      }
      text.append(" ".repeat(pendingSpaces)).append(style.colour() ? tone.paint(solid) : solid);
      pendingSpaces = 0;
    }
    pendingSpaces += shown.length() - solid.length();
    column += Text.width(shown);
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
    continuation = 0;
    hanging = false;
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

  /** The columns that are left, on a new line if this one has too few. */
  private int room() {
    if (width() - column < NARROW) {
      breakLine();
    }
    return width() - column;
  }

  private void breakLine() {
    int margin = continuation;
    if (pendingSpaces < column) {
      text.append('\n');
    }
    column = margin;
    pendingSpaces = margin;
    hanging = true;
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

package induct.spec;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Text broken into lines. Each part is tried on one line, and written again if it is too long. */
final class Layout {
  private final int width;
  private final StringBuilder out = new StringBuilder();
  private boolean oneLine;

  /** How many columns the brackets and separators still to come on this line need. */
  private int reserved;

  Layout(int width) {
    this.width = width;
  }

  @CanIgnoreReturnValue
  Layout append(String text) {
    out.append(text);
    return this;
  }

  void bracketed(String open, Runnable content, String close) {
    out.append(open);
    reserving(close.length(), content);
    out.append(close);
  }

  /** Keeps this many columns free on the last line of the content. */
  void reserving(int columns, Runnable content) {
    reserved += columns;
    content.run();
    reserved -= columns;
  }

  <T> void commas(List<T> items, Consumer<T> item) {
    separated(items, () -> out.append(", "), item);
  }

  static <T> void separated(List<T> items, Runnable separator, Consumer<T> item) {
    for (int i = 0; i < items.size(); i++) {
      if (i > 0) {
        separator.run();
      }
      item.accept(items.get(i));
    }
  }

  /** A space, or in a part that is too long a new line that starts at this column. */
  @CanIgnoreReturnValue
  Layout gap(int column) {
    return append(oneLine ? " " : "\n" + " ".repeat(column));
  }

  /** Writes the content on one line if it fits, and else lets its gaps break. */
  void fitting(Runnable content) {
    if (oneLine) {
      content.run();
      return;
    }
    String line = onOneLine(content);
    if (column() + line.codePointCount(0, line.length()) <= width - reserved) {
      out.append(line);
    } else {
      content.run();
    }
  }

  /** What the action would write on one line. The output stays as it was. */
  String onOneLine(Runnable content) {
    int mark = out.length();
    boolean before = oneLine;
    oneLine = true;
    content.run();
    oneLine = before;
    String line = out.substring(mark);
    out.setLength(mark);
    return line;
  }

  int column() {
    return oneLine ? 0 : out.codePointCount(out.lastIndexOf("\n") + 1, out.length());
  }

  /** Whether the part that is being written stays on one line. */
  boolean isOneLine() {
    return oneLine;
  }

  /** Writes the content, or the substitute if the content starts with the pattern. */
  void unlessStarting(Pattern start, Runnable content, Runnable substitute) {
    int mark = out.length();
    content.run();
    if (start.matcher(out).region(mark, out.length()).lookingAt()) {
      out.setLength(mark);
      substitute.run();
    }
  }

  @Override
  public String toString() {
    return out.toString();
  }
}

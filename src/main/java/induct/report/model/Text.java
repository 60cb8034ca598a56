package induct.report.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Escapes control characters in text from a specification, and measures its display width. */
public final class Text {
  private static final int TAB_STOP = 8;

  private Text() {}

  /**
   * The text with tabs expanded, and with an escape for each character that is a terminal control
   * code, a bidirectional override or illegal in XML.
   */
  public static String visible(String text) {
    if (isPrintableAscii(text)) {
      return text;
    }
    StringBuilder shown = new StringBuilder();
    int column = 0;
    for (int point : text.codePoints().toArray()) {
      String piece;
      if (point == '\t') {
        piece = " ".repeat(TAB_STOP - column % TAB_STOP);
      } else if (isHidden(point)) {
        piece = String.format("<U+%04X>", point);
      } else {
        piece = Character.toString(point);
      }
      shown.append(piece);
      column += width(piece);
    }
    return shown.toString();
  }

  /** Like {@link #visible}, but line ends stay. */
  public static String visibleLines(String text) {
    return String.join("\n", Arrays.stream(text.split("\n", -1)).map(Text::visible).toList());
  }

  /** The columns that a terminal gives to visible text. */
  public static int width(String text) {
    return isPrintableAscii(text) ? text.length() : text.codePoints().map(Text::columns).sum();
  }

  /** The width of the widest text among the items; 0 if there are none. */
  public static <T> int widest(List<T> items, Function<T, String> text) {
    return items.stream().map(text).mapToInt(Text::width).max().orElse(0);
  }

  /** The text, cut short with dots if it is wider. */
  public static String clip(String text, int width) {
    if (width(text) <= width) {
      return text;
    }
    return text.substring(0, fit(text, width - 3)) + "...";
  }

  /** The length of the longest prefix within a width. */
  public static int fit(String text, int width) {
    int end = 0;
    for (int used = 0; end < text.length(); end = text.offsetByCodePoints(end, 1)) {
      used += columns(text.codePointAt(end));
      if (used > width) {
        break;
      }
    }
    return end;
  }

  private static boolean isPrintableAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }

  private static boolean isHidden(int point) {
    return switch (Character.getType(point)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      default -> point == 0xFFFE || point == 0xFFFF;
    };
  }

  private static int columns(int point) {
    int type = Character.getType(point);
    if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK) {
      return 0;
    }
    boolean wide =
        (point >= 0x1100 && point <= 0x115F) // Hangul initials
            || (point >= 0x2E80 && point <= 0xA4CF) // Chinese and Japanese
            || (point >= 0xAC00 && point <= 0xD7A3) // Hangul syllables
            || (point >= 0xF900 && point <= 0xFAFF) // compatibility ideographs
            || (point >= 0xFF01 && point <= 0xFF60) // full-width forms
            || (point >= 0x1F300 && point <= 0x1FAFF) // emoji
            || (point >= 0x20000 && point <= 0x3FFFD); // rare ideographs
    return wide ? 2 : 1;
  }
}

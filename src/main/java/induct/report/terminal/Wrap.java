package induct.report.terminal;

import induct.report.model.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** Breaks text into lines, only ever at spaces. A line with nowhere to break stays long. */
final class Wrap {
  private static final int MAX_INDENT = 6;

  /** A space at which a formula may break, and how many brackets are open there. */
  private record Gap(int offset, int depth, boolean separator) {
    int cost() {
      return separator ? depth : 1_000 + depth;
    }
  }

  private Wrap() {}

  static List<String> prose(String text, int width) {
    List<String> lines = new ArrayList<>();
    for (String paragraph : text.split("\n", -1)) {
      String rest = Text.visible(paragraph);
      while (Text.width(rest) > width) {
        int space = rest.lastIndexOf(' ', Text.fit(rest, width));
        space = space > 0 ? space : rest.indexOf(' ', 1);
        if (space < 0) {
          break;
        }
        lines.add(rest.substring(0, space));
        rest = rest.substring(space + 1);
      }
      lines.add(rest);
    }
    return lines;
  }

  /** Breaks a TLA+ expression between its outermost parts, and never inside a string. */
  static List<String> formula(String formula, int width) {
    if (formula.contains("\n")) {
      return formula.lines().map(Text::visible).toList();
    }
    String text = Text.visible(formula);
    Deque<Gap> gaps = gaps(text);
    List<String> lines = new ArrayList<>();
    int start = 0;
    int indent = 0;
    while (!gaps.isEmpty() && indent + text.length() - start > width) {
      Gap best = gaps.getFirst();
      for (Gap gap : gaps) {
        if (indent + gap.offset() - start > width) {
          break;
        } else if (gap.cost() <= best.cost()) {
          best = gap;
        }
      }
      lines.add(" ".repeat(indent) + text.substring(start, best.offset()));
      start = best.offset() + 1;
      indent = Math.min(best.depth(), MAX_INDENT);
      while (!gaps.isEmpty() && gaps.getFirst().offset() < start) {
        gaps.removeFirst();
      }
    }
    lines.add(" ".repeat(indent) + text.substring(start));
    return lines;
  }

  private static Deque<Gap> gaps(String text) {
    Deque<Gap> gaps = new ArrayDeque<>();
    int depth = 0;
    boolean quoted = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (quoted) {
        quoted = c != '"';
        i += c == '\\' ? 1 : 0;
      } else if (c == '"') {
        quoted = true;
      } else if ("([{".indexOf(c) >= 0 || text.startsWith("<<", i)) {
        depth++;
        i += c == '<' ? 1 : 0;
      } else if (")]}".indexOf(c) >= 0 || text.startsWith(">>", i)) {
        depth = Math.max(0, depth - 1);
        i += c == '>' ? 1 : 0;
      } else if (c == ' ' && i > 0) {
        gaps.add(new Gap(i, depth, isSeparator(text, i)));
      }
    }
    return gaps;
  }

  /**
   * Whether the space follows a comma or an infix operator. Lines break after the operator, because
   * one that started with {@code /\} would read as an item of a bulleted list.
   */
  private static boolean isSeparator(String text, int space) {
    return Stream.of(",", "@@", "/\\", "\\/", "\\cup", " :", "=>")
        .anyMatch(operator -> text.startsWith(operator, space - operator.length()));
  }
}

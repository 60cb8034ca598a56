package induct.tla.parse;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** A line with its Unicode symbols spelt in ASCII, which remembers where each character was. */
final class AsciiLine {
  static final CharMatcher PRINTABLE = CharMatcher.inRange(' ', '~');

  /** Stands for a character that TLA+ allows only in comments; the lexer refuses it elsewhere. */
  private static final String FOREIGN = "`";

  private final String text;

  /** For each character of the text, its column on the screen; empty when they are the same. */
  private final int[] columns;

  private AsciiLine(String text, int[] columns) {
    this.text = text;
    this.columns = columns;
  }

  /**
   * Respells all but the strings of a text.
   *
   * @param line with the column, where the code begins; before that is prose. Both count from 1.
   */
  static List<AsciiLine> of(List<String> lines, int line, int column, int tab) {
    List<AsciiLine> ascii = new ArrayList<>();
    StringFinder finder = new StringFinder();
    for (int i = 1; i <= lines.size(); i++) {
      int[] points = lines.get(i - 1).codePoints().toArray();
      BitSet strings = i < line ? new BitSet() : finder.scan(points, i == line ? column - 1 : 0);
      ascii.add(of(points, strings, tab));
    }
    return ascii;
  }

  /** Tells strings from comments, line after line. */
  private static final class StringFinder {
    private int depth;

    /**
     * Where the strings are, from an index on. Quotes before it or in comments are blotted out, so
     * that none passes for one.
     */
    BitSet scan(int[] points, int from) {
      BitSet strings = new BitSet();
      boolean restIsComment = false;
      for (int i = 0; i < points.length; i++) {
        int next = i + 1 < points.length ? points[i + 1] : ' ';
        if (i < from || restIsComment || (depth > 0 && points[i] == '"')) {
          points[i] = points[i] == '"' ? FOREIGN.charAt(0) : points[i];
        } else if (points[i] == '"') {
          int end = Math.max(i, closingQuote(points, i));
          strings.set(i, end);
          i = end;
        } else if (depth == 0 && points[i] == '\\' && next == '*') {
          restIsComment = true;
        } else if (points[i] == '(' && next == '*') {
          depth++;
          i++;
        } else if (depth > 0 && points[i] == '*' && next == ')') {
          depth--;
          i++;
        }
      }
      return strings;
    }
  }

  private static AsciiLine of(int[] points, BitSet strings, int tab) {
    String written = new String(points, 0, points.length);
    if (PRINTABLE.matchesAllOf(written)) {
      return new AsciiLine(written, new int[0]);
    }
    StringBuilder text = new StringBuilder();
    IntStream.Builder columns = IntStream.builder();
    int width = 0;
    for (int i = 0; i < points.length; i++) {
      int advance = Tabs.advance(points[i], width, tab);
      String spelling =
          strings.get(i) ? Character.toString(points[i]) : spell(points, i).repeat(advance);
      text.append(spelling);
      for (int k = 0; k < spelling.length(); k++) {
        columns.add(width + 1);
      }
      width += advance;
    }
    return new AsciiLine(text.toString(), columns.build().toArray());
  }

  static String join(List<AsciiLine> lines) {
    return String.join("\n", Lists.transform(lines, AsciiLine::text));
  }

  String text() {
    return text;
  }

  /** Where the author sees the character in this column of the text. */
  int screenColumn(int column) {
    return columns.length == 0 || column < 1
        ? column
        : columns[Math.min(column, columns.length) - 1];
  }

  /** This line with so many more spaces before the character at the index. */
  AsciiLine widened(int index, int spaces) {
    return spaces == 0 ? this : replaced(index, index, " ".repeat(spaces));
  }

  /** This line with other text in place of a range. The author sees all of it at the start. */
  AsciiLine replaced(int start, int end, String other) {
    int after = start + other.length();
    String changed = text.substring(0, start) + other + text.substring(end);
    return new AsciiLine(
        changed,
        IntStream.range(0, changed.length())
            .map(i -> screenColumn(1 + (i < after ? Math.min(i, start) : i - after + end)))
            .toArray());
  }

  private static int closingQuote(int[] points, int opening) {
    for (int i = opening + 1; i < points.length; i += points[i] == '\\' ? 2 : 1) {
      if (points[i] == '"') {
        return i;
      }
    }
    return -1;
  }

  /** Whether the character is respelt as a space. */
  static boolean isBlank(int point) {
    return Character.isWhitespace(point)
        || Character.isSpaceChar(point)
        || Character.getType(point) == Character.FORMAT;
  }

  private static String spell(int[] points, int index) {
    int point = points[index];
    int next = index + 1 < points.length ? points[index + 1] : ' ';
    if (Character.isBmpCodePoint(point) && PRINTABLE.matches((char) point)) {
      return Character.toString(point);
    } else if (isBlank(point)) {
      return " ";
    } else if ((point == '∀' || point == '∃') && index > 0 && points[index - 1] == point) {
      return point == '∀' ? "A " : "E ";
    }
    String symbol = symbol(point);
    boolean joined =
        (symbol.equals(">>") && next == '_') || ((point == '∀' || point == '∃') && next == point);
    boolean subscript = index > 0 && points[index - 1] == '_';
    return (subscript ? "" : " ") + symbol + (joined ? "" : " ");
  }

  /** The symbols of the TLA+ Unicode standard. */
  private static String symbol(int point) {
    return switch (point) {
      case '≜' -> "==";
      case '←', '⟵' -> "<-";
      case '→', '⟶' -> "->";
      case '↦', '⟼' -> "|->";
      case '⟨', '\u2329', '\u3008' -> "<<";
      case '⟩', '\u232A', '\u3009' -> ">>";
      case '∷' -> "::";
      case '∀' -> "\\A";
      case '∃' -> "\\E";
      case '′' -> "'";
      case '□', '◻', '☐' -> "[]";
      case '◇', '⋄', '◊' -> "<>";
      case '↝', '⇝' -> "~>";
      case '⇸', '⥅' -> "-+->";
      case '¬' -> "~";
      case '∧' -> "/\\";
      case '∨' -> "\\/";
      case '⇒', '⟹' -> "=>";
      case '⇔', '⟺' -> "<=>";
      case '≡' -> "\\equiv";
      case '≠' -> "/=";
      case '≤', '⩽' -> "<=";
      case '≥', '⩾' -> ">=";
      case '∈' -> "\\in";
      case '∉' -> "\\notin";
      case '∩' -> "\\cap";
      case '∪' -> "\\cup";
      case '⊆' -> "\\subseteq";
      case '⊂' -> "\\subset";
      case '⊇' -> "\\supseteq";
      case '⊃' -> "\\supset";
      case '∖' -> "\\";
      case '×' -> "\\X";
      case '÷' -> "\\div";
      case '∘' -> "\\o";
      case '‥' -> "..";
      case 'ℕ' -> "Nat";
      case 'ℤ' -> "Int";
      case 'ℝ' -> "Real";
      default -> userSymbol(point);
    };
  }

  /** The symbols that the language leaves for users to define. */
  private static String userSymbol(int point) {
    return switch (point) {
      case '≔' -> ":=";
      case '⩴' -> "::=";
      case '⊢' -> "|-";
      case '⊣' -> "-|";
      case '⊨' -> "|=";
      case '⫤' -> "=|";
      case '≈' -> "\\approx";
      case '≍' -> "\\asymp";
      case '≅' -> "\\cong";
      case '≐' -> "\\doteq";
      case '≪' -> "\\ll";
      case '≫' -> "\\gg";
      case '≺' -> "\\prec";
      case '≻' -> "\\succ";
      case '⪯', '≼' -> "\\preceq";
      case '⪰', '≽' -> "\\succeq";
      case '∝' -> "\\propto";
      case '∼' -> "\\sim";
      case '≃' -> "\\simeq";
      case '⊏' -> "\\sqsubset";
      case '⊑' -> "\\sqsubseteq";
      case '⊐' -> "\\sqsupset";
      case '⊒' -> "\\sqsupseteq";
      case '⊓' -> "\\sqcap";
      case '⊔' -> "\\sqcup";
      case '⊎' -> "\\uplus";
      case '⊕' -> "\\oplus";
      case '⊖' -> "\\ominus";
      case '⊙' -> "\\odot";
      case '⊘' -> "\\oslash";
      case '⊗' -> "\\otimes";
      case '◯' -> "\\bigcirc";
      case '●' -> "\\bullet";
      case '⋆' -> "\\star";
      case '≀' -> "\\wr";
      case '⋅' -> "\\cdot";
      case '…' -> "...";
      case '‖' -> "||";
      case '‼' -> "!!";
      case '⁇' -> "??";
      case '⁺' -> "^+";
      default -> FOREIGN;
    };
  }
}

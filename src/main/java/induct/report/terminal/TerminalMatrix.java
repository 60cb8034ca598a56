package induct.report.terminal;

import induct.report.Checked;
import induct.report.model.Status;
import induct.report.model.Text;
import induct.report.model.Wording;
import induct.report.terminal.MatrixLines.Line;
import java.util.List;
import java.util.function.ToIntBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The matrix on a terminal. Actions head the columns by name, on one line or staggered on two.
 * Where neither fits they go by number, in as many bands as the width demands.
 */
final class TerminalMatrix {
  private static final int MARGIN = 2;

  /** In an abridged report, a taller matrix gives way to one of only what did not pass. */
  private static final int MAX_LINES = 24;

  /** The widest word in a cell. */
  private static final String FAIL = "FAIL";

  /** How a status is shown in a wide cell, in a narrow cell, and in the key to the narrow ones. */
  private record Look(String word, String symbol, String meaning, Tone tone) {}

  private final Screen screen;
  private final List<String> columns;
  private final List<Line> wide;
  private final List<Line> implied;
  private final int left;

  private TerminalMatrix(Screen screen, MatrixLines matrix) {
    this.screen = screen;
    this.columns = matrix.columns();
    this.wide = matrix.wide();
    this.implied = matrix.implied();
    this.left = MARGIN + lines().mapToInt(line -> Text.width(label(line))).max().orElse(0) + 1;
  }

  /** Prints the whole matrix if it is short, or else its open part if that is, or else a remark. */
  static void print(Screen screen, Checked checked, int room) {
    MatrixLines whole = MatrixLines.of(checked);
    int most = room == Page.UNLIMITED ? room : Math.min(room, MAX_LINES);
    for (MatrixLines matrix : List.of(whole, whole.openRows().openColumns())) {
      Block block = screen.draft(draft -> new TerminalMatrix(draft, matrix).print());
      if (block.height() <= most) {
        screen.print(block);
        return;
      }
    }
    screen
        .at(MARGIN)
        .prose(
            "--full shows the matrix of "
                + Wording.count(checked.conjuncts().size(), "conjunct")
                + " and "
                + Wording.count(checked.matrix().actions().size(), "action")
                + ".",
            Tone.FAINT);
  }

  private void print() {
    boolean named = left + columns.stream().mapToInt(TerminalMatrix::span).sum() <= screen.width();
    if (named) {
      printNamed();
    } else if (fitsStaggered()) {
      printStaggered();
    } else {
      printNumbered();
    }
    if (!implied.isEmpty()) {
      screen.gap().at(MARGIN).add("implied by the invariant", Tone.FAINT).end();
      for (Line line : implied) {
        Look look = look(line.cells().get(0));
        screen.at(MARGIN).add(label(line)).at(left + 2).add(look.word(), look.tone()).end();
      }
    }
    if (lines().anyMatch(Line::conditional)) {
      screen.gap().at(MARGIN).add("* ", Tone.FAINT).prose(Wording.CONDITIONAL, Tone.FAINT);
    }
  }

  private void printNamed() {
    screen.gap();
    for (int i = 0; i < columns.size(); i++) {
      screen.at(centre(i, columns.get(i))).add(columns.get(i));
    }
    screen.end();
    printWords(this::centre);
  }

  /** Where a word starts so that it is centred in a named column. */
  private int centre(int column, String word) {
    int start = left + columns.stream().limit(column).mapToInt(TerminalMatrix::span).sum();
    return start + (span(columns.get(column)) - Text.width(word) + 1) / 2;
  }

  /** The rows with a word in each cell, given where the word of each column starts. */
  private void printWords(ToIntBiFunction<Integer, String> start) {
    for (Line line : wide) {
      screen.at(MARGIN).add(label(line));
      for (int i = 0; i < columns.size(); i++) {
        Look look = look(line.cells().get(i));
        screen.at(start.applyAsInt(i, look.word())).add(look.word(), look.tone());
      }
      screen.end();
    }
  }

  private static int span(String column) {
    return Math.max(Text.width(column) + 2, FAIL.length() + 1);
  }

  /** On two lines of headings, a name may reach over the next column too. */
  private int staggeredStep() {
    int widest = columns.stream().mapToInt(Text::width).max().orElse(0);
    return Math.max((widest + 3) / 2, FAIL.length() + 1);
  }

  private boolean fitsStaggered() {
    int step = staggeredStep();
    int last = Math.max(step, Text.width(columns.get(columns.size() - 1)));
    return left + 1 + (columns.size() - 1) * step + last <= screen.width();
  }

  private void printStaggered() {
    int step = staggeredStep();
    screen.gap();
    for (int first = 0; first < 2; first++) {
      for (int i = first; i < columns.size(); i += 2) {
        screen.at(left + 1 + i * step).add(columns.get(i));
      }
      screen.end();
    }
    printWords((column, word) -> left + 1 + column * step);
  }

  private void printNumbered() {
    int room = screen.width() - left;
    int step = columns.size() <= 100 && 3 * columns.size() <= room ? 3 : 2;
    int bands = (columns.size() * step + room - 1) / (room - room % step);
    int perBand = (columns.size() + bands - 1) / Math.max(1, bands);
    for (int from = 0; from < columns.size(); from += perBand) {
      printBand(from, Math.min(from + perBand, columns.size()), step);
    }
    screen.gap().at(MARGIN);
    for (Status status : Status.values()) {
      if (status != Status.ABSENT
          && wide.stream().anyMatch(line -> line.cells().contains(status))) {
        Look look = look(status);
        screen.add(look.symbol(), look.tone()).add(" " + look.meaning() + "   ", Tone.FAINT);
      }
    }
    screen.end();
    printActions();
  }

  private void printBand(int from, int to, int step) {
    screen.gap();
    int digits = Integer.toString(to - 1).length();
    int perLine = step - 1;
    // Narrow columns take their numbers from the top down, a digit to a line.
    for (int below = (digits - 1) / perLine * perLine; below >= 0; below -= perLine) {
      for (int i = from; i < to; i++) {
        String number = Integer.toString(i);
        int end = Math.max(0, number.length() - below);
        String part = number.substring(Math.max(0, end - perLine), end);
        screen.at(left + (i - from + 1) * step - part.length()).add(part, columnTone(i));
      }
      screen.end();
    }
    for (Line line : wide) {
      screen.at(MARGIN).add(label(line));
      for (int i = from; i < to; i++) {
        Look look = look(line.cells().get(i));
        screen.at(left + (i - from + 1) * step - 1).add(look.symbol(), look.tone());
      }
      String open =
          IntStream.range(from, to)
              .filter(i -> line.cells().get(i).isOpen())
              .mapToObj(columns::get)
              .collect(Collectors.joining(", "));
      boolean fits = screen.column() + 3 + Text.width(open) <= screen.width();
      screen.add(fits ? "   " + open : "").end();
    }
  }

  private void printActions() {
    int digits = Integer.toString(columns.size() - 1).length();
    int cell = digits + 3 + columns.stream().mapToInt(Text::width).max().orElse(0);
    int perLine = Math.max(1, (screen.width() - MARGIN) / cell);
    for (int i = 0; i < columns.size(); i++) {
      String number = Integer.toString(i);
      screen.at(MARGIN + i % perLine * cell + digits - number.length());
      screen.add(number + " ", Tone.FAINT).add(columns.get(i), columnTone(i));
      if ((i + 1) % perLine == 0 || i + 1 == columns.size()) {
        screen.end();
      }
    }
  }

  private Tone columnTone(int column) {
    boolean fails = wide.stream().anyMatch(line -> line.cells().get(column) == Status.REFUTED);
    return fails ? Tone.BAD : Tone.PLAIN;
  }

  private Stream<Line> lines() {
    return Stream.concat(wide.stream(), implied.stream());
  }

  private static String label(Line line) {
    return line.conditional() ? line.label() + " *" : line.label();
  }

  private Look look(Status status) {
    return switch (status) {
      case PROVED -> new Look("ok", screen.symbol("·", "."), "ok", Tone.GOOD);
      case REFUTED -> new Look(FAIL, screen.symbol("✗", "X"), FAIL, Tone.BAD);
      case UNKNOWN -> new Look("?", "?", "unknown", Tone.DOUBT);
      case SKIPPED -> new Look("-", "-", "not checked", Tone.FAINT);
      case ABSENT -> new Look("", "", "", Tone.FAINT);
    };
  }
}

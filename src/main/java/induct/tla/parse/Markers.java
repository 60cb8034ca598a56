package induct.tla.parse;

import java.util.List;

/**
 * The lines that enclose the translation of a PlusCal algorithm, by the translator's rule. They
 * count from 0, and one that is missing is -1.
 */
record Markers(int begin, int end) {
  static Markers of(List<String> module) {
    int begin = find("BEGIN", module, 0);
    return new Markers(begin, begin < 0 ? -1 : find("END", module, begin + 1));
  }

  /** The lines between the markers, or none. */
  static List<String> translation(List<String> module) {
    Markers markers = of(module);
    return markers.end < 0 ? List.of() : module.subList(markers.begin + 1, markers.end);
  }

  /** Whether the line is between the markers, and is neither of them. */
  boolean enclose(int line) {
    return begin < line && line < end;
  }

  /** How many lines are between the markers. */
  int enclosed() {
    return end < 0 ? 0 : end - begin - 1;
  }

  private static int find(String word, List<String> module, int from) {
    for (int i = from; i < module.size(); i++) {
      if (isMarker(word, module.get(i))) {
        return i;
      }
    }
    return -1;
  }

  /** Only the first occurrence of each word counts, and it may be part of a longer one. */
  private static boolean isMarker(String word, String line) {
    int second = line.indexOf("TRANSLATION");
    int first = second < 0 ? -1 : line.indexOf(word);
    return first >= 0
        && first + word.length() <= second
        && line.substring(first + word.length(), second).codePoints().allMatch(AsciiLine::isBlank);
  }
}

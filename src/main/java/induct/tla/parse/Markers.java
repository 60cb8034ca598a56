package induct.tla.parse;

import java.util.List;
import java.util.regex.Pattern;

/**
 * The lines that enclose the translation of a PlusCal algorithm. They count from 0, and one that is
 * missing is -1.
 */
record Markers(int begin, int end) {
  private static final Pattern BEGIN = Pattern.compile("BEGIN\\h+TRANSLATION");
  private static final Pattern END = Pattern.compile("END\\h+TRANSLATION");

  static Markers of(List<String> module) {
    int begin = nextBegin(module, 0);
    return new Markers(begin, begin < 0 ? -1 : find(END, module, begin + 1));
  }

  /** The lines between the markers, or none. */
  static List<String> translation(List<String> module) {
    Markers markers = of(module);
    return markers.end < 0 ? List.of() : module.subList(markers.begin + 1, markers.end);
  }

  /** The first opening marker from a line on, or -1. */
  static int nextBegin(List<String> module, int from) {
    return find(BEGIN, module, from);
  }

  /** Whether the line is between the markers, and is neither of them. */
  boolean enclose(int line) {
    return begin < line && line < end;
  }

  private static int find(Pattern marker, List<String> module, int from) {
    for (int i = from; i < module.size(); i++) {
      if (module.get(i).contains("TRANSLATION") && marker.matcher(module.get(i)).find()) {
        return i;
      }
    }
    return -1;
  }
}

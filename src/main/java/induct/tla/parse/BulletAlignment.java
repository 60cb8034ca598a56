package induct.tla.parse;

import induct.spec.ExprPrinter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Restores the layout of respelt lines for the PlusCal translator, which counts characters. How
 * bullets group depends only on the order of the columns of bullets and of tokens that start a
 * line, so spaces are put before those until they stand in the order that the author sees.
 */
final class BulletAlignment {
  /** The first token of a line, or the first after a comment. */
  private static final Pattern START = Pattern.compile("(?:^|\\*\\)) *+(?=\\S)");

  private static final Pattern STRING_OR_BULLET =
      Pattern.compile(ExprPrinter.STRING + "|/\\\\|\\\\/");

  /** A token whose column matters. It is counted from the end, since padding goes before it. */
  private record Landmark(int line, int fromEnd) {
    int index(List<AsciiLine> lines) {
      return lines.get(line).text().length() - fromEnd;
    }
  }

  private BulletAlignment() {}

  /** Where no symbol was respelt, nothing moves. */
  static List<AsciiLine> restore(List<AsciiLine> respelt) {
    List<AsciiLine> lines = new ArrayList<>(respelt);
    int shift = 0;
    for (Map.Entry<Integer, List<Landmark>> column : byScreenColumn(respelt).entrySet()) {
      int target = column.getKey() + shift;
      for (Landmark landmark : column.getValue()) {
        target = Math.max(target, landmark.index(lines));
      }
      for (Landmark landmark : column.getValue()) {
        int index = landmark.index(lines);
        lines.set(landmark.line(), lines.get(landmark.line()).widened(index, target - index));
      }
      shift = target - column.getKey();
    }
    return lines;
  }

  /** Columns count from 0 here. */
  private static SortedMap<Integer, List<Landmark>> byScreenColumn(List<AsciiLine> lines) {
    SortedMap<Integer, List<Landmark>> columns = new TreeMap<>();
    for (int i = 0; i < lines.size(); i++) {
      AsciiLine line = lines.get(i);
      for (int index : landmarks(line.text())) {
        columns
            .computeIfAbsent(line.screenColumn(index + 1) - 1, column -> new ArrayList<>())
            .add(new Landmark(i, line.text().length() - index));
      }
    }
    return columns;
  }

  private static List<Integer> landmarks(String line) {
    List<MatchResult> found = STRING_OR_BULLET.matcher(line).results().toList();
    List<MatchResult> strings =
        found.stream().filter(each -> each.group().startsWith("\"")).toList();
    return Stream.concat(
            START.matcher(line).results().map(MatchResult::end),
            found.stream().filter(each -> !strings.contains(each)).map(MatchResult::start))
        .filter(
            index -> strings.stream().noneMatch(each -> each.start() < index && index < each.end()))
        .distinct()
        .toList();
  }
}

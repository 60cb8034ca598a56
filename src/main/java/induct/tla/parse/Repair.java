package induct.tla.parse;

import induct.spec.InputException;
import induct.spec.Source;
import induct.spec.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tla2sany.st.TreeNode;

/**
 * The text of a file without the part that holds an error, so that a new reading gets further.
 * Everything else keeps its place.
 *
 * @param defined the names that the part may have defined; a definition becomes {@code TRUE}
 * @param losesNames whether a declaration or an import is gone, so that only syntax can be trusted
 */
public record Repair(String text, Set<String> defined, boolean losesNames) {
  private static final Pattern DEFINITION =
      Pattern.compile(
          "\\h*(?:LOCAL\\h+)?(\\w+)\\h*(?:\\([^=]*\\)|\\[[^=]*\\]|\\S+\\h*\\w+)?\\h*(?:==|≜)");
  private static final Pattern DEFINED =
      Pattern.compile("(?m)^\\h*+(?:LOCAL\\h+)?(\\w++).*(?:==|≜)");
  private static final Pattern STATEMENT =
      Pattern.compile("\\h*(?:THEOREM|LEMMA|PROPOSITION|COROLLARY|ASSUME|ASSUMPTION|AXIOM)\\b");
  private static final Pattern DECLARATION =
      Pattern.compile("\\h*(?:EXTENDS|CONSTANTS?|VARIABLES?|RECURSIVE|INSTANCE|LOCAL)\\b");
  private static final Pattern RULE = Pattern.compile("\\h*(?:----|====)");
  private static final Pattern LIST_KEYWORD =
      Pattern.compile("\\h*(?:CONSTANT|INVARIANT|PROPERT)\\w*");

  /** Parses a module, and only that. */
  public static void checkSyntax(Source module) {
    TreeNode unused = Syntax.parse(Sections.root(module));
  }

  /** Takes out the unit around the error, which is found by its layout. Empty if there is none. */
  public static Optional<Repair> ofModule(InputException error, Span place) {
    List<String> code = List.of(Comments.blanked(place.source()).split("\n", -1));
    List<Integer> starts = unitStarts(code);
    int line = place.line() - 1;
    if (line < 0 || line >= code.size() || code.get(line).isBlank()) {
      return Optional.empty();
    }
    // A keyword that opens a unit is unexpected only if the unit before it is unfinished.
    boolean blamesPrevious =
        error.problem().startsWith(SyntaxErrors.UNEXPECTED_TOKEN)
            && place.column() - 1 == indentation(code.get(line))
            && Stream.of(STATEMENT, DECLARATION)
                .anyMatch(start -> start.matcher(code.get(line)).lookingAt());
    int at =
        (int) starts.stream().filter(start -> start <= line - (blamesPrevious ? 1 : 0)).count();
    if (at == 0 || at == starts.size() || RULE.matcher(code.get(starts.get(at - 1))).lookingAt()) {
      return Optional.empty();
    }
    int first = starts.get(at - 1);
    List<String> lines = new ArrayList<>(place.source().lines());
    for (int i = first; i < starts.get(at); i++) {
      lines.set(i, onlyComments(lines.get(i), code.get(i)));
    }
    String unit = String.join("\n", code.subList(first, starts.get(at)));
    Matcher head = DEFINITION.matcher(code.get(first));
    boolean isStatement = STATEMENT.matcher(unit).lookingAt();
    boolean stubbed =
        !isStatement
            && head.lookingAt()
            && !unit.contains("INSTANCE")
            && !unit.strip().equals((head.group() + " TRUE").strip());
    if (stubbed) {
      lines.set(first, head.group() + " TRUE " + lines.get(first).stripLeading());
    }
    Set<String> defined =
        DEFINED.matcher(unit).results().map(name -> name.group(1)).collect(Collectors.toSet());
    return Optional.of(new Repair(String.join("\n", lines), defined, !isStatement && !stubbed));
  }

  /** Takes out a name of a list, or else the entries on the error's line. */
  public static Repair ofConfiguration(Span place) {
    List<String> lines = new ArrayList<>(place.source().lines());
    String line = place.source().line(place.line());
    Matcher keyword = LIST_KEYWORD.matcher(line);
    String rest = keyword.lookingAt() ? keyword.group() : "";
    if (line.matches("[\\w\\h,!]*") && place.column() > rest.length() && isList(place)) {
      rest =
          line.substring(0, place.column() - 1)
              + " ".repeat(place.text().length())
              + line.substring(place.column() - 1 + place.text().length()).replace(',', ' ');
    }
    if (place.line() <= lines.size()) {
      lines.set(place.line() - 1, rest);
    }
    return new Repair(String.join("\n", lines), Set.of(), false);
  }

  private static boolean isList(Span place) {
    return place.line() == place.endLine()
        && !place.source().line(place.line()).matches("\\h*(?:SPECIFICATION|INIT|NEXT)\\b.*");
  }

  /** The lines, counted from 0, that look like the start of a unit and are indented least. */
  private static List<Integer> unitStarts(List<String> code) {
    Predicate<String> startsUnit =
        line ->
            Stream.of(DEFINITION, STATEMENT, DECLARATION)
                .anyMatch(
                    start -> start.matcher(line).lookingAt() && !RULE.matcher(line).lookingAt());
    int margin = code.stream().filter(startsUnit).mapToInt(Repair::indentation).min().orElse(0);
    return IntStream.range(0, code.size())
        .filter(
            i ->
                RULE.matcher(code.get(i)).lookingAt()
                    || (indentation(code.get(i)) == margin && startsUnit.test(code.get(i))))
        .boxed()
        .toList();
  }

  private static int indentation(String line) {
    return line.length() - line.stripLeading().length();
  }

  private static String onlyComments(String line, String code) {
    int[] points = line.codePoints().toArray();
    int[] codePoints = code.codePoints().toArray();
    Arrays.setAll(points, i -> codePoints[i] == ' ' ? points[i] : ' ');
    return new String(points, 0, points.length);
  }
}

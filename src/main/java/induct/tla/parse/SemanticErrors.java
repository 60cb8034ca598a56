package induct.tla.parse;

import static induct.tla.parse.SyntaxErrors.number;

import induct.spec.InputException;
import induct.spec.Span;
import induct.spec.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tla2sany.semantic.Context;
import tla2sany.semantic.Errors;
import tla2sany.st.Location;
import tla2sany.st.TreeNode;
import util.UniqueString;

/** Rewords the messages of SANY's semantic analysis, and gives them places and advice. */
public final class SemanticErrors {
  private static final Pattern LOCATION =
      Pattern.compile("line (\\d+), col (\\d+) to line (\\d+), col (\\d+) of module (\\w+)");
  private static final Pattern UNKNOWN =
      Pattern.compile(
          "(?:Unknown operator: `|Could not find declaration or definition of symbol ')(.*)'\\.");
  private static final Pattern LEVEL = Pattern.compile("Level error|[Tt]emporal|[Aa]ction\\b");
  private static final Pattern DUPLICATE =
      Pattern.compile("(?:for symbol |of ')(\\S+?)(?:\\. |' conflicts)");
  private static final int MOST_ERRORS = 100;

  /** What the standard modules define. The first name of each is a word. */
  static final Map<String, List<String>> STANDARD_NAMES =
      Map.of(
          "Integers",
              List.of(
                  "Nat", "Int", "+", "-", "-.", "*", "^", "<", ">", "<=", "=<", ">=", "\\leq",
                  "\\geq", "..", "%", "\\div"),
          "Sequences",
              List.of("Seq", "Len", "Append", "Head", "Tail", "SubSeq", "SelectSeq", "\\o"),
          "FiniteSets", List.of("Cardinality", "IsFiniteSet"),
          "TLC", List.of(":>", "@@", "Print", "PrintT", "Assert", "Permutations", "SortSeq"));

  private final Places places;

  SemanticErrors(Places places) {
    this.places = places;
  }

  /** The first error, which holds the others as suppressed exceptions. */
  InputException all(Errors errors, TreeNode tree, List<Context> visible) {
    String[] messages = errors.getErrors().length > 0 ? errors.getErrors() : errors.getAborts();
    InputException first = reworded(messages[0], tree, visible);
    Stream.of(messages)
        .limit(MOST_ERRORS)
        .skip(1)
        .forEach(message -> first.addSuppressed(reworded(message, tree, visible)));
    return first;
  }

  private InputException reworded(String message, TreeNode tree, List<Context> visible) {
    Optional<Span> place = place(message);
    String text = text(message);
    Matcher unknown = UNKNOWN.matcher(text);
    if (unknown.find()) {
      return unknownName(unknown.group(1), place, tree, visible);
    } else if (LEVEL.matcher(text).find()) {
      return new InputException(
          place,
          "level error: " + levelProblem(text),
          "An ASSUME may mention only constants, only a state expression can be primed, and []"
              + " takes an action only as [A]_v.");
    } else if (text.contains("not a legal target")) {
      return new InputException(
          place,
          "the instantiated module declares no " + place.map(Span::text).orElse("such name"),
          "WITH replaces only its constants and variables.");
    } else if (text.startsWith("Substitution missing")) {
      return new InputException(
          place,
          sentence(text),
          "Give it a value after WITH, or declare the same name before this line.");
    } else if (text.contains("Multiply-defined")
        || text.contains("already defined")
        || text.contains("conflicts")) {
      return new InputException(
          place, sentence(text), "Rename one of the two: TLA+ lets no name hide another.");
    }
    return new InputException(
        place,
        sentence(text),
        text.contains("argument")
            ? "Compare this use with the operator's definition."
            : "Correct the module here.");
  }

  /** SANY lets two imported definitions share a name and keeps the first, as TLC does. */
  List<Warning> warnings(Errors errors) {
    List<Warning> warnings = new ArrayList<>();
    for (String message : errors.getWarnings()) {
      Matcher duplicate = DUPLICATE.matcher(text(message));
      List<Span> spans = LOCATION.matcher(message).results().map(this::span).toList();
      if (duplicate.find()
          && spans.size() == 2
          && !squeezed(spans.get(0)).equals(squeezed(spans.get(1)))) {
        warnings.add(
            new Warning(
                Optional.of(spans.get(0)),
                duplicate.group(1)
                    + " has two different definitions; the one at "
                    + spans.get(1)
                    + " comes first and is used where both are in scope."));
      }
    }
    return warnings;
  }

  /** The names in the scopes that a user might have meant. */
  public static List<String> names(List<Context> visible) {
    return visible.stream()
        .flatMap(context -> ModuleScope.symbols(context).stream())
        .map(symbol -> symbol.getName().toString())
        .sorted()
        .toList();
  }

  private InputException unknownName(
      String word, Optional<Span> place, TreeNode tree, List<Context> visible) {
    String name = place.map(span -> qualifier(span) + word).orElse(word);
    String problem = "unknown name " + (name.equals("-.") ? "- (negation)" : name);
    for (Map.Entry<String, List<String>> module : STANDARD_NAMES.entrySet()) {
      if (module.getValue().contains(name)) {
        return new InputException(
            place, problem, "Add " + module.getKey() + " to the EXTENDS line.");
      }
    }
    List<String> names = new ArrayList<>(names(visible));
    if (names.contains(name)) {
      return new InputException(
          place,
          name + " is used before it is defined",
          "Move its definition up, or declare it RECURSIVE first.");
    }
    Syntax.introduced(tree).forEach(introduced -> names.add(introduced.getImage()));
    return new InputException(
        place,
        problem,
        Spelling.suggestion(name, names)
            + "A name must be declared, defined or imported before it is used.");
  }

  /** The instance names, such as {@code I!}, that stand just before the place. */
  private static String qualifier(Span place) {
    String line = place.source().line(place.line());
    int end =
        line.offsetByCodePoints(
            0, Math.min(place.column() - 1, line.codePointCount(0, line.length())));
    int start = end;
    while (line.startsWith("!", end - 1)
        && start > 0
        && (Character.isJavaIdentifierPart(line.charAt(start - 1))
            || line.charAt(start - 1) == '!')) {
      start--;
    }
    return line.substring(start, end);
  }

  private static String levelProblem(String text) {
    if (text.contains("operator ':")) {
      return "this primes an expression that is already an action";
    }
    return sentence(text.replaceFirst("^Level error:? ", "").replace("$", ""));
  }

  private Optional<Span> place(String message) {
    Matcher location = LOCATION.matcher(message);
    return location.find()
        ? Optional.of(span(location)).filter(span -> !span.equals(Span.NONE))
        : Optional.empty();
  }

  private String text(String message) {
    String text = message.substring(message.indexOf("\n\n") + 2).replaceAll("\\s+", " ").strip();
    return LOCATION
        .matcher(text)
        .replaceAll(location -> Matcher.quoteReplacement(span(location).toString()));
  }

  private Span span(MatchResult at) {
    UniqueString module = UniqueString.uniqueStringOf(at.group(5));
    return places.of(
        new Location(module, number(at, 1), number(at, 2), number(at, 3), number(at, 4)));
  }

  private static String sentence(String text) {
    String bare = text.replaceAll("`(.*?)'", "$1").replaceFirst("\\.$", "");
    return bare.isEmpty() || bare.matches("[A-Z]{2}.*")
        ? bare
        : bare.substring(0, 1).toLowerCase(Locale.ROOT) + bare.substring(1);
  }

  private static String squeezed(Span span) {
    return span.text().replaceAll("\\s+", "");
  }
}

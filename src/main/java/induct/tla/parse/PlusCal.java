package induct.tla.parse;

import induct.spec.ExprPrinter;
import induct.spec.InputException;
import induct.spec.Source;
import induct.spec.Span;
import induct.spec.Warning;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pcal.ParseAlgorithm;
import pcal.ValidationCallBack;
import tla2sany.parser.TLAplusParserConstants;
import tla2sany.parser.Token;
import util.ToolIO;

/** Translates a PlusCal algorithm in memory, and notices a translation that is out of date. */
final class PlusCal {
  /** The keyword where it opens a comment or a line, or elsewhere if more than prose follows. */
  static final Pattern ALGORITHM =
      Pattern.compile(
          "(?m)(?:^|\\(\\*)[ \\t*]*+(?=--(?:fair\\s+)?algorithm\\b)"
              + "|(?=--(?:fair\\s+)?algorithm\\s+\\w+\\s*(?:[{;]|[(\\\\]\\*"
              + "|\\b(?:variables?|define|macro|procedure|fair|process|begin)\\b))");

  /** What the path of a translation that was made in memory adds to that of its module. */
  static final String IN_MEMORY = " (translation)";

  private static final Pattern BEGIN = Pattern.compile("BEGIN\\h+TRANSLATION");
  private static final Pattern END = Pattern.compile("END\\h+TRANSLATION");

  /** Where the translator starts to read. Both count from 1, and the column is on the screen. */
  private record Keyword(int line, int column) {}

  private final ModuleText text;
  private final List<String> lines;
  private final Span start;

  private PlusCal(ModuleText text, Span start) {
    this.text = text;
    this.lines = text.lines();
    this.start = start;
  }

  /** The text, with the translation of its algorithm if it lacks one. */
  static ModuleText complete(ModuleText text, List<String> notes, List<Warning> warnings) {
    String all = String.join("\n", text.lines());
    Matcher keyword = ALGORITHM.matcher(all);
    if (!(all.contains("--algorithm") || all.contains("--fair")) || !keyword.find()) {
      return text;
    }
    int line = (int) all.substring(0, keyword.end() + 1).lines().count();
    int column = all.codePointCount(all.lastIndexOf('\n', keyword.end()) + 1, keyword.end()) + 1;
    String first = text.source().line(line);
    Span start =
        new Span(text.source(), line, column, line, first.codePointCount(0, first.length()));
    return new PlusCal(text, start).complete(notes, warnings);
  }

  private ModuleText complete(List<String> notes, List<Warning> warnings) {
    List<String> existing = translation(lines);
    if (hasCode(existing)) {
      staleness(existing).ifPresent(warnings::add);
      return text;
    } else if (isOnlyAComment()) {
      return text;
    }
    List<String> output = translate(lines, ModuleText.TAB);
    Tabs.check(
            lines,
            width ->
                PlusCalDiff.differences(
                        withEmptyStrings(translation(output)),
                        withEmptyStrings(translation(translate(lines, width))))
                    .stream()
                    .findFirst()
                    .map(label -> start))
        .ifPresent(warnings::add);
    String file = text.source().fileName();
    notes.add(
        "The PlusCal algorithm in "
            + file
            + " has no translation, so it was translated in memory.");
    Source translation =
        new Source(text.source().path() + IN_MEMORY, String.join("\n", translation(output)));
    int marker = find(BEGIN, lines, 0);
    return text.insert(marker >= 0 ? marker + 1 : find(BEGIN, output, 0), translation);
  }

  /** For comparing how bullets are grouped, since the width of a tab also changes strings. */
  private static List<String> withEmptyStrings(List<String> lines) {
    return lines.stream()
        .map(
            line ->
                ExprPrinter.STRING
                    .matcher(line)
                    .replaceAll(
                        found ->
                            "\"\""
                                + " ".repeat(line.codePointCount(found.start(), found.end()) - 2)))
        .toList();
  }

  private static boolean hasCode(List<String> lines) {
    try {
      Source source = new Source("", String.join("\n", lines));
      return Lexer.ofFragment(ModuleText.of(source)).getNextToken().kind
          != TLAplusParserConstants.EOF;
    } catch (InputException malformed) {
      return true;
    }
  }

  /** Whether the algorithm follows the module, or illustrates a specification beside it. */
  private boolean isOnlyAComment() {
    List<Token> tokens = Lexer.ofModule(text, ModuleText.TAB).tokens();
    int end = tokens.get(tokens.size() - 1).endLine;
    return (end < start.line() && find(BEGIN, lines.subList(0, end), 0) < 0)
        || IntStream.range(1, tokens.size())
            .anyMatch(
                i ->
                    tokens.get(i).kind == TLAplusParserConstants.DEF
                        && tokens.get(i - 1).image.equals("Next"));
  }

  private Optional<Warning> staleness(List<String> existing) {
    String advice =
        " The translation in the file is what was checked; run the PlusCal translator again.";
    try {
      List<String> changed =
          PlusCalDiff.differences(
              translation(translate(algorithmOnly(), ModuleText.TAB)), existing);
      return changed.isEmpty()
          ? Optional.empty()
          : Optional.of(
              new Warning(
                  Optional.of(start),
                  "The PlusCal algorithm and its translation differ in "
                      + Places.listing(changed, 3)
                      + "."
                      + advice));
    } catch (InputException e) {
      return Optional.of(
          new Warning(
              e.place()
                  .filter(place -> place.source().equals(text.source()))
                  .or(() -> Optional.of(start)),
              "The translation may be stale: " + e.problem() + "." + advice));
    }
  }

  /**
   * The module with all but the algorithm and the markers left out, as the translator is slow on
   * each line.
   */
  private List<String> algorithmOnly() {
    int begin = find(BEGIN, lines, 0);
    if (begin < start.line() || lines.stream().anyMatch(line -> line.contains("options"))) {
      return lines;
    }
    List<String> needed = new ArrayList<>(Collections.nCopies(start.line() - 1, ""));
    needed.addAll(lines.subList(start.line() - 1, begin + 1));
    needed.add(lines.get(find(END, lines, begin + 1)));
    return needed;
  }

  /** The lines of the module, with a fresh translation. */
  private List<String> translate(List<String> withTabs, int tab) {
    // The translator expands the tabs in strings too.
    List<String> module = withTabs.stream().map(line -> Tabs.expanded(line, tab)).toList();
    Keyword keyword = keyword(module);
    Span place = text.span(keyword.line(), keyword.column(), keyword.line(), keyword.column());
    StringAliases strings =
        new StringAliases(AsciiLine.of(module, keyword.line(), keyword.column(), tab));
    List<AsciiLine> ascii =
        aligned(strings.disguised(), keyword.line(), find(BEGIN, module, keyword.line()));
    String input = AsciiLine.join(ascii);
    // With these options the translator would write files and start TLC.
    if (input.contains("options")
        && Pattern.compile("PlusCal\\s*options\\s*\\([^)]*spec").matcher(input).find()) {
      throw failure(start, "the spec and myspec options are not supported");
    }
    int mode = ToolIO.getMode();
    try (ToolOutput ignored = ToolOutput.open()) {
      try {
        ParseAlgorithm.inGetMacro = false; // A mistake in an earlier macro leaves it set.
        pcal.Translator translator = new pcal.Translator(input, List.of("-nocfg", "Module.tla"));
        ToolIO.reset(); // Forget its complaint that there is no such file.
        if (translator.translate(new ValidationCallBack.Noop())) {
          return strings.restored(translator.getOutput()).lines().toList();
        }
        throw translator.getErrors().stream()
            .findFirst()
            .map(error -> failure(error, ascii, place))
            .orElseGet(() -> failure(place, "the translator gave no reason"));
      } catch (InputException | VirtualMachineError e) {
        throw e;
      } catch (RuntimeException | Error e) {
        // This is how the translator ends on some malformed algorithms.
        throw failure(place, "the translator could not read it");
      } finally {
        ToolIO.reset();
        ToolIO.setMode(mode);
      }
    }
  }

  /** The translator takes the first that is not between the markers, even if it is in prose. */
  private Keyword keyword(List<String> module) {
    int begin = find(BEGIN, module, 0);
    int end = begin < 0 ? -1 : find(END, module, begin + 1);
    for (int i = 0; i < module.size(); i++) {
      String line = module.get(i);
      int index = line.indexOf(line.contains("--algorithm") ? "--algorithm" : "--fair");
      if (index >= 0 && (i <= begin || i >= end)) {
        return new Keyword(i + 1, line.codePointCount(0, index) + 1);
      }
    }
    throw failure(start, "it stands between the markers of its translation");
  }

  /** The translator takes the grouping of bullets from their columns, up to the marker, if any. */
  private static List<AsciiLine> aligned(List<AsciiLine> respelt, int firstLine, int marker) {
    List<AsciiLine> ascii = new ArrayList<>(respelt);
    List<AsciiLine> algorithm = ascii.subList(firstLine - 1, marker < 0 ? ascii.size() : marker);
    Collections.copy(algorithm, BulletAlignment.restore(algorithm));
    return ascii;
  }

  private InputException failure(pcal.Translator.Error error, List<AsciiLine> ascii, Span keyword) {
    String message =
        error.toString().replaceAll("\\s+", " ").replace("Unrecoverable error: -- ", "").strip();
    Matcher at = Pattern.compile(" ?(?:at )?line (\\d+), column (\\d+)").matcher(message);
    if (!at.find()) {
      return failure(keyword, message);
    }
    int line = Integer.parseInt(at.group(1));
    int column = Integer.parseInt(at.group(2));
    if (line >= 1 && line <= ascii.size()) {
      column = ascii.get(line - 1).screenColumn(column);
    }
    return failure(
        text.span(line, column, line, column), at.replaceFirst("").replaceFirst("[\\s.:]+$", ""));
  }

  private static InputException failure(Span place, String reason) {
    return new InputException(
        Optional.of(place),
        "the PlusCal algorithm does not translate (" + reason + ")",
        "Correct the algorithm here or just before.");
  }

  /**
   * Holds of the lines, counted from 1, that are after the first marker and not after the second.
   */
  static IntPredicate translationLines(List<String> module) {
    int begin = find(BEGIN, module, 0);
    int end = begin < 0 ? -1 : find(END, module, begin + 1);
    return line -> begin < line - 1 && line - 1 <= end;
  }

  private static List<String> translation(List<String> module) {
    int begin = find(BEGIN, module, 0);
    int end = begin < 0 ? -1 : find(END, module, begin + 1);
    return end < 0 ? List.of() : module.subList(begin + 1, end);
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

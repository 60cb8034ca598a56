package induct.tla.parse;

import induct.spec.InputException;
import induct.spec.Source;
import induct.spec.Span;
import induct.spec.Warning;
import induct.tla.parse.PlusCalTranslator.Translation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import tla2sany.parser.TLAplusParserConstants;
import tla2sany.parser.Token;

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

  private final ModuleText text;
  private final List<String> lines;
  private final Span start;
  private final PlusCalTranslator translator;

  private PlusCal(ModuleText text, Span start) {
    this.text = text;
    this.lines = text.lines();
    this.start = start;
    this.translator = new PlusCalTranslator(text, start);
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
    List<String> existing = Markers.translation(lines);
    if (hasCode(existing)) {
      staleness(existing).ifPresent(warnings::add);
      return text;
    } else if (isOnlyAComment()) {
      return text;
    }
    Translation fresh = translator.translate(lines, ModuleText.TAB);
    Tabs.check(
            lines,
            width ->
                PlusCalDiff.differences(
                        withEmptyStrings(fresh.lines()),
                        withEmptyStrings(translator.translate(lines, width).lines()))
                    .stream()
                    .findFirst()
                    .map(label -> start))
        .ifPresent(warnings::add);
    String file = text.source().fileName();
    notes.add(
        "The PlusCal algorithm in "
            + file
            + " has no translation, so it was translated in memory.");
    return text.insert(
        fresh.after(),
        new Source(text.source().path() + IN_MEMORY, String.join("\n", fresh.lines())));
  }

  /** For comparing how bullets are grouped, since the width of a tab also changes strings. */
  private static List<String> withEmptyStrings(List<String> lines) {
    return lines.stream().map(line -> StringAliases.narrowed(line, any -> "\"\"")).toList();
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
    return (end < start.line() && Markers.of(lines.subList(0, end)).begin() < 0)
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
              translator.translate(algorithmOnly(), ModuleText.TAB).lines(), existing);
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
    Markers markers = Markers.of(lines);
    if (markers.begin() < start.line()
        || lines.stream().anyMatch(line -> line.contains("options"))) {
      return lines;
    }
    List<String> needed = new ArrayList<>(Collections.nCopies(start.line() - 1, ""));
    needed.addAll(lines.subList(start.line() - 1, markers.begin() + 1));
    needed.add(lines.get(markers.end()));
    return needed;
  }

  /**
   * Holds of the lines, counted from 1, that are after the first marker and not after the second.
   */
  static IntPredicate translationLines(List<String> module) {
    Markers markers = Markers.of(module);
    return line -> markers.begin() < line - 1 && line - 1 <= markers.end();
  }
}

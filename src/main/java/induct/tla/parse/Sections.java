package induct.tla.parse;

import induct.spec.Source;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import tla2sany.parser.Token;

/**
 * The parts of a file that holds several modules, or a module and its configuration, one after
 * another. Each part keeps the line numbers of the file.
 */
final class Sections {
  private static final Pattern HEADER =
      Pattern.compile("\\h*-{4,}+\\h*(MODULE|CONFIG)\\h+(\\w+).*");

  private Sections() {}

  /** The first module, without the sections after it. */
  static ModuleText root(Source source) {
    return untilNextSection(ModuleText.of(source));
  }

  /** The module of this name among those after the first. */
  static Optional<ModuleText> module(Source source, String name) {
    ModuleText text = ModuleText.of(source);
    for (OptionalInt next = nextSection(text); next.isPresent(); next = nextSection(text)) {
      text = text.only(next.getAsInt(), source.lines().size());
      if (opens(source.line(next.getAsInt()), "MODULE", name)) {
        return Optional.of(untilNextSection(text));
      }
    }
    return Optional.empty();
  }

  static Optional<ModuleText> configuration(Source source, String name) {
    int lines = source.lines().size();
    return IntStream.rangeClosed(1, lines)
        .filter(line -> opens(source.line(line), "CONFIG", name))
        .mapToObj(line -> ModuleText.of(source).only(line + 1, lines))
        .findFirst();
  }

  private static boolean opens(String line, String kind, String name) {
    Matcher header = HEADER.matcher(line);
    return header.matches() && header.group(1).equals(kind) && header.group(2).equals(name);
  }

  private static ModuleText untilNextSection(ModuleText text) {
    OptionalInt next = nextSection(text);
    return next.isPresent() ? text.only(1, next.getAsInt() - 1) : text;
  }

  /** The line of the first module header after the end of the text's first module. */
  private static OptionalInt nextSection(ModuleText text) {
    List<String> lines = text.lines();
    int[] headers =
        IntStream.rangeClosed(1, lines.size())
            .filter(line -> lines.get(line - 1).contains("MODULE"))
            .filter(line -> Syntax.HEADER.matcher(lines.get(line - 1)).find())
            .toArray();
    if (headers.length < 2) {
      return OptionalInt.empty();
    }
    List<Token> tokens = Lexer.ofModule(text, ModuleText.TAB).tokens();
    int end = tokens.get(tokens.size() - 1).endLine;
    return IntStream.of(headers).filter(line -> line > end).findFirst();
  }
}

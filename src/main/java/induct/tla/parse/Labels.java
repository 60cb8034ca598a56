package induct.tla.parse;

import induct.spec.InputException;
import induct.spec.Source;
import induct.spec.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tla2sany.parser.Token;

/**
 * The way back from a PlusCal translation to the algorithm. An action leads to its label, a process
 * or a procedure to its name, and a part of a {@code define} block to the same part there.
 */
public final class Labels {
  private static final Pattern DEFINITION =
      Pattern.compile("(\\w+) *(?:\\([^=]*\\)|\\[[^=]*\\])? *(?:==|≜)");

  private final Source module;

  /** The module's text, blank but for the algorithm without its comments. */
  private final String algorithm;

  private Labels(Source module, String text, int start) {
    this.module = module;

    BitSet blank = Comments.after(start, text);
    blank.set(Math.max(start, Comments.ofModule(text).nextClearBit(start)), text.length());
    this.algorithm = Comments.blanked(text, blank);
  }

  /** The place that the author wrote. Outside a translation, that is the place itself. */
  public static Span origin(Span place, Buffers buffers) {
    String path = place.source().path();
    boolean inMemory = path.endsWith(PlusCal.IN_MEMORY);
    if (!inMemory && !PlusCal.translationLines(place.source().lines()).test(place.line())) {
      return place;
    }
    Source module = place.source();
    if (inMemory) {
      try {
        module = buffers.read(Path.of(path.substring(0, path.lastIndexOf(PlusCal.IN_MEMORY))));
      } catch (InputException goneOrInAJar) {
        return place;
      }
    }
    String text = String.join("\n", module.lines());
    Matcher keyword = PlusCal.ALGORITHM.matcher(text);
    if (!keyword.find()) {
      return place;
    }
    Labels labels = new Labels(module, text, keyword.end());
    return labels
        .find(place)
        .or(() -> inMemory ? labels.first("(--(?:fair\\s+)?algorithm)") : Optional.empty())
        .orElse(place);
  }

  private Optional<Span> find(Span place) {
    for (int line = place.line(); line >= 1; line--) {
      Matcher head = DEFINITION.matcher(place.source().line(line));
      if (head.lookingAt()) {
        String name = "\\b(" + head.group(1) + ")\\b";
        int start = line;
        return first(name + " *(?:\\([^=\n]*\\)|\\[[^=\n]*\\])? *(?:==|≜)")
            .map(definition -> samePart(place, start, definition).orElse(definition))
            .or(() -> label(head.group(1)))
            // The translator adds a suffix to a label whose name is taken.
            .or(() -> label(head.group(1).replaceFirst("(?<=.)_[A-Za-z0-9]*$", "")))
            .or(() -> first("\\b(?:process|procedure)[\\s(]+" + name))
            .or(
                () ->
                    head.group(1).equals("Init") ? first("\\b(variables?)\\b") : Optional.empty());
      }
    }
    return Optional.empty();
  }

  /** In {@code [read : S, write : T]} the names are fields. */
  private Optional<Span> label(String name) {
    return Pattern.compile("([\\[,]\\s*)?\\b(" + name + ")\\s*:(?![=>:])")
        .matcher(algorithm)
        .results()
        .filter(match -> match.group(1) == null)
        .findFirst()
        .map(match -> span(match, 2));
  }

  /** The translator lays a definition out anew, but keeps its tokens. */
  private Optional<Span> samePart(Span place, int firstLine, Span definition) {
    ModuleText copy = ModuleText.of(place.source()).only(firstLine, place.endLine());
    List<String> lines = new ArrayList<>(algorithm.lines().toList());
    lines.set(
        definition.line() - 1,
        " ".repeat(definition.column() - 1)
            + lines.get(definition.line() - 1).substring(definition.column() - 1));
    ModuleText original =
        ModuleText.of(new Source(module.path(), String.join("\n", lines)))
            .only(definition.line(), lines.size());
    try {
      Lexer written = Lexer.ofFragment(original);
      List<Span> parts = new ArrayList<>();
      for (Token token : Lexer.ofFragment(copy).tokens()) {
        Span at = copy.span(token);
        if (at.line() == place.endLine() && at.column() > place.endColumn()) {
          break;
        }
        Token twin = written.getNextToken();
        if (twin.kind != token.kind) {
          return Optional.empty();
        } else if (at.line() > place.line()
            || (at.line() == place.line() && at.column() >= place.column())) {
          parts.add(original.span(twin));
        }
      }
      Span last = parts.isEmpty() ? place : parts.get(parts.size() - 1);
      return parts.stream()
          .findFirst()
          .map(
              first ->
                  new Span(module, first.line(), first.column(), last.endLine(), last.endColumn()));
    } catch (InputException notTla) {
      return Optional.empty();
    }
  }

  /** The first group of the first match. */
  private Optional<Span> first(String pattern) {
    return Pattern.compile(pattern)
        .matcher(algorithm)
        .results()
        .findFirst()
        .map(match -> span(match, 1));
  }

  private Span span(MatchResult match, int group) {
    int start = match.start(group);
    int line = (int) algorithm.substring(0, start + 1).lines().count();
    int column = algorithm.codePointCount(algorithm.lastIndexOf('\n', start) + 1, start) + 1;
    return new Span(module, line, column, line, column + match.group(group).length() - 1);
  }
}

package induct.tla.parse;

import induct.spec.Expr;
import induct.spec.InputException;
import induct.spec.Source;
import induct.spec.Span;
import induct.tla.parse.Configuration.Assignment;
import induct.tla.parse.Configuration.Keyword;
import induct.tla.parse.Configuration.LeftSide;
import induct.tla.parse.Configuration.RightSide;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import tla2sany.parser.TLAplusParserConstants;
import tla2sany.parser.Token;

/**
 * Reads a configuration from the tokens of TLC's own lexer. TLC's parser on top of it reads only
 * files, keeps no places, stops silently at a bad character, and lacks the newer keywords.
 */
public final class ConfigurationParser {

  private final ModuleText text;
  private final Deque<Token> tokens;
  private final Map<Keyword, List<Mention>> entries = new LinkedHashMap<>();
  private final List<Assignment> assignments = new ArrayList<>();
  private Token last = new Token();

  private ConfigurationParser(Source source) {
    this.text = ModuleText.of(source);
    this.tokens = new ArrayDeque<>(Lexer.ofFragment(text).tokens());
  }

  public static Configuration parse(Source source) {
    ConfigurationParser parser = new ConfigurationParser(source);
    while (!parser.tokens.isEmpty()) {
      parser.section();
    }
    return new Configuration(source, parser.entries, parser.assignments);
  }

  private void section() {
    Keyword keyword =
        keyword()
            .orElseThrow(() -> expected("a keyword such as SPECIFICATION, INVARIANT or CONSTANT"));
    take();
    List<Mention> names = entries.computeIfAbsent(keyword, key -> new ArrayList<>());
    if (!keyword.takesList()) {
      if (!names.isEmpty()) {
        throw new InputException(
            Optional.of(text.span(last)), keyword + " is given twice", "Keep one of them.");
      }
      names.add(name(keyword.name()));
      return;
    }
    while (!tokens.isEmpty() && keyword().isEmpty()) {
      if (keyword == Keyword.CONSTANT) {
        assignments.add(assignment());
      } else {
        names.add(name(keyword.name()));
      }
      accept(",");
    }
  }

  private Assignment assignment() {
    Token first = tokens.getFirst();
    Mention name = name("CONSTANT");
    List<RightSide> arguments = accept("(") ? values(")") : List.of();
    boolean replaces = arguments.isEmpty() && accept("<-");
    if (!replaces) {
      require("=", arguments.isEmpty() ? "= or <-" : "=");
    }
    Optional<Mention> module = Optional.empty();
    if (accept("[")) {
      module = Optional.of(name("["));
      require("]", "]");
    }
    LeftSide target = new LeftSide(name, module, arguments);
    return replaces
        ? new Assignment.Replaces(target, name("<-"), from(first))
        : new Assignment.Equals(target, value(), from(first));
  }

  private RightSide value() {
    if (accept("{")) {
      Token first = last;
      return new RightSide.SetOf(values("}"), from(first));
    }
    boolean negative = accept("-");
    if (is(TLAplusParserConstants.NUMBER_LITERAL)) {
      BigInteger number = new BigInteger(take().image);
      return new RightSide.Literal(
          new Expr.Int(negative ? number.negate() : number, text.span(last)));
    } else if (!negative && is(TLAplusParserConstants.STRING_LITERAL)) {
      String quoted = take().image;
      return new RightSide.Literal(
          new Expr.Str(
              quoted.substring(1, quoted.length() - 1).translateEscapes(), text.span(last)));
    } else if (negative || !is(TLAplusParserConstants.IDENTIFIER) || keyword().isPresent()) {
      throw expected("a number, a string, a model value or a set of them");
    }
    String word = take().image;
    return word.equals("TRUE") || word.equals("FALSE")
        ? new RightSide.Literal(new Expr.Bool(word.equals("TRUE"), text.span(last)))
        : new RightSide.ModelValue(word, text.span(last));
  }

  private List<RightSide> values(String closing) {
    List<RightSide> values = new ArrayList<>();
    while (!accept(closing)) {
      if (!values.isEmpty()) {
        require(",", ", or " + closing);
      }
      values.add(value());
    }
    return values;
  }

  private Mention name(String role) {
    Token first = tokens.isEmpty() ? last : tokens.getFirst();
    List<String> parts = new ArrayList<>();
    do {
      if (!is(TLAplusParserConstants.IDENTIFIER) || keyword().isPresent()) {
        throw expected("a name after " + role);
      }
      parts.add(take().image);
    } while (accept("!"));
    return new Mention(String.join("!", parts), role, Optional.of(from(first)));
  }

  private Optional<Keyword> keyword() {
    String word = tokens.isEmpty() ? "" : tokens.getFirst().image;
    String singular = word.replaceFirst("IES$", "Y").replaceFirst("S$", "");
    return Stream.of(Keyword.values())
        .filter(each -> each.name().equals(each.takesList() ? singular : word))
        .findFirst();
  }

  private boolean is(int kind) {
    return !tokens.isEmpty() && tokens.getFirst().kind == kind;
  }

  private boolean accept(String image) {
    boolean found = !tokens.isEmpty() && tokens.getFirst().image.equals(image);
    if (found) {
      take();
    }
    return found;
  }

  private void require(String image, String description) {
    if (!accept(image)) {
      throw expected(description);
    }
  }

  private Token take() {
    last = tokens.removeFirst();
    return last;
  }

  private Span from(Token first) {
    return text.span(first.beginLine, first.beginColumn, last.endLine, last.endColumn);
  }

  private InputException expected(String what) {
    return new InputException(
        Optional.of(text.span(tokens.isEmpty() ? last : tokens.getFirst())),
        "expected "
            + what
            + ", but found "
            + (tokens.isEmpty() ? "the end of the file" : tokens.getFirst().image),
        "A configuration has lines such as SPECIFICATION Spec, INVARIANT TypeOK and CONSTANT N = 3."
            + " For any other value, define it in the module and write N <- Name.");
  }
}

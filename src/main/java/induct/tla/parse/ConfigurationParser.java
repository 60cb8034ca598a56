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
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tla2sany.parser.Operators;
import tla2sany.parser.TLAplusParserConstants;
import tla2sany.parser.Token;
import util.UniqueString;

/**
 * Reads a configuration from the tokens of TLC's own lexer. TLC's parser on top of it reads only
 * files, keeps no places, stops silently at a bad character, and lacks the newer keywords.
 */
public final class ConfigurationParser {

  /** A name or a model value, which may be a reserved word of TLA+ or of configurations. */
  private static final Pattern WORD = Pattern.compile("\\w*[A-Za-z]\\w*");

  private final ModuleText text;
  private final Deque<Token> tokens;
  private final Map<Keyword, List<Mention>> entries = new LinkedHashMap<>();
  private final List<Assignment> assignments = new ArrayList<>();
  private Token last = new Token();

  private ConfigurationParser(ModuleText text) {
    this.text = text;
    this.tokens = new ArrayDeque<>(Lexer.ofFragment(text).tokens());
    tokens.removeIf(token -> token.kind == TLAplusParserConstants.END_MODULE);
  }

  /** Reads a configuration file, or the CONFIG section of a {@code .tla} file. */
  public static Configuration parse(Source source) {
    String file = source.fileName();
    if (!file.toLowerCase(Locale.ROOT).endsWith(".tla")) {
      return parse(ModuleText.of(source));
    }
    String name = file.substring(0, file.lastIndexOf('.'));
    return parse(
        Sections.configuration(source, name)
            .orElseThrow(
                () ->
                    new InputException(
                        Optional.empty(),
                        file + " holds no configuration",
                        "Name a .cfg file, or put the configuration after the module, between"
                            + " ---- CONFIG "
                            + name
                            + " ---- and ====.")));
  }

  /** Whether the file of a module also holds its configuration. */
  public static boolean isWithin(Source source, String module) {
    return source.fileName().equalsIgnoreCase(module + ".tla")
        && Sections.configuration(source, module).isPresent();
  }

  private static Configuration parse(ModuleText text) {
    ConfigurationParser parser = new ConfigurationParser(text);
    while (!parser.tokens.isEmpty()) {
      parser.section();
    }
    return new Configuration(text.source(), parser.entries, parser.assignments);
  }

  private void section() {
    Keyword keyword =
        keyword(ahead(0))
            .orElseThrow(() -> expected("a keyword such as SPECIFICATION, INVARIANT or CONSTANT"));
    Token opening = take();
    List<Mention> names = entries.computeIfAbsent(keyword, key -> new ArrayList<>());
    if (!keyword.takesList()) {
      // In INIT INIT the second word is a name, but in INIT NEXT Next the name is missing.
      if (opensSection() && !ahead(1).isEmpty() && keyword(ahead(1)).isEmpty()) {
        throw expected("a name after " + keyword);
      }
      addOnce(name(keyword.name()), names);
      if (names.size() > 1) {
        throw new InputException(
            Optional.of(text.span(opening)), keyword + " is given twice", "Keep one of them.");
      }
      return;
    }
    while (!tokens.isEmpty() && !opensSection()) {
      if (keyword == Keyword.CONSTANT) {
        assignments.add(assignment());
      } else {
        addOnce(name(keyword.name()), names);
      }
      accept(",");
    }
  }

  private static void addOnce(Mention name, List<Mention> names) {
    if (names.stream().noneMatch(earlier -> earlier.text().equals(name.text()))) {
      names.add(name);
    }
  }

  private Assignment assignment() {
    Token first = tokens.getFirst();
    Mention name = operator("CONSTANT");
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
    if (replaces && opensSection()) {
      throw expected("a name after <-");
    }
    return replaces
        ? new Assignment.Replaces(target, operator("<-"), from(first))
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
    } else if (negative || !WORD.matcher(ahead(0)).matches()) {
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
      if (!WORD.matcher(ahead(0)).matches()) {
        throw expected("a name after " + role);
      }
      parts.add(take().image);
    } while (accept("!"));
    return new Mention(String.join("!", parts), role, Optional.of(from(first)));
  }

  /** A name, or the symbol of an infix, prefix or postfix operator. */
  private Mention operator(String role) {
    String symbol = Operators.resolveSynonym(UniqueString.uniqueStringOf(ahead(0))).toString();
    return !WORD.matcher(symbol).matches()
            && Operators.existsOperator(UniqueString.uniqueStringOf(symbol))
        ? new Mention(symbol, role, Optional.of(text.span(take())))
        : name(role);
  }

  /** Whether a keyword is next, and not a name that is spelt like one. */
  private boolean opensSection() {
    return keyword(ahead(0)).filter(Keyword::isReserved).isPresent()
        && !List.of("=", "<-").contains(ahead(1));
  }

  /** The text of the token after so many others; empty at the end. */
  private String ahead(int others) {
    return tokens.stream().skip(others).findFirst().map(token -> token.image).orElse("");
  }

  private static Optional<Keyword> keyword(String word) {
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

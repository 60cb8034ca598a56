package induct.tla.parse;

import com.google.common.base.CharMatcher;
import induct.spec.InputException;
import induct.spec.Span;
import java.io.StringReader;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import tla2sany.parser.SimpleCharStream;
import tla2sany.parser.TLAplusParserTokenManager;
import tla2sany.parser.Token;
import tla2sany.parser.TokenMgrError;

/** SANY's lexer, run on the ASCII spelling of a text, giving the tokens their original columns. */
final class Lexer extends TLAplusParserTokenManager {
  private final ModuleText text;
  private final List<AsciiLine> lines;

  private int modules;
  private int brackets;
  private int openers;
  private boolean ended;
  private Token last = new Token();

  private Lexer(ModuleText text, List<AsciiLine> lines, String ascii, int state) {
    super(new Characters(ascii), state);
    this.text = text;
    this.lines = lines;
  }

  /** Reads the first module of the text and nothing around it. */
  static Lexer ofModule(ModuleText text, int tab) {
    List<AsciiLine> lines = moduleLines(text.lines(), tab);
    String ascii = AsciiLine.join(lines) + "\n";
    Matcher header = Syntax.HEADER.matcher(ascii);
    if (!header.find()) {
      throw new InputException(
          Optional.of(text.span(1, 1, 1, 1)),
          text.source().fileName() + " holds no TLA+ module",
          "A module starts with a line like ---- MODULE Name ---- and ends with ====.");
    }
    char[] characters = ascii.toCharArray();
    for (int i = 0; i < header.start(); i++) {
      characters[i] = characters[i] == '\n' ? '\n' : ' ';
    }
    return new Lexer(text, lines, new String(characters), DEFAULT);
  }

  /** Reads a text that has no module header. */
  static Lexer ofFragment(ModuleText text) {
    List<AsciiLine> lines = AsciiLine.of(text.lines(), 1, 1, ModuleText.TAB);
    return new Lexer(text, lines, AsciiLine.join(lines) + "\n", SPEC);
  }

  /** All remaining tokens. */
  List<Token> tokens() {
    List<Token> tokens = new ArrayList<>();
    for (Token token = getNextToken(); token.kind != EOF; token = getNextToken()) {
      tokens.add(token);
    }
    return tokens;
  }

  /** Whether the text ran out before the end of its module. */
  boolean isUnfinished() {
    return last.kind == EOF && !ended;
  }

  @Override
  public Token getNextToken() {
    if (ended) {
      Token end = new Token();
      end.image = "";
      end.beginLine = last.endLine;
      end.endLine = last.endLine;
      return end;
    }
    Token token;
    try {
      token = super.getNextToken();
    } catch (TokenMgrError e) {
      throw lexicalError(e);
    }
    token.specialToken = null;
    if (token.kind == STRING_LITERAL) {
      token.image =
          lines.get(token.beginLine - 1).text().substring(token.beginColumn - 1, token.endColumn);
    }
    token.beginColumn = column(token.beginLine, token.beginColumn);
    token.endColumn = column(token.endLine, token.endColumn);
    if ((token.kind == AND || token.kind == OR) && token.endColumn == token.beginColumn) {
      // SANY aligns bullets by their second column, which a Unicode bullet lacks.
      token.endColumn++;
    }
    count(token);
    respell(token);
    last = token;
    return token;
  }

  private void count(Token token) {
    switch (token.kind) {
      case _BM0, _BM1, _BM2 -> modules++;
      case END_MODULE -> ended = --modules <= 0;
      case LBR, LSB, LBC, LAB -> brackets++;
      case RBR, RSB, ARSB, RBC, RAB, ARAB -> brackets--;
      case DEF -> openers = 0;
      case IF, CASE, LET, CHOOSE, FORALL, EXISTS, LAMBDA -> openers++;
      default -> openers += isPrefix(token) && isPrefix(last) ? 1 : 0;
    }
    if (openers > Limits.OPENERS) {
      throw new InputException(
          Optional.of(text.span(token)),
          "this definition has more than "
              + Limits.OPENERS
              + " conditionals, quantifiers and prefix operators",
          "Split it into several definitions.");
    }
    if (brackets > Limits.BRACKETS) {
      throw Limits.tooDeep(text.span(token), "brackets are", Limits.BRACKETS);
    }
  }

  private static boolean isPrefix(Token token) {
    return token.kind >= op_26 && token.kind <= op_116;
  }

  /** SANY takes an unbounded {@code \forall} for a temporal one, and fails on long hex numbers. */
  private void respell(Token token) {
    if (token.kind == FORALL) {
      token.image = "\\A";
    } else if (token.kind == NUMBER_LITERAL && token.image.startsWith("\\")) {
      int radix =
          switch (Character.toLowerCase(token.image.charAt(1))) {
            case 'b' -> 2;
            case 'o' -> 8;
            default -> 16;
          };
      token.image = new BigInteger(token.image.substring(2), radix).toString();
    }
  }

  private int column(int line, int asciiColumn) {
    return line < 1 || line > lines.size()
        ? asciiColumn
        : lines.get(line - 1).screenColumn(asciiColumn);
  }

  private InputException lexicalError(TokenMgrError error) {
    if (String.valueOf(error.getMessage()).contains("Encountered: <EOF>")) {
      return new InputException(
          Optional.of(openComment()),
          "this comment is never closed",
          "Add *). Comments nest, so each (* inside needs its own.");
    }
    int line = input_stream.getBeginLine();
    int column = column(line, input_stream.getBeginColumn());
    Span place = text.span(line, column, line, column);
    String character = place.text();
    if (character.equals("\"")) {
      return new InputException(
          Optional.of(place),
          "this string is not closed on its line, or has an unknown escape",
          "End it with \" and write a backslash as \\\\.");
    }
    int point = character.isEmpty() ? ' ' : character.codePointAt(0);
    return new InputException(
        Optional.of(place),
        String.format(
            Locale.ROOT,
            "unexpected character %sU+%04X",
            Character.isISOControl(point) ? "" : character + " ",
            point),
        point < 128
            ? "Remove it, or put it in a comment or a string."
            : "Names are ASCII, and strings take straight quotes. If this is not what your editor"
                + " shows, save the file as UTF-8.");
  }

  /** The outermost comment that is still open at the end of the text. */
  private Span openComment() {
    Span opening = text.span(last);
    int depth = 0;
    for (int line = Math.max(1, last.endLine); line <= lines.size(); line++) {
      String ascii = lines.get(line - 1).text();
      for (int i = 0; i < ascii.length() && (depth > 0 || !ascii.startsWith("\\*", i)); i++) {
        if (ascii.startsWith("(*", i) && depth++ == 0) {
          opening = text.span(line, column(line, i + 1), line, column(line, i + 2));
        } else if (ascii.startsWith("*)", i)) {
          depth = Math.max(0, depth - 1);
        }
      }
    }
    return opening;
  }

  /** The lines in ASCII. Quotes and comment marks before the module header are plain prose. */
  private static List<AsciiLine> moduleLines(List<String> lines, int tab) {
    for (int i = 0; i < lines.size(); i++) {
      // With tabs of one column, a column on the screen counts characters.
      AsciiLine line = AsciiLine.of(List.of(lines.get(i)), 2, 1, 1).get(0);
      Matcher header = Syntax.HEADER.matcher(line.text());
      if (header.find()) {
        return AsciiLine.of(lines, i + 1, line.screenColumn(header.start() + 1), tab);
      }
    }
    return List.of();
  }

  /**
   * Has a letter for each character that is not printable ASCII, of which SANY would see only the
   * low byte. Only strings hold those. A column is an index into its line.
   *
   * <p>It has no backticks: in a string, SANY would skip from one to the next apostrophe, past any
   * closing quote.
   */
  private static final class Characters extends SimpleCharStream {
    private static final CharMatcher UNPRINTABLE =
        AsciiLine.PRINTABLE.or(CharMatcher.is('\n')).negate();

    /** SANY takes it for plain text in a string or a comment, and refuses it elsewhere. */
    private static final char FOR_BACKTICK = '\u007F';

    Characters(String ascii) {
      super(
          new StringReader(UNPRINTABLE.replaceFrom(ascii, 'x').replace('`', FOR_BACKTICK)),
          1,
          1,
          ascii.length() + 4096);
    }
  }
}

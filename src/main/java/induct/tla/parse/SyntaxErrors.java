package induct.tla.parse;

import induct.spec.InputException;
import induct.spec.Span;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tla2sany.parser.TLAplusParserConstants;
import tla2sany.parser.Token;

/** Turns what SANY's parser prints into an error with a place. */
final class SyntaxErrors {
  private static final Pattern UNEXPECTED =
      Pattern.compile("Encountered \"(?s:.*?)\" at line (\\d+), column (\\d+) and token");
  private static final Pattern RANGE =
      Pattern.compile("line (\\d+), col (\\d+) to line (\\d+), col (\\d+)");
  private static final Pattern CONFLICT =
      Pattern.compile("Precedence conflict between ops (\\S+) in block .*? and (\\S+?)\\.?\\s");
  static final String UNEXPECTED_TOKEN = "syntax error: unexpected ";
  private static final String GENERAL =
      "Look here and just before for a missing operator, operand, comma or bracket.";

  private SyntaxErrors() {}

  /** The error for a failed parse, in which {@code consumed} was the last token to be accepted. */
  static InputException of(ModuleText text, String output, Token consumed, boolean unfinished) {
    Token next = consumed.next == null ? consumed : consumed.next;
    if (unfinished && next.kind == TLAplusParserConstants.EOF) {
      return error(
          text.span(consumed),
          "the module does not end",
          "Add a last line of four or more = signs.");
    }
    Matcher range = RANGE.matcher(output);
    if (UNEXPECTED.matcher(output).find() || !range.find()) {
      return unexpected(text, consumed, next);
    }
    Span place = text.span(number(range, 1), number(range, 2), number(range, 3), number(range, 4));
    Matcher conflict = CONFLICT.matcher(output);
    if (conflict.find()) {
      return error(
          place,
          "syntax error: neither of "
              + spelling(conflict.group(1))
              + " and "
              + spelling(conflict.group(2))
              + " takes precedence",
          "Add parentheses.");
    } else if (output.contains("not properly indented")) {
      return error(
          place,
          "syntax error: this is not to the right of its /\\ or \\/ bullet",
          "Indent it further." + tabs(place));
    } else if (output.contains("bad level")) {
      return error(
          place,
          "syntax error: this proof step has the wrong level",
          "Each proof ends with a QED step of its own level.");
    }
    return error(
        place,
        "syntax error: an operator or an operand is missing next to this",
        GENERAL + tabs(place));
  }

  private static InputException unexpected(ModuleText text, Token consumed, Token next) {
    if (next.kind == TLAplusParserConstants.DEFBREAK
        || next.kind == TLAplusParserConstants.END_MODULE) {
      Span place = text.span(consumed);
      return error(
          place,
          "syntax error: something is missing after " + place.text(),
          "Finish the expression or definition, and close its brackets.");
    }
    Span place = text.span(next);
    String hint = next.kind == TLAplusParserConstants.EQUALS ? "A definition takes ==. " : "";
    return error(place, UNEXPECTED_TOKEN + place.text(), hint + GENERAL + tabs(place));
  }

  private static String tabs(Span place) {
    return place.source().line(place.line()).contains("\t")
        ? " This line has a tab, and TLA+ puts tab stops "
            + ModuleText.TAB
            + " columns apart: use spaces."
        : "";
  }

  private static String spelling(String operator) {
    return operator.replace("\\land", "/\\").replace("\\lor", "\\/");
  }

  static int number(MatchResult matcher, int group) {
    return Integer.parseInt(matcher.group(group));
  }

  private static InputException error(Span place, String problem, String advice) {
    return new InputException(Optional.of(place), problem, advice);
  }
}

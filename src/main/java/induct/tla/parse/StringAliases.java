package induct.tla.parse;

import com.google.common.collect.BiMap;
import com.google.common.collect.HashBiMap;
import com.google.common.collect.Lists;
import induct.spec.ExprPrinter;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;

/**
 * Takes strings that are not ASCII through the PlusCal translator, which refuses them. Each gets an
 * ASCII alias at least as wide as itself, so that no bullet of the translation moves when the
 * string is put back. Bullets of the algorithm may move, and are aligned afterwards.
 */
final class StringAliases {
  /** No label can hold these, so the translator never makes such a string of its own. */
  private static final String DIGITS = "~!@#$%^&-+=:;<>,.?/|{}[]";

  private final BiMap<String, String> aliases = HashBiMap.create();
  private final List<AsciiLine> lines;
  private final String text;

  /** The lines must have no tabs, and no quotes in their comments. */
  StringAliases(List<AsciiLine> lines) {
    this.lines = lines;
    this.text = AsciiLine.join(lines);
  }

  List<AsciiLine> disguised() {
    return lines.stream().map(this::disguised).toList();
  }

  private AsciiLine disguised(AsciiLine line) {
    if (AsciiLine.PRINTABLE.matchesAllOf(line.text())) {
      return line;
    }
    AsciiLine result = line;
    for (MatchResult found :
        Lists.reverse(ExprPrinter.STRING.matcher(line.text()).results().toList())) {
      if (!AsciiLine.PRINTABLE.matchesAllOf(found.group())) {
        String alias = aliases.computeIfAbsent(found.group(), this::fresh);
        result = result.replaced(found.start(), found.end(), alias);
      }
    }
    return result;
  }

  /** The translator's output with the strings put back. */
  String restored(String output) {
    return narrowed(output, alias -> aliases.inverse().getOrDefault(alias, alias));
  }

  /** The text with each string changed to one no wider, and padded so that no bullet moves. */
  static String narrowed(String text, UnaryOperator<String> change) {
    return ExprPrinter.STRING
        .matcher(text)
        .replaceAll(
            found -> {
              String string = change.apply(found.group());
              return Matcher.quoteReplacement(
                  string + " ".repeat(width(found.group()) - width(string)));
            });
  }

  private static int width(String string) {
    return string.codePointCount(0, string.length());
  }

  private String fresh(String string) {
    for (int number = 0; ; number++) {
      StringBuilder digits = new StringBuilder();
      for (int rest = number;
          rest > 0 || digits.length() < width(string) - 2;
          rest /= DIGITS.length()) {
        digits.append(DIGITS.charAt(rest % DIGITS.length()));
      }
      String alias = "\"" + digits + "\"";
      if (!aliases.containsValue(alias) && !text.contains(alias)) {
        return alias;
      }
    }
  }
}

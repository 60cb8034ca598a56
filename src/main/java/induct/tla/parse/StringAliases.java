package induct.tla.parse;

import com.google.common.base.CharMatcher;
import com.google.common.collect.BiMap;
import com.google.common.collect.HashBiMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Takes strings that are not ASCII through the PlusCal translator, which refuses them. Each gets an
 * ASCII alias of the same length, so that no bullet moves.
 */
final class StringAliases {
  private static final Pattern STRING = Pattern.compile("\"(?:[^\"\\\\\\n]|\\\\.)*+\"");
  private static final CharMatcher PLAIN = CharMatcher.inRange(' ', '~');

  /** No label can hold these, so the translator never makes such a string of its own. */
  private static final String DIGITS = "~!@#$%^&-+=:;<>,.?/|{}[]";

  private final BiMap<String, String> aliases = HashBiMap.create();
  private final String text;

  /** The text must have no quotes in its comments. */
  StringAliases(String text) {
    this.text = text;
  }

  String disguised() {
    return replace(
        text,
        string ->
            PLAIN.matchesAllOf(string) ? string : aliases.computeIfAbsent(string, this::fresh));
  }

  /** A character that takes two UTF-16 units is one column wide, and leaves room for a space. */
  String restored(String output) {
    return replace(
        output,
        alias -> {
          String string = aliases.inverse().getOrDefault(alias, alias);
          return string + " ".repeat(alias.length() - string.codePointCount(0, string.length()));
        });
  }

  private String fresh(String string) {
    for (int number = 0; ; number++) {
      StringBuilder digits = new StringBuilder();
      for (int rest = number;
          rest > 0 || digits.length() < string.length() - 2;
          rest /= DIGITS.length()) {
        digits.append(DIGITS.charAt(rest % DIGITS.length()));
      }
      String alias = "\"" + digits + "\"";
      if (!aliases.containsValue(alias) && !text.contains(alias)) {
        return alias;
      }
    }
  }

  private static String replace(String text, UnaryOperator<String> change) {
    return STRING
        .matcher(text)
        .replaceAll(found -> Matcher.quoteReplacement(change.apply(found.group())));
  }
}

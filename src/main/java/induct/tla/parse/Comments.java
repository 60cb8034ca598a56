package induct.tla.parse;

import induct.spec.Source;
import java.util.BitSet;
import java.util.regex.Matcher;

/** Finds the comments in text that need not parse. One that is never closed counts as none. */
public final class Comments {
  private Comments() {}

  /** The text of a file, with a space for each character of a comment or before the header. */
  public static String blanked(Source source) {
    String text = String.join("\n", source.lines());
    return blanked(text, ofModule(text));
  }

  static String blanked(String text, BitSet comments) {
    StringBuilder code = new StringBuilder();
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      code.appendCodePoint(comments.get(i) && text.charAt(i) != '\n' ? ' ' : text.codePointAt(i));
    }
    return code.toString();
  }

  static BitSet ofModule(String text) {
    Matcher header = Syntax.HEADER.matcher(text);
    return after(header.find() ? header.start() : 0, text);
  }

  /** The indices of the characters in comments, and of all before the start. */
  static BitSet after(int start, String text) {
    BitSet comments = new BitSet();
    comments.set(0, start);
    int depth = 0;
    int opening = 0;
    for (int at = start; at < text.length(); ) {
      if (text.startsWith("(*", at)) {
        opening = depth++ == 0 ? at : opening;
        at += 2;
      } else if (depth > 0 && text.startsWith("*)", at)) {
        at += 2;
        if (--depth == 0) {
          comments.set(opening, at);
        }
      } else if (depth == 0 && text.startsWith("\\*", at)) {
        int end = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at);
        comments.set(at, end);
        at = end;
      } else {
        at = depth == 0 && text.charAt(at) == '"' ? afterString(text, at) : at + 1;
      }
    }
    return comments;
  }

  private static int afterString(String text, int quote) {
    int at = quote + 1;
    while (at < text.length() && text.charAt(at) != '"' && text.charAt(at) != '\n') {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return at + 1;
  }
}

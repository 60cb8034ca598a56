package induct.lsp;

import com.google.common.collect.Lists;
import induct.spec.Source;
import induct.spec.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;

/** Positions and edits as the protocol has them: from 0, in UTF-16, and with open ends. */
final class Edits {
  private static final Pattern LINE_END = Pattern.compile("\r\n?|\n");

  private Edits() {}

  static Range range(Span span) {
    return new Range(
        position(span.source(), span.line(), span.column() - 1),
        position(span.source(), span.endLine(), span.endColumn()));
  }

  static TextEdit insertion(Position at, String text) {
    return new TextEdit(new Range(at, at), text);
  }

  /** The text after edits that do not overlap. Insertions at one place keep their order. */
  static String applied(String text, List<TextEdit> edits) {
    List<TextEdit> ordered = new ArrayList<>(edits);
    ordered.sort(Comparator.comparing(edit -> offset(text, edit.getRange().getStart())));
    StringBuilder edited = new StringBuilder(text);
    for (TextEdit edit : Lists.reverse(ordered)) {
      Range range = edit.getRange();
      edited.replace(
          offset(text, range.getStart()), offset(text, range.getEnd()), edit.getNewText());
    }
    return edited.toString();
  }

  static String lineEnd(String text) {
    Matcher first = LINE_END.matcher(text);
    return first.find() ? first.group() : "\n";
  }

  private static Position position(Source source, int line, int codePoints) {
    int units =
        source
            .line(line)
            .codePoints()
            .limit(Math.max(0, codePoints))
            .map(Character::charCount)
            .sum();
    return new Position(Math.max(0, line - 1), units);
  }

  private static int offset(String text, Position position) {
    Matcher ends = LINE_END.matcher(text);
    int start = 0;
    for (int line = 0; line < position.getLine(); line++) {
      if (!ends.find()) {
        return text.length();
      }
      start = ends.end();
    }
    return Math.min(start + position.getCharacter(), ends.find() ? ends.start() : text.length());
  }
}

package induct.lsp;

import com.google.common.collect.Iterables;
import induct.spec.Span;
import induct.tla.parse.Buffers;
import induct.tla.parse.Labels;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.util.Ranges;

/** A range in a file. */
record Place(Path file, Range range) {
  /** Where the author wrote what the span holds; empty if that is in no file, or in a jar. */
  static Optional<Place> of(Span span, Buffers buffers) {
    Span written = Labels.origin(span, buffers);
    return buffers
        .fileOf(written.source())
        .filter(unused -> written.line() > 0)
        .map(file -> new Place(file, Edits.range(written)));
  }

  /** The module's header, or else its first line. */
  static Place top(Path module, Buffers buffers) {
    List<String> lines = buffers.text(module).orElse("").lines().toList();
    int line = Math.max(0, Iterables.indexOf(lines, text -> text.contains("MODULE")));
    int end = lines.isEmpty() ? 0 : lines.get(line).length();
    return new Place(module, new Range(new Position(line, 0), new Position(line, end)));
  }

  boolean contains(Path other, Position position) {
    return file.equals(other) && Ranges.containsPosition(range, position);
  }

  boolean sharesALineWith(Place other) {
    return file.equals(other.file)
        && range.getStart().getLine() <= other.range.getEnd().getLine()
        && other.range.getStart().getLine() <= range.getEnd().getLine();
  }

  @Override
  public String toString() {
    return file.getFileName() + ":" + (range.getStart().getLine() + 1);
  }
}

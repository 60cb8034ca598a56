package induct.lsp;

import com.google.common.collect.Maps;
import com.google.common.net.PercentEscaper;
import induct.tla.parse.Buffers;
import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The files that are open in the editor. */
final class Documents {
  /** The URI is kept as the editor spells it. */
  record Document(String uri, int version, String text) {}

  private final Map<Path, Document> open = new HashMap<>();

  /** Empty for a document that is no file, such as an old revision or a buffer without a name. */
  static Optional<Path> path(String uri) {
    try {
      // Some editors leave characters unescaped that a URI may not hold.
      String escaped = new PercentEscaper("-_.~/:%", false).escape(uri);
      return uri.startsWith("file:")
          ? Optional.of(Path.of(URI.create(escaped)).normalize())
          : Optional.empty();
    } catch (IllegalArgumentException | FileSystemNotFoundException malformed) {
      return Optional.empty();
    }
  }

  Optional<Document> get(Path file) {
    return Optional.ofNullable(open.get(file));
  }

  void put(Path file, Document document) {
    open.put(file, document);
  }

  void remove(Path file) {
    open.remove(file);
  }

  String uri(Path file) {
    return get(file).map(Document::uri).orElseGet(() -> file.toUri().toString());
  }

  /** Later edits do not change it. */
  Buffers snapshot() {
    return new Buffers(Map.copyOf(Maps.transformValues(open, Document::text)));
  }
}

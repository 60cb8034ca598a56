package induct.lsp;

import com.google.common.base.Utf8;
import induct.api.ModuleFiles;
import induct.spec.InputException;
import induct.tla.parse.Buffers;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What a check has read, to tell when its results are out of date. Files are compared by their
 * text, so opening, saving or closing one does not start a long check afresh.
 */
final class Inputs {
  private final Buffers snapshot;

  /** The content of each path; empty for one that could not be read. */
  private final Map<Path, Optional<String>> contents = new ConcurrentHashMap<>();

  Inputs(Buffers snapshot) {
    this.snapshot = snapshot;
  }

  /** From any thread, before the file or the folder is read. */
  void add(Path path) {
    contents.computeIfAbsent(path, unused -> content(path, snapshot));
  }

  /** Looks only at the buffers, which is quick enough for every keystroke. */
  boolean wereEdited(Buffers now) {
    return contents.entrySet().stream()
        .anyMatch(
            read -> {
              Optional<String> text = now.text(read.getKey());
              return text.isPresent() && !text.equals(read.getValue());
            });
  }

  boolean haveChanged(Buffers now) {
    return contents.entrySet().stream()
        .anyMatch(read -> !content(read.getKey(), now).equals(read.getValue()));
  }

  private static Optional<String> content(Path path, Buffers buffers) {
    try {
      if (Files.isDirectory(path)) {
        return Optional.of(modulesIn(path, buffers).toString());
      } else if (buffers.text(path).isPresent() || !Files.isRegularFile(path)) {
        return buffers.text(path);
      }
      return Optional.of(
          path.toString().endsWith(".jar") || Files.size(path) > 1 << 20
              ? Files.getLastModifiedTime(path) + " " + Files.size(path)
              : decoded(Files.readAllBytes(path)));
    } catch (IOException | InputException unreadable) {
      return Optional.empty();
    }
  }

  /** As an editor would show them, unless that lost a difference between two files. */
  private static String decoded(byte[] bytes) {
    return Utf8.isWellFormed(bytes)
        ? new String(bytes, StandardCharsets.UTF_8)
        : HexFormat.of().formatHex(bytes);
  }

  /** A new module may be one that was missing, or may hide one that is further down the path. */
  private static Set<Path> modulesIn(Path folder, Buffers buffers) {
    Set<Path> modules = new TreeSet<>(ModuleFiles.in(folder));
    buffers.unsaved().keySet().stream()
        .filter(file -> folder.equals(file.getParent()) && file.toString().endsWith(".tla"))
        .forEach(modules::add);
    return modules;
  }
}

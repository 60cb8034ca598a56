package induct.cli;

import com.google.common.collect.Maps;
import induct.api.ModuleFiles;
import induct.spec.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Files and folders as they were when they were read. It looks at them by name, not by
 * notification, which works alike for saves by rename, links, network drives and containers.
 */
final class WatchedFiles {
  /** The last seen fingerprint of each path; empty for one that could not be read. */
  private final Map<Path, Optional<String>> stamps = new ConcurrentHashMap<>();

  /** To be called before the file is read, so that no save can slip in between. */
  void add(Path path) {
    stamps.computeIfAbsent(path, WatchedFiles::stamp);
  }

  /** Also watches its folder, where a missing module may yet appear. */
  void addInput(Path path) {
    add(path);
    Path folder = path.toAbsolutePath().getParent();
    if (folder != null && !Files.isDirectory(path)) {
      add(folder);
    }
  }

  boolean changed() {
    return !stamps.equals(current());
  }

  /** Waits, for a second at most, until a save that has begun seems to have ended. */
  void awaitRest() {
    Map<Path, Optional<String>> before = current();
    for (int looks = 0; looks < 50; looks++) {
      Pause.forMillis(20);
      Map<Path, Optional<String>> now = current();
      // Some editors move the old file away a moment before they write the new one.
      if (now.equals(before) && (looks >= 10 || !lostAny(now))) {
        return;
      }
      before = now;
    }
  }

  private boolean lostAny(Map<Path, Optional<String>> now) {
    return Maps.difference(stamps, now).entriesDiffering().values().stream()
        .anyMatch(change -> change.rightValue().isEmpty());
  }

  private Map<Path, Optional<String>> current() {
    return Maps.toMap(stamps.keySet(), WatchedFiles::stamp);
  }

  private static Optional<String> stamp(Path path) {
    try {
      BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
      return Optional.of(
          file.isDirectory()
              ? ModuleFiles.in(path).toString()
              : file.lastModifiedTime() + " " + file.size() + " " + file.fileKey());
    } catch (IOException | InputException e) {
      return Optional.empty();
    }
  }
}

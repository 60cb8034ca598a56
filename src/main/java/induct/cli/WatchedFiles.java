package induct.cli;

import com.google.common.collect.Maps;
import induct.api.ModuleFiles;
import induct.command.Pause;
import induct.spec.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Detects changes to files and folders since they were read. It polls by path instead of using file
 * system notifications, so it works alike for saves by rename, links, network drives and
 * containers.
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

  /** Debounces a save: waits, for a second at most, until the files stop changing. */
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

  /** Whether a path that could be read before is missing now. */
  private boolean lostAny(Map<Path, Optional<String>> now) {
    return now.entrySet().stream()
        .anyMatch(
            file ->
                file.getValue().isEmpty() && !file.getValue().equals(stamps.get(file.getKey())));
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

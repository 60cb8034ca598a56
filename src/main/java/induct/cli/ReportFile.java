package induct.cli;

import static induct.command.Misuse.misuse;

import induct.host.AtomicFile;
import induct.spec.InputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/**
 * The file that an option such as {@code --json} names. Before a check, {@link #protect} keeps it
 * from overwriting an input, and {@link #clear} keeps a stale report from passing for a new one.
 */
record ReportFile(String option, Path path) {
  private static final List<String> SPEC_ENDINGS = List.of(".tla", ".cfg", ".jar");
  private static final int MOST_LINKS = 40;

  /** Refuses a path that is or looks like an input. */
  void protect(List<Path> inputs) {
    try {
      for (Path name : List.of(path, target())) {
        String lower = name.toString().toLowerCase(Locale.ROOT);
        if (SPEC_ENDINGS.stream().anyMatch(lower::endsWith)) {
          throw overInput();
        }
      }
      if (Files.isDirectory(path)) {
        throw misuse(option + " " + path + " is a folder", "Give the name of a file.");
      }
      for (Path input : inputs) {
        if (Files.exists(path) && Files.exists(input) && Files.isSameFile(path, input)) {
          throw overInput();
        }
      }
    } catch (IOException e) {
      throw unwritable(option, path, e);
    }
  }

  /** Removes an earlier report, and finds out before the work whether this one can be written. */
  void clear() {
    try {
      if (!isStream()) {
        Path file = target();
        createFolder(option, Objects.requireNonNull(file.getParent()));
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      throw unwritable(option, path, e);
    }
  }

  void write(String text) {
    byte[] content = text.getBytes(StandardCharsets.UTF_8);
    try {
      if (isStream()) {
        Files.write(path, content, StandardOpenOption.APPEND);
      } else {
        AtomicFile.write(target(), content);
      }
    } catch (IOException e) {
      throw unwritable(option, path, e);
    }
  }

  /** Whether it is a pipe, a device or an open descriptor, which must not be replaced. */
  boolean isStream() {
    String name = path.toAbsolutePath().normalize().toString();
    return name.startsWith("/dev/std")
        || name.startsWith("/dev/fd/")
        || name.startsWith("/proc/")
        || (Files.exists(path) && !Files.isRegularFile(path));
  }

  static void createFolder(String option, Path folder) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      if (!Files.isWritable(folder)) {
        throw new AccessDeniedException(folder.toString());
      }
    } catch (IOException e) {
      throw unwritable(option, folder, e);
    }
  }

  static InputException unwritable(String option, Path path, IOException failure) {
    String reason = String.valueOf(failure.getMessage());
    if (failure instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (failure instanceof FileAlreadyExistsException) {
      reason = "a file is in the way";
    } else if (failure instanceof FileSystemException refusal) {
      reason = Objects.requireNonNullElse(refusal.getReason(), "no such folder");
    }
    return misuse(
        "cannot write to " + path + ": " + reason,
        "Give " + option + " a place that you may write to.");
  }

  /** The file that a link leads to, even if it is not there yet: the link itself stays. */
  private Path target() throws IOException {
    Path file = path.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(file); links++) {
      if (links == MOST_LINKS) {
        throw new FileSystemException(path.toString(), null, "its links form a circle");
      }
      file = file.resolveSibling(Files.readSymbolicLink(file));
    }
    return file;
  }

  private InputException overInput() {
    return misuse(
        option + " " + path + " would write a report over an input file",
        "Give " + option + " a file name of its own.");
  }
}

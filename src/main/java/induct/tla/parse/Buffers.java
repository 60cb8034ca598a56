package induct.tla.parse;

import induct.spec.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/**
 * The user's files as an editor shows them.
 *
 * @param unsaved text that takes the place of these files, by whatever path they are reached
 */
public record Buffers(Map<Path, String> unsaved) {
  public boolean exists(Path file) {
    return holder(file).isPresent() || Files.isRegularFile(file);
  }

  public Source read(Path file) {
    return text(file)
        .map(text -> TextFiles.of(file.toString(), text))
        .orElseGet(() -> TextFiles.read(file));
  }

  /** Empty if the file is read from the disk. */
  public Optional<String> text(Path file) {
    return holder(file).map(unsaved::get);
  }

  /** The path under which the file is among the unsaved. */
  public Optional<Path> holder(Path file) {
    return Optional.of(file.toAbsolutePath().normalize())
        .filter(unsaved::containsKey)
        .or(() -> unsaved.keySet().stream().filter(key -> isSame(key, file)).findFirst());
  }

  /**
   * The file of a source that was read by an absolute path; empty for a flag, a jar or a built-in
   * module.
   */
  public Optional<Path> fileOf(Source source) {
    try {
      Path file = Path.of(source.path());
      return Optional.of(file)
          .filter(Path::isAbsolute)
          .filter(this::exists)
          .map(found -> holder(found).orElse(found.normalize()));
    } catch (InvalidPathException noFile) {
      return Optional.empty();
    }
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize())
          || Files.isSameFile(one, other);
    } catch (IOException oneIsMissing) {
      return false;
    }
  }
}

package induct.api;

import induct.spec.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Lists the modules of a folder. */
public final class ModuleFiles {
  private ModuleFiles() {}

  /** The {@code .tla} files directly in the folder, by name, without editors' hidden files. */
  public static List<Path> in(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.filter(ModuleFiles::isModule).sorted().toList();
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(
          Optional.empty(), "cannot list the folder " + folder, "Check that you may read it.");
    }
  }

  private static boolean isModule(Path file) {
    String name = file.getFileName().toString();
    return name.endsWith(".tla") && !name.startsWith(".") && !Files.isDirectory(file);
  }
}

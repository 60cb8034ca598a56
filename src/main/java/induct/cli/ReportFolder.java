package induct.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * The folder that {@code --itf} or {@code --smt} names. It may hold the user's own files too.
 *
 * @param ending how the names of our files end
 * @param mark text near the start of each, which tells it from another tool's file
 */
record ReportFolder(String option, Path path, String ending, String mark) {
  private static final int HEAD_BYTES = 1024;

  static ReportFolder traces(Path path) {
    return new ReportFolder("--itf", path, ".itf.json", "\"Written by induct\"");
  }

  static ReportFolder queries(Path path) {
    return new ReportFolder("--smt", path, ".smt2", "; Written by induct");
  }

  /** Creates the folder, and removes what earlier runs wrote there. */
  void clear() {
    ReportFile.createFolder(option, path);
    try (Stream<Path> files = Files.list(path)) {
      for (Path file : files.toList()) {
        if (isOurs(file)) {
          Files.deleteIfExists(file);
        }
      }
    } catch (IOException e) {
      throw ReportFile.unwritable(option, path, e);
    }
  }

  private boolean isOurs(Path file) {
    if (!file.toString().endsWith(ending) || !Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream content = Files.newInputStream(file)) {
      return new String(content.readNBytes(HEAD_BYTES), StandardCharsets.UTF_8).contains(mark);
    } catch (IOException unreadable) {
      return false;
    }
  }
}

package induct.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Each module in {@code src/test/resources/reports} begins with a comment that holds a command, and
 * has the output of that command beside it. {@code -Dsnapshots.update} rewrites the outputs.
 */
class SnapshotTest {
  private static final Path FOLDER = Path.of("src/test/resources/reports");

  @TestFactory
  List<DynamicTest> eachModuleGivesItsReport() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files
          .filter(file -> file.toString().endsWith(".tla"))
          .sorted()
          .map(
              module ->
                  DynamicTest.dynamicTest(module.getFileName().toString(), () -> check(module)))
          .toList();
    }
  }

  private static void check(Path module) throws IOException, InterruptedException {
    String command = Files.readAllLines(module).get(0).substring("\\* ".length());
    Shell.Output output = Shell.run(command, FOLDER);
    String actual = output.text() + "exit " + output.exitCode() + "\n";
    Path snapshot = Path.of(module.toString().replaceFirst("\\.tla$", ".out"));
    if (System.getProperty("snapshots.update") != null) {
      Files.writeString(snapshot, actual);
    }
    assertThat(actual).isEqualToNormalizingNewlines(Files.readString(snapshot));
  }
}

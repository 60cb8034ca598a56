package induct.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs a page's example of {@code induct infer}: a module, and the session that follows it. */
class InferenceDocsTest {
  private static final Pattern EXAMPLE =
      Pattern.compile(
          "```tla\n(?<module>---- MODULE (?<name>\\w+)[^`]*)```\n\n"
              + "```console\n\\$ (?<command>induct infer .*)\n(?<output>[^`]*)```");

  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/input.md"})
  void theExamplePrintsWhatThePageShows(String page, @TempDir Path folder) throws Exception {
    Matcher example = EXAMPLE.matcher(Files.readString(Path.of(page)).replace("\r\n", "\n"));
    assertThat(example.find()).isTrue();
    Files.writeString(folder.resolve(example.group("name") + ".tla"), example.group("module"));

    Shell.Output output = Shell.run(example.group("command"), folder);

    assertThat(output.exitCode()).isZero();
    assertThat(output.text())
        .matches(
            Shell.withoutTimes(example.group("output"))
                .lines()
                .map(line -> line.equals("...") ? "(?s:.*\n)" : Pattern.quote(line) + "\n")
                .collect(Collectors.joining()));
  }
}

package induct.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the tutorial: saves its module, makes its edits, runs its commands, reads its output. */
class TutorialTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+)\n(.*?)^```$");

  @Test
  void everyCommandPrintsWhatTheTutorialShows(@TempDir Path folder) throws Exception {
    assertThat(follow("docs/tutorial.md", folder)).containsExactly(1, 1, 1, 0, 0);
    assertThat(folder.resolve("cache.html")).isNotEmptyFile();
  }

  @Test
  void everyCommandPrintsWhatThePageOnRefinementShows(@TempDir Path folder) throws Exception {
    assertThat(follow("docs/refinement.md", folder)).containsExactly(1, 0, 0);
  }

  /** The exit codes of the page's commands. An edit is to the module that was saved last. */
  private static List<Integer> follow(String page, Path folder) throws Exception {
    String text = Files.readString(Path.of(page)).replace("\r\n", "\n");
    Path module = folder;
    List<Integer> exitCodes = new ArrayList<>();
    for (MatchResult block : BLOCK.matcher(text).results().toList()) {
      String body = block.group(2);
      switch (block.group(1)) {
        case "tla" ->
            module = Files.writeString(folder.resolve(body.split(" ", -1)[2] + ".tla"), body);
        case "diff" -> Files.writeString(module, patch(Files.readString(module), body));
        default -> exitCodes.add(run(body, folder));
      }
    }
    return exitCodes;
  }

  private static String patch(String text, String diff) {
    String before = side(diff, '+');
    assertThat(text).containsOnlyOnce(before);
    return text.replace(before, side(diff, '-'));
  }

  private static String side(String diff, char leftOut) {
    return diff.lines()
        .filter(line -> line.charAt(0) != leftOut)
        .map(line -> line.substring(1) + "\n")
        .collect(Collectors.joining());
  }

  /** A session is a command and its output, in which a line of three dots stands for any lines. */
  private static int run(String session, Path folder) throws IOException, InterruptedException {
    List<String> lines = Shell.withoutTimes(session).lines().toList();
    Shell.Output output = Shell.run(lines.get(0).substring("$ ".length()), folder);
    String expected =
        lines.stream()
            .skip(1)
            .map(line -> line.equals("...") ? "(?s:.*\n)" : Pattern.quote(line) + "\n")
            .collect(Collectors.joining());
    assertThat(output.text()).as(lines.get(0)).matches(expected);
    return output.exitCode();
  }
}

package induct.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import induct.cli.Main;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs a command as a user would type it, in a process of its own. */
final class Shell {
  private Shell() {}

  /** What the command prints, with every time as {@code (0.0 s)}, and its exit code. */
  record Output(String text, int exitCode) {}

  /** The command begins with {@code induct}, and no word of it is quoted. */
  static Output run(String command, Path folder, String... jvmOptions)
      throws IOException, InterruptedException {
    assertThat(command).startsWith("induct ");
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-cp", classPath()));
    words.addAll(List.of(jvmOptions));
    words.add(Main.class.getName());
    Stream.of(command.split(" ", -1)).skip(1).forEach(words::add);
    words.add("--no-cache");
    ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
    builder.environment().keySet().removeAll(Set.of("COLUMNS", "FORCE_COLOR", "JAVA_TOOL_OPTIONS"));
    Process process = builder.redirectErrorStream(true).start();
    String text = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Output(withoutTimes(text.replace("\r\n", "\n")), process.waitFor());
  }

  static String withoutTimes(String text) {
    return text.replaceAll("\\(\\d+\\.\\d s\\)", "(0.0 s)");
  }

  private static String classPath() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .map(entry -> new File(entry).getAbsolutePath())
        .collect(Collectors.joining(File.pathSeparator));
  }
}

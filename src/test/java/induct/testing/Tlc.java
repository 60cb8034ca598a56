package induct.testing;

import com.google.common.collect.Lists;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.gson.Gson;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs TLC. It is not re-entrant, so each call starts a process: put many questions into one. */
public final class Tlc {
  private static final Duration PATIENCE = Duration.ofMinutes(10);

  private Tlc() {}

  /** The end of a run of the model checker. */
  public record Run(int exitCode, String output) {
    public boolean passed() {
      return exitCode == 0 && output.contains("No error has been found");
    }

    /** The invariant that TLC found violated. */
    public Optional<String> violated() {
      return lastMatch("Invariant (\\S+) is violated");
    }

    public long distinctStates() {
      return Long.parseLong(lastMatch("(\\d+) distinct states found").orElse("0"));
    }

    private Optional<String> lastMatch(String pattern) {
      return Pattern.compile(pattern)
          .matcher(output)
          .results()
          .map(match -> match.group(1))
          .reduce((first, second) -> second);
    }
  }

  /**
   * A question about one module, by the names of its definitions.
   *
   * @param start the predicate whose states are listed
   * @param columns variables and state functions to evaluate in each state
   * @param actions to take from each listed state
   */
  public record Query(String start, List<String> columns, List<String> actions) {}

  /**
   * The answer to a query. The listed states come first, and then those that are only successors.
   *
   * @param error why the states or steps could not be listed; empty if they could
   * @param rows for each state the value of each column, equal values in equal text
   * @param successors for each action and each listed state, the rows that it leads to
   */
  public record Graph(
      String error, int listed, List<List<String>> rows, List<List<List<Integer>>> successors) {
    /** Stands for a value that TLC could not compute. */
    public static final String ERROR = "?";
  }

  /** Model-checks a module with the configuration given. */
  public static Run check(Path module, String configuration, List<Path> libraries) {
    return inScratch(
        scratch -> {
          // TLC seeks the configuration beside the module, even when its path is absolute.
          Files.writeString(scratch.resolve("Model.cfg"), configuration);
          String name = module.getFileName().toString();
          Files.copy(module, scratch.resolve(name));
          List<Path> folders = new ArrayList<>(libraries);
          folders.add(0, module.toAbsolutePath().resolveSibling("."));
          return launch(
              scratch,
              folders,
              List.of("check", "-metadir", "states", "-config", "Model.cfg", name));
        });
  }

  /**
   * Answers queries about the module {@code Batch}.
   *
   * @param files the text of Batch.tla, Batch.cfg and the modules that they need, by file name
   */
  public static List<Graph> explore(Map<String, String> files, List<Query> queries) {
    return inScratch(
        scratch -> {
          for (Map.Entry<String, String> file : files.entrySet()) {
            Files.writeString(scratch.resolve(file.getKey()), file.getValue());
          }
          Gson gson = new Gson();
          Files.write(scratch.resolve("queries"), Lists.transform(queries, gson::toJson));
          Run run = launch(scratch, List.of(), List.of("explore"));
          if (run.exitCode() != 0) {
            throw new IllegalStateException("TLC failed:\n" + run.output());
          }
          return Files.readAllLines(scratch.resolve("answers")).stream()
              .map(line -> gson.fromJson(line, Graph.class))
              .toList();
        });
  }

  private static Run launch(Path scratch, List<Path> libraries, List<String> arguments)
      throws IOException, InterruptedException {
    Path output = scratch.resolve("output");
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Xmx1g",
                "-Xss16m",
                // A home of its own holds no consent to usage statistics, and no name resolves.
                "-Duser.home=" + scratch,
                "-Djdk.net.hosts.file=" + Files.createFile(scratch.resolve("hosts")),
                "-Djava.io.tmpdir=" + Files.createDirectory(scratch.resolve("tmp")),
                "-DTLA-Library=" + absolute(libraries.stream()),
                "-cp",
                absolute(
                    Pattern.compile(File.pathSeparator)
                        .splitAsStream(System.getProperty("java.class.path"))
                        .map(Path::of)),
                TlcProcess.class.getName()));
    command.addAll(arguments);
    Process process =
        new ProcessBuilder(command)
            .directory(scratch.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      if (!process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
        throw new IllegalStateException("TLC did not finish:\n" + Files.readString(output));
      }
      return new Run(process.exitValue(), Files.readString(output));
    } finally {
      process.destroyForcibly();
    }
  }

  private static String absolute(Stream<Path> paths) {
    return paths
        .map(path -> path.toAbsolutePath().toString())
        .collect(Collectors.joining(File.pathSeparator));
  }

  private interface Job<T> {
    T run(Path scratch) throws IOException, InterruptedException;
  }

  private static <T> T inScratch(Job<T> job) {
    try {
      Path scratch = Files.createTempDirectory("tlc");
      try {
        return job.run(scratch);
      } finally {
        MoreFiles.deleteRecursively(scratch, RecursiveDeleteOption.ALLOW_INSECURE);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted while TLC ran");
    }
  }
}

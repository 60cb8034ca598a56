package induct.bench;

import static induct.command.Misuse.misuse;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import induct.host.Cancellation;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;

/** Starts and times the processes of a benchmark, one at a time, and owns a scratch folder. */
final class ProcessRunner implements AutoCloseable {
  /**
   * One whole process.
   *
   * @param megabytes the peak of its resident memory; not a number without GNU time
   */
  record Timing(int exit, String output, double seconds, double megabytes) {}

  private final Cancellation interruption;
  private final Path scratch = Files.createTempDirectory("induct-bench");
  private final Path memoryFile = scratch.resolve("memory");
  private final List<String> meter;

  ProcessRunner(Cancellation interruption) throws IOException {
    this.interruption = interruption;
    List<String> time = List.of("time", "-f", "%M", "-o", memoryFile.toString());
    meter = works(time) ? time : List.of();
  }

  Path scratch() {
    return scratch;
  }

  /** The command for this class, in a JVM with no options but these. */
  static List<String> java(List<String> options, String mainClass) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(options);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), mainClass));
    return command;
  }

  /** The command for {@code induct}, started in the way that this process was. */
  private static List<String> induct() {
    String launcher = System.getProperty("induct.launcher");
    return new ArrayList<>(
        launcher == null ? java(List.of(), "induct.cli.Main") : List.of(launcher));
  }

  /** The command for a check without the cache. */
  static List<String> check(List<String> arguments, String... more) {
    List<String> command = induct();
    command.addAll(List.of("check", "--no-cache"));
    command.addAll(List.of(more));
    command.addAll(arguments);
    return command;
  }

  Timing time(List<String> command) throws IOException {
    long start = System.nanoTime();
    Process process = start(Stream.concat(meter.stream(), command.stream()).toList());
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    int exit = process.onExit().join().exitValue();
    double seconds = (System.nanoTime() - start) / 1e9;
    stopIfAsked();
    return new Timing(exit, output, seconds, meter.isEmpty() ? Double.NaN : megabytes());
  }

  /** Starts a process whose two output streams come as one. */
  Process start(List<String> command) throws IOException {
    return start(new ProcessBuilder(command).redirectErrorStream(true));
  }

  /** Starts the language server, with a proof cache that is empty. */
  Process startServer() throws IOException {
    List<String> command = induct();
    command.add("lsp");
    ProcessBuilder server =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    server.environment().put("INDUCT_CACHE", scratch.resolve("cache").toString());
    return start(server);
  }

  private Process start(ProcessBuilder builder) throws IOException {
    Process process = builder.start();
    interruption.onCancel(
        () -> {
          if (process.isAlive()) {
            stop(process);
          }
        });
    return process;
  }

  static void stop(Process process) {
    process.descendants().forEach(ProcessHandle::destroy);
    process.destroy();
  }

  void stopIfAsked() {
    if (interruption.isCancelled()) {
      throw new CancellationException();
    }
  }

  static RuntimeException failed(String what, String output) {
    return misuse(what + " failed, so there is nothing to time", "It printed:\n" + output.strip());
  }

  static void delete(Path folder) throws IOException {
    MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
  }

  @Override
  public void close() throws IOException {
    delete(scratch);
  }

  private double megabytes() throws IOException {
    List<String> lines = Files.readAllLines(memoryFile);
    return Long.parseLong(lines.get(lines.size() - 1).strip()) / 1024.0;
  }

  private boolean works(List<String> time) {
    try {
      Process probe = start(Stream.concat(time.stream(), Stream.of("true")).toList());
      return probe.onExit().join().exitValue() == 0;
    } catch (IOException notInstalled) {
      return false;
    }
  }
}

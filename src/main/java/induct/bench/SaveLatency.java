package induct.bench;

import static induct.command.Misuse.misuse;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import induct.host.AtomicFile;
import induct.report.model.Wording;
import induct.verify.Verdict;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Times {@code --watch} from a save to the end of the next report. It edits a copy. */
record SaveLatency(Path file) {
  private static final String WAITING = "Watching for changes";

  /** A verdict, and the time from the save to it. */
  record Answer(Verdict verdict, double seconds) {}

  /** Each of the texts is saved in turn. */
  List<Answer> measure(ProcessRunner runner, List<String> arguments, List<String> texts)
      throws IOException {
    Path copies = copyFolder(runner.scratch());
    List<String> moved = arguments.stream().map(argument -> moved(argument, copies)).toList();
    if (moved.equals(arguments)) {
      throw misuse("the check names nothing in the folder of " + file, "Edit a file of the spec.");
    }
    Process watch = runner.start(ProcessRunner.check(moved, "--watch"));
    try (BufferedReader output = watch.inputReader(StandardCharsets.UTF_8)) {
      awaitReport(runner, output);
      List<Answer> answers = new ArrayList<>();
      for (String edited : texts) {
        long start = System.nanoTime();
        AtomicFile.write(
            copies.resolve(file.getFileName()), edited.getBytes(StandardCharsets.UTF_8));
        answers.add(new Answer(awaitReport(runner, output), (System.nanoTime() - start) / 1e9));
      }
      return answers;
    } finally {
      ProcessRunner.stop(watch);
      watch.onExit().join();
    }
  }

  /** Reads the output of one check, and returns the verdict on its last line. */
  private static Verdict awaitReport(ProcessRunner runner, BufferedReader output)
      throws IOException {
    List<String> lines = new ArrayList<>();
    for (String line = output.readLine();
        line != null && !line.startsWith(WAITING);
        line = output.readLine()) {
      lines.add(line);
    }
    runner.stopIfAsked();
    return Lists.reverse(lines).stream()
        .flatMap(
            line ->
                Stream.of(Verdict.values()).filter(one -> line.startsWith(Wording.word(one) + ":")))
        .findFirst()
        .orElseThrow(() -> ProcessRunner.failed("the check", String.join("\n", lines)));
  }

  private Path folder() {
    return Objects.requireNonNull(file.toAbsolutePath().normalize().getParent());
  }

  private Path copyFolder(Path scratch) throws IOException {
    Path copies = Files.createDirectory(scratch.resolve("watched"));
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder(), "*.{tla,cfg}")) {
      for (Path each : Iterables.filter(files, Files::isRegularFile)) {
        Files.copy(each, copies.resolve(each.getFileName()));
      }
    }
    return copies;
  }

  /** The argument, with the copy in place of the edited folder or of a file in it. */
  private String moved(String argument, Path copies) {
    if (!new File(argument).exists()) {
      return argument;
    }
    Path path = Path.of(argument).toAbsolutePath().normalize();
    boolean copied =
        path.equals(folder()) || (folder().equals(path.getParent()) && Files.isRegularFile(path));
    return copied ? copies.resolve(folder().relativize(path)).toString() : argument;
  }
}

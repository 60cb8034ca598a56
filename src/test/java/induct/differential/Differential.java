package induct.differential;

import com.google.common.collect.Lists;
import com.google.gson.Gson;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command that compares induct with TLC on any number of random specs. */
@Command(name = "differential", description = "Compares induct with TLC on random specs.")
public final class Differential implements Callable<Integer> {
  @Mixin final Trials trials = new Trials();

  @Option(
      names = "--answers",
      description = "A file of specs with TLC's answers: read if it exists, and else written.")
  Optional<Path> answers = Optional.empty();

  @Option(
      names = "--focus",
      description = "Only specs that dwell on one of ${COMPLETION-CANDIDATES}.")
  Optional<Focus> focus = Optional.empty();

  @Option(names = "--keep", description = "The folder for disagreements and unknowns.")
  Path keep = Path.of("target", "differential");

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new Differential()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException {
    Tally tally = run();
    System.out.println(tally);
    return tally.disagreements.isEmpty() ? 0 : 1;
  }

  Tally run() throws IOException {
    Path folder = Files.createDirectories(keep.resolve("seed" + trials.seed));
    Files.writeString(folder.resolve("Cell.tla"), Resources.text("Cell.tla"));
    Tally tally = new Tally();
    trials.run(
        cases().stream().filter(one -> trials.includes(one.name())).toList(),
        one -> compare(one, folder),
        (one, comparison) -> {
          tally.add(one, comparison);
          return comparison.disagreements().isEmpty();
        });
    return tally;
  }

  private List<Case> cases() throws IOException {
    Gson gson = new Gson();
    if (answers.filter(Files::exists).isPresent()) {
      try (Stream<String> lines = Files.lines(answers.get())) {
        return lines.limit(trials.count).map(line -> gson.fromJson(line, Case.class)).toList();
      }
    }
    List<Case> cases = Cases.generate(trials.seed, trials.count, focus);
    if (answers.isPresent()) {
      Files.write(answers.get(), Lists.transform(cases, gson::toJson));
    }
    return cases;
  }

  /** The module's file stays only if there is something to look into, which is noted at its end. */
  private Comparison compare(Case expected, Path folder) {
    try {
      Path module = Files.writeString(folder.resolve(expected.name() + ".tla"), expected.text());
      Comparison comparison = Comparison.of(expected, module, trials.timeout());
      List<String> notes = new ArrayList<>(comparison.disagreements());
      comparison.unknowns().forEach((name, reason) -> notes.add("unknown " + name + ": " + reason));
      if (notes.isEmpty()) {
        Files.delete(module);
      } else {
        notes.add("TLC: " + expected.valid());
        Files.writeString(module, expected.text() + String.join("\n", notes) + "\n");
      }
      return comparison;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

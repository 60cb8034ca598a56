package induct.differential;

import com.google.common.collect.Lists;
import com.google.common.util.concurrent.Futures;
import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command that compares induct with TLC on any number of random specs. */
@Command(name = "differential", description = "Compares induct with TLC on random specs.")
public final class Differential implements Callable<Integer> {
  private static final long STACK_BYTES = 128L << 20;

  @Option(names = "--count", description = "How many specs (default ${DEFAULT-VALUE}).")
  int count = 1000;

  @Option(names = "--seed", description = "The generator's seed (default ${DEFAULT-VALUE}).")
  long seed = 1;

  @Option(
      names = "--answers",
      description = "A file of specs with TLC's answers: read if it exists, and else written.")
  Optional<Path> answers = Optional.empty();

  @Option(names = "--keep", description = "The folder for disagreements and unknowns.")
  Path keep = Path.of("target", "differential");

  @Option(
      names = "--millis",
      description = "The time for one obligation (default ${DEFAULT-VALUE}).")
  int millis = 250;

  @Option(names = "--jobs", description = "How many specs at a time (default: one for each core).")
  int jobs = Runtime.getRuntime().availableProcessors();

  @Option(names = "--only", description = "Run just these specs, such as Spec17.", split = ",")
  Set<String> only = new HashSet<>();

  @Option(names = "--fail-fast", description = "Stop at the first disagreement.")
  boolean failFast;

  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  boolean help;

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
    Path folder = Files.createDirectories(keep.resolve("seed" + seed));
    Files.writeString(folder.resolve("Cell.tla"), Resources.text("Cell.tla"));
    List<Case> cases =
        cases().stream().filter(one -> only.isEmpty() || only.contains(one.name())).toList();
    ExecutorService workers =
        Executors.newFixedThreadPool(jobs, task -> new Thread(null, task, "compare", STACK_BYTES));
    try {
      List<Future<Comparison>> comparisons =
          cases.stream().map(one -> workers.submit(() -> compare(one, folder))).toList();
      Tally tally = new Tally();
      for (int i = 0; i < cases.size() && !(failFast && !tally.disagreements.isEmpty()); i++) {
        tally.add(cases.get(i), Futures.getUnchecked(comparisons.get(i)));
      }
      return tally;
    } finally {
      workers.shutdownNow();
    }
  }

  private List<Case> cases() throws IOException {
    Gson gson = new Gson();
    if (answers.filter(Files::exists).isPresent()) {
      try (Stream<String> lines = Files.lines(answers.get())) {
        return lines.limit(count).map(line -> gson.fromJson(line, Case.class)).toList();
      }
    }
    List<Case> cases = Cases.generate(seed, count);
    if (answers.isPresent()) {
      Files.write(answers.get(), Lists.transform(cases, gson::toJson));
    }
    return cases;
  }

  /** The module's file stays only if there is something to look into, which is noted at its end. */
  private Comparison compare(Case expected, Path folder) throws IOException {
    Path module = Files.writeString(folder.resolve(expected.name() + ".tla"), expected.text());
    Comparison comparison = Comparison.of(expected, module, Duration.ofMillis(millis));
    List<String> notes = new ArrayList<>(comparison.disagreements());
    comparison.unknowns().forEach((name, reason) -> notes.add("unknown " + name + ": " + reason));
    if (notes.isEmpty()) {
      Files.delete(module);
    } else {
      notes.add("TLC: " + expected.valid());
      Files.writeString(module, expected.text() + String.join("\n", notes) + "\n");
    }
    return comparison;
  }
}

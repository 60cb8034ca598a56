package induct.differential;

import com.google.common.util.concurrent.Futures;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiPredicate;
import java.util.function.Function;
import picocli.CommandLine.Option;

/** The options that both differential commands have, and the threads that run their trials. */
final class Trials {
  private static final long STACK_BYTES = 128L << 20;

  @Option(names = "--count", description = "How many specs (default ${DEFAULT-VALUE}).")
  int count = 1000;

  @Option(names = "--seed", description = "The seed of all choices (default ${DEFAULT-VALUE}).")
  long seed = 1;

  @Option(
      names = "--millis",
      description = "The time for one obligation (default ${DEFAULT-VALUE}).")
  int millis = 250;

  @Option(names = "--jobs", description = "How many specs at a time (default: one for each core).")
  int jobs = Runtime.getRuntime().availableProcessors();

  @Option(names = "--only", description = "Run just the specs with these names.", split = ",")
  Set<String> only = new HashSet<>();

  @Option(names = "--fail-fast", description = "Stop at the first disagreement.")
  boolean failFast;

  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  boolean help;

  Duration timeout() {
    return Duration.ofMillis(millis);
  }

  boolean includes(String name) {
    return only.isEmpty() || only.contains(name);
  }

  /**
   * Tries the specs in parallel, and hands on the results in order.
   *
   * @param agrees takes note of a result, and tells whether it is free of disagreements
   */
  <S, R> void run(List<S> specs, Function<S, R> trial, BiPredicate<S, R> agrees) {
    ExecutorService workers =
        Executors.newFixedThreadPool(jobs, task -> new Thread(null, task, "compare", STACK_BYTES));
    try {
      List<Future<R>> results =
          specs.stream().map(spec -> workers.submit(() -> trial.apply(spec))).toList();
      for (int i = 0; i < specs.size(); i++) {
        if (!agrees.test(specs.get(i), Futures.getUnchecked(results.get(i))) && failFast) {
          break;
        }
      }
    } finally {
      workers.shutdownNow();
    }
  }
}

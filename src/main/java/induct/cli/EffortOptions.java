package induct.cli;

import static induct.command.Misuse.misuse;

import induct.api.Check;
import induct.api.Infer;
import induct.api.Share;
import induct.host.Build;
import induct.host.Threads;
import induct.verify.ProofStore;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to run the check: budgets, cache, shards and extra analyses. */
final class EffortOptions {
  private static final double LONGEST_TIMEOUT_SECONDS = 1_000_000;
  private static final int MOST_JOBS = 1024;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "The budget of one obligation (default: 30).")
  private @Nullable Double timeout;

  @Option(
      names = "--budget",
      paramLabel = "SECONDS",
      description = "End the whole run by then, and report what is known.")
  private @Nullable Double budget;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "How many obligations to work on at a time (default: one for each processor).")
  private @Nullable Integer jobs;

  @Option(names = "--no-cache", description = "Neither read nor write the proof cache.")
  private boolean noCache;

  @Option(names = "--watch", description = "Check again whenever a file of the spec is saved.")
  private boolean watch;

  @Option(
      names = "--shard",
      paramLabel = "K/N",
      description = "Settle only the K-th of N parts of the obligations, for 'induct merge'.")
  private @Nullable String shard;

  @Option(
      names = "--explain",
      description =
          "Find out whether failures are reachable, what is established, and what each proof uses.")
  private boolean explain;

  @Option(
      names = "--types",
      description =
          "Infer a type for each variable that lacks one, and prove it with the invariant.")
  private boolean types;

  @Option(names = "--recheck", description = "Have cvc5 confirm each proof.")
  private boolean recheck;

  boolean watches() {
    return watch;
  }

  boolean isSharded() {
    return shard != null;
  }

  /** Gives a search the budget, the jobs and the cache. */
  void limit(Infer infer) {
    Optional.ofNullable(budget).map(given -> time("--budget", given)).ifPresent(infer::budget);
    Optional.ofNullable(jobs).map(EffortOptions::workers).ifPresent(infer::jobs);
    cache(false).ifPresent(infer::cache);
  }

  /**
   * Sets up any number of checks, which then share their proofs.
   *
   * @param repeated whether there will be several, so that even without the cache they should
   */
  Consumer<Check> settings(boolean repeated) {
    Optional<Duration> forOne = Optional.ofNullable(timeout).map(given -> time("--timeout", given));
    Optional<Duration> forAll = Optional.ofNullable(budget).map(given -> time("--budget", given));
    Optional<Integer> workers = Optional.ofNullable(jobs).map(EffortOptions::workers);
    Optional<Share> share = Optional.ofNullable(shard).map(EffortOptions::share);
    if (share.isPresent() && explain) {
      throw misuse(
          "--explain cannot be combined with --shard",
          "An explanation needs every obligation: run it without --shard.");
    }
    if (share.isPresent() && types) {
      throw misuse(
          "--types cannot be combined with --shard",
          "Add the types that 'induct infer --types' prints to the module, and shard that.");
    }
    Optional<ProofStore> cache = cache(repeated);
    return check -> {
      forOne.ifPresent(check::timeout);
      forAll.ifPresent(check::budget);
      workers.ifPresent(check::jobs);
      share.ifPresent(check::shard);
      cache.ifPresent(check::cache);
      check.explain(explain).recheck(recheck).types(types);
    };
  }

  private Optional<ProofStore> cache(boolean repeated) {
    if (!noCache) {
      // Every key holds the identity, which can be worked out while the modules are read.
      Threads.start("identity", Build::identity);
      return Optional.of(ProofStore.ofUser());
    }
    return repeated ? Optional.of(ProofStore.inMemory()) : Optional.empty();
  }

  static Duration time(String option, double seconds) {
    if (seconds > 0) {
      return Duration.ofMillis((long) Math.ceil(Math.min(seconds, LONGEST_TIMEOUT_SECONDS) * 1000));
    }
    throw misuse(option + " must be a positive number", "Give seconds, as in " + option + " 2.5.");
  }

  static int workers(int jobs) {
    if (jobs < 1 || jobs > MOST_JOBS) {
      throw misuse("--jobs must be from 1 to " + MOST_JOBS, "Leave it out to use every processor.");
    }
    return jobs;
  }

  private static Share share(String text) {
    Matcher parts = Pattern.compile("([0-9]{1,9})/([0-9]{1,9})").matcher(text);
    if (parts.matches()) {
      int index = Integer.parseInt(parts.group(1));
      int count = Integer.parseInt(parts.group(2));
      if (1 <= index && index <= count) {
        return new Share(index, count);
      }
    }
    throw misuse("there is no shard " + text, "Give K/N with K from 1 to N, as in --shard 2/4.");
  }
}

package induct.testing;

import induct.host.Cancellation;
import induct.spec.Matrix;
import induct.spec.Obligation;
import induct.verify.Options;
import induct.verify.Outcome;
import induct.verify.ProofStore;
import induct.verify.Verification;
import induct.verify.Verifier;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Runs the verifier with one option or another, and reads its results by name. */
public record Verifying(
    Duration timeout,
    int jobs,
    Optional<ProofStore> cache,
    Optional<Path> smtFolder,
    boolean recheck,
    boolean support) {
  /** So long that the load of the machine does not decide a test. */
  public static final Duration AMPLE = Duration.ofMinutes(2);

  public static final Verifying DEFAULT =
      new Verifying(AMPLE, 2, Optional.empty(), Optional.empty(), false, false);

  public Verifying withTimeout(Duration time) {
    return new Verifying(time, jobs, cache, smtFolder, recheck, support);
  }

  public Verifying withJobs(int count) {
    return new Verifying(timeout, count, cache, smtFolder, recheck, support);
  }

  public Verifying withCache(ProofStore store) {
    return new Verifying(timeout, jobs, Optional.of(store), smtFolder, recheck, support);
  }

  public Verifying withSmtFolder(Path folder) {
    return new Verifying(timeout, jobs, cache, Optional.of(folder), recheck, support);
  }

  public Verifying withRecheck() {
    return new Verifying(timeout, jobs, cache, smtFolder, true, support);
  }

  public Verifying withSupport() {
    return new Verifying(timeout, jobs, cache, smtFolder, recheck, true);
  }

  public Options options() {
    return new Options(timeout, jobs, cache, smtFolder, recheck, support, obligation -> true);
  }

  public Verification run(Matrix matrix) {
    return Verifier.of(matrix, options()).run(result -> {}, new Cancellation());
  }

  /** The outcomes in order, under names such as {@code Init Small} and {@code Step Small}. */
  public static Map<String, Outcome> outcomes(Verification verification) {
    Map<String, Outcome> outcomes = new LinkedHashMap<>();
    verification
        .results()
        .forEach(result -> outcomes.put(name(result.obligation()), result.outcome()));
    return outcomes;
  }

  /** For each obligation without a proof, {@code refuted} or the reason why it is open. */
  public static Map<String, String> unproved(Verification verification) {
    Map<String, String> unproved = new LinkedHashMap<>();
    outcomes(verification)
        .forEach(
            (name, outcome) -> {
              if (!(outcome instanceof Outcome.Proved)) {
                unproved.put(
                    name, outcome instanceof Outcome.Unknown open ? open.reason() : "refuted");
              }
            });
    return unproved;
  }

  private static String name(Obligation obligation) {
    String column = obligation instanceof Obligation.Initiation ? "Init" : "=>";
    return (obligation instanceof Obligation.Consecution step ? step.action().name() : column)
        + " "
        + obligation.conjunct().name();
  }
}

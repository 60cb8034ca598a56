package induct.verify;

import induct.spec.Obligation;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * How to verify.
 *
 * @param timeout the budget of one obligation
 * @param cache where proofs are remembered; empty to prove everything anew
 * @param smtFolder where to write each obligation as SMT-LIB
 * @param recheck whether cvc5 is to confirm each proof
 * @param support whether to find out which conjuncts each proof needs
 * @param selected the obligations to settle; the others get no result
 */
public record Options(
    Duration timeout,
    int jobs,
    Optional<ProofStore> cache,
    Optional<Path> smtFolder,
    boolean recheck,
    boolean support,
    Predicate<Obligation> selected) {

  public Options selecting(Predicate<Obligation> others) {
    return new Options(timeout, jobs, cache, smtFolder, recheck, support, others);
  }

  public static Options defaults() {
    return new Options(
        Duration.ofSeconds(30),
        Runtime.getRuntime().availableProcessors(),
        Optional.empty(),
        Optional.empty(),
        false,
        false,
        obligation -> true);
  }
}

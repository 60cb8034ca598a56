package induct.verify;

import induct.spec.Conjunct;
import induct.spec.Matrix;
import induct.spec.Obligation;
import induct.spec.Warning;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * What is known about a claim.
 *
 * @param results in the order of the matrix's obligations
 * @param vacuity why no behaviour satisfies the specification, if none does
 * @param warnings those of the claim, then those found here
 * @param encoding the time spent on encoding, summed over the threads
 * @param solving the time spent in solvers, summed over the threads
 */
public record Verification(
    Matrix matrix,
    List<Result> results,
    Optional<String> vacuity,
    List<Warning> warnings,
    Duration encoding,
    Duration solving) {

  /** Proved only when every obligation of the matrix has a result and that is a proof. */
  public Verdict verdict() {
    if (results.stream().anyMatch(result -> result.outcome() instanceof Outcome.Refuted)) {
      return Verdict.REFUTED;
    } else if (vacuity.isPresent()) {
      return Verdict.VACUOUS;
    }
    boolean complete = results.size() == matrix.obligations().size();
    return complete
            && results.stream().allMatch(result -> result.outcome() instanceof Outcome.Proved)
        ? Verdict.PROVED
        : Verdict.UNKNOWN;
  }

  /**
   * The conjuncts that hold in every reachable state or step: no proof of theirs leans on an open
   * one.
   */
  public Set<Conjunct> established() {
    Map<Conjunct, List<Outcome.Proved>> proofs = new HashMap<>();
    Set<Obligation> open = new HashSet<>(matrix.obligations());
    for (Result result : results) {
      if (result.outcome() instanceof Outcome.Proved proof) {
        open.remove(result.obligation());
        proofs
            .computeIfAbsent(result.obligation().conjunct(), conjunct -> new ArrayList<>())
            .add(proof);
      }
    }
    Function<Conjunct, List<Outcome.Proved>> proofsOf =
        conjunct -> proofs.getOrDefault(conjunct, List.of());
    Set<Conjunct> established =
        new LinkedHashSet<>(matrix.claim().lemma().isEmpty() ? matrix.goals() : List.of());
    open.forEach(obligation -> established.remove(obligation.conjunct()));
    boolean shrunk = true;
    while (shrunk) {
      Set<Conjunct> before = Set.copyOf(established);
      shrunk =
          established.removeIf(
              conjunct ->
                  proofsOf.apply(conjunct).stream()
                      .anyMatch(proof -> !before.containsAll(proof.support())));
    }
    return new LinkedHashSet<>(matrix.withWholeProperties(established));
  }
}

package induct.explain;

import induct.host.Cancellation;
import induct.spec.Conjunct;
import induct.spec.Matrix;
import induct.spec.Obligation;
import induct.verify.Options;
import induct.verify.Outcome;
import induct.verify.Verification;
import induct.verify.Verifier;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The outcomes of the obligations for a subset of the invariant's conjuncts. */
record Proofs(Matrix matrix, Map<Obligation, Outcome> outcomes) {

  static Proofs of(Verification verification) {
    Map<Obligation, Outcome> outcomes = new LinkedHashMap<>();
    verification.results().forEach(result -> outcomes.put(result.obligation(), result.outcome()));
    return new Proofs(verification.matrix(), outcomes);
  }

  /** The conjuncts that have an obligation with such an outcome. */
  Set<Conjunct> with(Class<? extends Outcome> kind) {
    return outcomes.entrySet().stream()
        .filter(entry -> kind.isInstance(entry.getValue()))
        .map(entry -> entry.getKey().conjunct())
        .collect(Collectors.toSet());
  }

  boolean isProved(Obligation obligation) {
    return outcomes.get(obligation) instanceof Outcome.Proved;
  }

  boolean isComplete() {
    return matrix.obligations().stream().allMatch(this::isProved);
  }

  /** For each conjunct with a proof, the other conjuncts that its proofs use. */
  Map<Conjunct, List<Conjunct>> support() {
    Map<Conjunct, Set<Conjunct>> used = new HashMap<>();
    outcomes.forEach(
        (obligation, outcome) -> {
          if (outcome instanceof Outcome.Proved proof) {
            used.computeIfAbsent(obligation.conjunct(), absent -> new HashSet<>())
                .addAll(proof.support());
          }
        });
    List<Conjunct> all = matrix.goals();
    Map<Conjunct, List<Conjunct>> support = new LinkedHashMap<>();
    for (Conjunct user : all) {
      Optional.ofNullable(used.get(user))
          .ifPresent(
              others ->
                  support.put(
                      user,
                      all.stream()
                          .filter(other -> !other.equals(user) && others.contains(other))
                          .toList()));
    }
    return support;
  }

  /** Drops conjuncts, and with them the outcomes that they may have been needed for. */
  Proofs without(Set<Conjunct> dropped) {
    Matrix smaller = matrix.without(dropped);
    Map<Obligation, Outcome> kept = new LinkedHashMap<>(outcomes);
    kept.entrySet()
        .removeIf(
            entry ->
                dropped.contains(entry.getKey().conjunct())
                    || !(entry.getValue() instanceof Outcome.Proved proof
                        && Collections.disjoint(proof.support(), dropped)));
    return new Proofs(smaller, kept);
  }

  /**
   * Verifies the obligations that have no proof.
   *
   * @param giveUp whether to stop at the first that is not proved
   */
  Proofs completed(Options options, boolean giveUp, Cancellation cancellation) {
    if (isComplete() || cancellation.isCancelled()) {
      return this;
    }
    // An implied conjunct uses those before it as lemmas, so they are verified together.
    Predicate<Obligation> implied = obligation -> matrix.implied().contains(obligation.conjunct());
    Predicate<Obligation> open = obligation -> !isProved(obligation);
    Predicate<Obligation> selected =
        matrix.obligations().stream().anyMatch(open.and(implied)) ? open.or(implied) : open;
    Cancellation stop = cancellation.child();
    Verification rest =
        Verifier.of(
                matrix,
                new Options(
                    options.timeout(),
                    options.jobs(),
                    Optional.empty(),
                    Optional.empty(),
                    false,
                    true,
                    selected))
            .withoutWarnings()
            .run(
                result -> {
                  if (giveUp && !(result.outcome() instanceof Outcome.Proved)) {
                    stop.cancel();
                  }
                },
                stop);
    Map<Obligation, Outcome> all = new LinkedHashMap<>(outcomes);
    all.putAll(of(rest).outcomes);
    return new Proofs(matrix, all);
  }
}

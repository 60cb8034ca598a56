package induct.explain;

import com.google.common.util.concurrent.Uninterruptibles;
import induct.host.Threads;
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
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The outcomes of the obligations for a subset of the invariant's conjuncts. */
record Proofs(Matrix matrix, Map<Obligation, Outcome> outcomes) {
  private static final long POLL_MILLIS = 20;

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

  List<Conjunct> conjuncts() {
    return Stream.concat(matrix.invariant().stream(), matrix.implied().stream()).toList();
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
    List<Conjunct> all = conjuncts();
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
    Matrix smaller =
        new Matrix(
            matrix.claim(),
            matrix.actions(),
            matrix.invariant().stream().filter(conjunct -> !dropped.contains(conjunct)).toList(),
            matrix.implied().stream().filter(conjunct -> !dropped.contains(conjunct)).toList());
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
  Proofs completed(Options options, boolean giveUp, BooleanSupplier stop) {
    if (isComplete() || stop.getAsBoolean()) {
      return this;
    }
    // An implication uses those before it as lemmas, so they are verified together.
    boolean implications =
        matrix.implied().stream()
            .anyMatch(conjunct -> !isProved(new Obligation.Implication(conjunct)));
    Verifier verifier =
        Verifier.of(
            matrix,
            new Options(
                options.timeout(),
                options.jobs(),
                Optional.empty(),
                Optional.empty(),
                false,
                true,
                obligation ->
                    !isProved(obligation)
                        || (implications && obligation instanceof Obligation.Implication)));
    CountDownLatch finished = new CountDownLatch(1);
    Threads.start(
        "explain-watch",
        () -> {
          while (!Uninterruptibles.awaitUninterruptibly(
              finished, POLL_MILLIS, TimeUnit.MILLISECONDS)) {
            if (stop.getAsBoolean()) {
              verifier.cancel();
            }
          }
        });
    try {
      Map<Obligation, Outcome> all = new LinkedHashMap<>(outcomes);
      all.putAll(
          of(verifier.run(
                  result -> {
                    if (giveUp && !(result.outcome() instanceof Outcome.Proved)) {
                      verifier.cancel();
                    }
                  }))
              .outcomes);
      return new Proofs(matrix, all);
    } finally {
      finished.countDown();
    }
  }
}

package induct.explain;

import com.google.common.collect.Lists;
import com.google.common.graph.Traverser;
import induct.host.Cancellation;
import induct.spec.Conjunct;
import induct.spec.Matrix;
import induct.verify.Options;
import induct.verify.Outcome;
import induct.verify.Verification;
import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the subsets of an invariant that matter: the largest inductive one, and a small one. */
final class Subsets {
  /** A conjunct counts as needed if a proof without it takes longer than this. */
  private static final Duration TRIAL = Duration.ofSeconds(3);

  private final Options options;
  private final Cancellation cancellation;

  Subsets(Options options, Cancellation cancellation) {
    this.options = options;
    this.cancellation = cancellation;
  }

  /**
   * A refuted conjunct is in no inductive subset, as its counterexample holds for all of them. An
   * open one is dropped only when nothing else is left to drop.
   */
  Optional<Proofs> largestInductive(Verification verification) {
    Proofs proofs = Proofs.of(verification);
    while (!proofs.isComplete()) {
      Set<Conjunct> failed = proofs.with(Outcome.Refuted.class);
      failed = failed.isEmpty() ? proofs.with(Outcome.Unknown.class) : failed;
      if (failed.isEmpty() || cancellation.isCancelled()) {
        return Optional.empty();
      }
      proofs = proofs.without(failed).completed(options, false, cancellation);
    }
    return Optional.of(proofs);
  }

  /** Conjuncts without which a whole new verification proves the goal. The claim is proved. */
  List<Conjunct> unneeded(Verification verification, List<Conjunct> goal) {
    Cancellation late = cancellation.within(options.timeout());
    Options trial =
        new Options(
            Collections.min(List.of(TRIAL, options.timeout())),
            options.jobs(),
            Optional.empty(),
            Optional.empty(),
            false,
            true,
            options.selected());
    List<Conjunct> invariant = verification.matrix().invariant();
    Proofs proofs = onlySupporting(Proofs.of(verification), goal);
    for (Conjunct conjunct : Lists.reverse(invariant)) {
      if (!goal.contains(conjunct) && proofs.matrix().invariant().contains(conjunct)) {
        Proofs smaller = proofs.without(Set.of(conjunct)).completed(trial, true, late);
        proofs = smaller.isComplete() ? onlySupporting(smaller, goal) : proofs;
      }
    }
    Matrix rest = proofs.matrix();
    List<Conjunct> unneeded =
        invariant.stream().filter(conjunct -> !rest.invariant().contains(conjunct)).toList();
    boolean confirmed =
        !unneeded.isEmpty()
            && new Proofs(rest, Map.of()).completed(options, true, cancellation).isComplete();
    return confirmed ? unneeded : List.of();
  }

  /** Keeps what the goal reaches in the support graph. */
  private static Proofs onlySupporting(Proofs proofs, List<Conjunct> goal) {
    Map<Conjunct, List<Conjunct>> support = proofs.support();
    Set<Conjunct> unreached = new HashSet<>(proofs.matrix().invariant());
    Traverser.<Conjunct>forGraph(conjunct -> support.getOrDefault(conjunct, List.of()))
        .breadthFirst(goal)
        .forEach(unreached::remove);
    return proofs.without(unreached);
  }
}

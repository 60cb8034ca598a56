package induct.infer.lemmas;

import induct.spec.Usage;
import induct.spec.Variable;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What the search tries, in turn, when the prover can neither prove nor refute its candidates. */
final class Remedies {
  /** Other lemmas are often easier, so this many are replaced for each wait for the prover. */
  private static final int REPLACEMENTS_PER_WAIT = 3;

  private enum Remedy {
    OFFER_SIMPLE_FACTS,
    CHECK_LARGER_INSTANCES,
    WAIT_FOR_PROVER,
    REPLACE_LEMMA
  }

  private final Candidates candidates;
  private final Samples samples;
  private final Usage.Finder usages;
  private final Runnable checkLargerInstances;
  private final Deque<Remedy> queue =
      new ArrayDeque<>(
          List.of(
              Remedy.OFFER_SIMPLE_FACTS, Remedy.CHECK_LARGER_INSTANCES, Remedy.WAIT_FOR_PROVER));

  Remedies(
      Candidates candidates, Samples samples, Usage.Finder usages, Runnable checkLargerInstances) {
    this.candidates = candidates;
    this.samples = samples;
    this.usages = usages;
    this.checkLargerInstances = checkLargerInstances;
  }

  /** While there is a next remedy, the prover need only try briefly. */
  boolean hasNext() {
    return !queue.isEmpty();
  }

  /** False if it is a lemma's turn to be replaced, and none is left. */
  boolean applyNext(List<Candidate> undecided) {
    if (queue.isEmpty()) {
      queue.addAll(Collections.nCopies(REPLACEMENTS_PER_WAIT, Remedy.REPLACE_LEMMA));
    }
    switch (queue.remove()) {
      case OFFER_SIMPLE_FACTS -> offerSimpleFacts(undecided);
      case CHECK_LARGER_INSTANCES -> checkLargerInstances.run();
      case WAIT_FOR_PROVER -> {} // The queue is now empty, so the next attempt gets its full time.
      case REPLACE_LEMMA -> {
        return Candidates.heaviest(undecided.stream()).map(candidates::giveUp).orElse(false);
      }
    }
    return true;
  }

  /** Retracts those of the candidates that were only offered, and says whether there were any. */
  boolean withdrawOffers(List<Candidate> unproved) {
    List<Candidate> offered =
        unproved.stream().filter(each -> each.origin == Candidate.Origin.OFFERED).toList();
    offered.forEach(candidates::retract);
    return !offered.isEmpty();
  }

  /** A proof may need a simple fact that no counterexample on a small instance asks for. */
  private void offerSimpleFacts(List<Candidate> undecided) {
    Set<Variable> read = new HashSet<>();
    undecided.forEach(each -> read.addAll(usages.of(each.formula).variables()));
    for (Cube cube :
        SimpleFacts.of(
            samples.table(),
            samples.atoms(),
            fact -> !Collections.disjoint(read, usages.of(fact.lemma()).variables()))) {
      Optional<Candidate> known = candidates.withCube(cube);
      if (!candidates.isBanned(cube) && known.filter(candidates.needed()::contains).isEmpty()) {
        known.ifPresent(candidates::retract);
        Candidate fact = candidates.add(new Candidate(Candidate.Origin.OFFERED, cube));
        undecided.forEach(user -> user.neededByProver.add(fact));
      }
    }
  }
}

package induct.explain;

import induct.eval.Value;
import induct.finite.Reading;
import induct.finite.Stage;
import induct.host.Cancellation;
import induct.refute.Counterexample;
import induct.refute.Trace;
import induct.spec.Claim;
import induct.spec.Constant;
import induct.spec.Matrix;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Decides between a false invariant and a weak one, as far as small instances can: state by state
 * on the counterexample's instance and its neighbours, and with the solver where that falls short.
 */
final class ViolationSearch {
  private static final List<Integer> NEIGHBOURS = List.of(2, 3);

  /** The states that one search visits, times the actions that it tries in each. */
  private static final int MAX_WORK = 120_000;

  private static final int MIN_ACTIONS = 6;

  /** Each search gets this share of the timeout, as a backstop. */
  private static final int SHARES = 3;

  /** With the configured facts assumed: constants that contradict them show nothing to be false. */
  private final Matrix matrix;

  /** For the counterexample's constants, which may have strings for the configured model values. */
  private final Matrix own;

  private final Counterexample counterexample;
  private final Duration share;
  private final Cancellation cancellation;
  private final List<Explanation.Coverage> searched = new ArrayList<>();

  ViolationSearch(
      Matrix matrix, Counterexample counterexample, Duration timeout, Cancellation cancellation) {
    Claim claim = matrix.claim();
    this.matrix =
        new Matrix(
            claim.assuming(claim.unassumedFacts()),
            matrix.actions(),
            matrix.invariant(),
            matrix.implied(),
            matrix.properties());
    this.own = counterexample.missingAssumptions().isEmpty() ? matrix : this.matrix;
    this.counterexample = counterexample;
    this.share = timeout.dividedBy(SHARES);
    this.cancellation = cancellation;
  }

  Explanation.Reachability run() {
    return explicit()
        .or(this::symbolic)
        .<Explanation.Reachability>map(Explanation.Violated::new)
        .orElseGet(() -> new Explanation.NotReached(List.copyOf(searched)));
  }

  private Optional<Trace> explicit() {
    Set<Map<Constant, Value>> done = new HashSet<>();
    Map<Constant, Value> given = SampleInstances.of(matrix.claim(), counterexample);
    done.add(given);
    Optional<Trace> trace = explore(own, given);
    for (int size : NEIGHBOURS) {
      trace =
          trace.or(
              () ->
                  SampleInstances.ofSize(matrix, size, cancellation.within(share))
                      .filter(done::add)
                      .flatMap(constants -> explore(matrix, constants)));
    }
    return trace;
  }

  private Optional<Trace> explore(Matrix matrix, Map<Constant, Value> constants) {

    Exploration exploration = new Exploration(matrix, constants);
    Optional<Trace> trace =
        exploration.run(
            MAX_WORK / Math.max(MIN_ACTIONS, matrix.actions().size()), cancellation.within(share));
    exploration.coverage().ifPresent(searched::add);
    return trace;
  }

  /** The solver also tries large integers, and other values for what TLA+ leaves open. */
  private Optional<Trace> symbolic() {
    if (counterexample.unspecified().isEmpty()
        && !searched.isEmpty()
        && searched.stream().allMatch(Explanation.Coverage::exhaustive)) {
      return Optional.empty();
    }
    Optional<Trace> near =
        new BoundedModelCheck(own, cancellation.within(share))
            .search(() -> SampleInstances.around(matrix.claim(), counterexample))
            .trace();
    if (near.isPresent() || matrix.claim().constants().isEmpty()) {
      return near;
    }
    int size = Collections.max(NEIGHBOURS);
    BoundedModelCheck.Reach reach =
        new BoundedModelCheck(matrix, cancellation.within(share))
            .search(() -> new Stage(Reading.NATURAL, size));
    if (reach.steps() >= 0) {
      searched.add(
          new Explanation.Coverage("all instances up to size " + size, reach.steps(), 0, false));
    }
    return reach.trace();
  }
}

package induct.verify;

import induct.encode.core.Device;
import induct.spec.Conjunct;
import induct.spec.Matrix;
import induct.spec.Obligation;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What is known so far about one obligation. One worker at a time advances it. */
final class Cell {
  final Obligation obligation;

  /** The numbers of the branches that still need a proof; absent before the first look at them. */
  volatile Optional<Set<Integer>> openWays = Optional.empty();

  /** The conjuncts that the proofs of the other branches used. */
  final Set<Conjunct> support = ConcurrentHashMap.newKeySet();

  /** Filled only if the problems are to be exported or checked again. */
  final Evidence evidence = new Evidence();

  /** What the encodings behind the proof used. */
  final Set<Device> devices = ConcurrentHashMap.newKeySet();

  /** Why the last attempt at a proof failed. */
  String obstacle = "timeout";

  /** Whether there is no point in more attempts at a proof. */
  volatile boolean hopeless;

  boolean usedSolver;

  /** Whether the support must be what the proof needs, and not all that it was offered. */
  boolean needsCore;

  private final Consumer<Result> listener;
  private final AtomicLong nanos = new AtomicLong();
  private volatile Optional<Outcome> outcome = Optional.empty();

  Cell(Obligation obligation, Consumer<Result> listener) {
    this.obligation = obligation;
    this.listener = listener;
  }

  Conjunct conjunct() {
    return obligation.conjunct();
  }

  boolean isOpen() {
    return outcome.isEmpty();
  }

  Optional<Outcome.Proved> proof() {
    return outcome.filter(Outcome.Proved.class::isInstance).map(Outcome.Proved.class::cast);
  }

  boolean isRefuted() {
    return outcome.filter(Outcome.Refuted.class::isInstance).isPresent();
  }

  void spend(long nanoseconds) {
    nanos.addAndGet(nanoseconds);
  }

  Duration spent() {
    return Duration.ofNanos(nanos.get());
  }

  /** The first outcome stands, so a worker that was given up on cannot change the report. */
  synchronized void settle(Outcome settled) {
    if (isOpen()) {
      outcome = Optional.of(settled);
      listener.accept(result());
    }
  }

  void settleAsProved(Matrix matrix) {
    List<Conjunct> used =
        Stream.concat(matrix.invariant().stream(), matrix.implied().stream())
            .filter(support::contains)
            .toList();
    settle(
        new Outcome.Proved(
            usedSolver ? Outcome.Method.SOLVER : Outcome.Method.SIMPLIFICATION,
            used,
            Outcome.Recheck.NOT_ASKED));
  }

  synchronized void noteRecheck(Outcome.Recheck recheck) {
    outcome =
        proof()
            .<Outcome>map(proof -> new Outcome.Proved(proof.method(), proof.support(), recheck))
            .or(() -> outcome);
  }

  Result result() {
    return new Result(obligation, outcome.orElseThrow(), spent());
  }
}

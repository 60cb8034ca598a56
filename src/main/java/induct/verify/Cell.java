package induct.verify;

import induct.encode.core.Device;
import induct.prove.Certificate;
import induct.prove.ProofResult;
import induct.prove.Reason;
import induct.spec.Action;
import induct.spec.Conjunct;
import induct.spec.Matrix;
import induct.spec.Obligation;
import induct.spec.Sequent;
import induct.types.MissingType;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** One obligation of a run, and its outcome once it has one. One worker at a time advances it. */
final class Cell {
  private static final int DISPENSABLE_PARTS = 3;

  final Obligation obligation;
  final Sequent sequent;
  private final Matrix matrix;
  private final Consumer<Result> listener;
  private final AtomicLong nanos = new AtomicLong();
  private volatile Certificate certificate = Certificate.NONE;
  private volatile Set<Device> devices = Set.of();
  private volatile Optional<Outcome> outcome = Optional.empty();
  private volatile boolean untouched;
  private volatile boolean dispensable;
  private volatile boolean challenged;

  Cell(Matrix matrix, Obligation obligation, Consumer<Result> listener) {
    this.matrix = matrix;
    this.obligation = obligation;
    this.sequent = obligation.sequent(matrix);
    this.listener = listener;
  }

  Conjunct conjunct() {
    return obligation.conjunct();
  }

  /** Whether it speaks of one state alone, so that its proof is a lemma about every state. */
  boolean hasNoStep() {
    return sequent.premises().step().isEmpty();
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

  Certificate certificate() {
    return certificate;
  }

  /** What the encodings behind the proof used. */
  Set<Device> devices() {
    return devices;
  }

  boolean isDispensable() {
    return dispensable;
  }

  void noteDispensable() {
    dispensable = true;
  }

  /** What is left of its share of the timeout. */
  Duration timeLeft(Duration timeout) {
    return timeout.dividedBy(dispensable ? DISPENSABLE_PARTS : 1).minus(spent());
  }

  void spend(long nanoseconds) {
    nanos.addAndGet(nanoseconds);
  }

  Duration spent() {
    return Duration.ofNanos(nanos.get());
  }

  /** Takes the prover's latest result, which settles the obligation if it is a proof. */
  synchronized void accept(ProofResult result) {
    if (isOpen()) {
      certificate = result.certificate();
      if (result instanceof ProofResult.Proof proof) {
        devices = proof.devices();
        settle(
            new Outcome.Proved(
                proof.usedSolver() ? Outcome.Method.SOLVER : Outcome.Method.SIMPLIFICATION,
                matrix.conjuncts().stream().filter(proof.core()::contains).toList(),
                Outcome.Recheck.NOT_ASKED,
                sequent.goal().alternatives().stream()
                    .map(Action::name)
                    .filter(proof.implemented()::contains)
                    .toList()));
      }
    }
  }

  /** The conjunct is a hypothesis, and the action leaves its variables alone. */
  void settleAsUntouched() {
    untouched = true;
    settle(
        new Outcome.Proved(
            Outcome.Method.SIMPLIFICATION, List.of(conjunct()), Outcome.Recheck.NOT_ASKED));
  }

  /** The proof has been through the cross-examination. */
  void noteChallenged() {
    challenged = true;
  }

  /** Whether its proof is worth storing, and has had the challenge that it needs. */
  boolean isFitForCache() {
    return !untouched && (devices.isEmpty() || challenged);
  }

  /** The first outcome stands, so a worker that was given up on cannot change the report. */
  synchronized void settle(Outcome settled) {
    if (isOpen()) {
      outcome = Optional.of(settled);
      listener.accept(result());
    }
  }

  void giveUp(Reason reason) {
    settle(new Outcome.Unknown(reason, List.of()));
  }

  synchronized void noteRecheck(Outcome.Recheck recheck) {
    proof()
        .ifPresent(
            proof ->
                outcome =
                    Optional.of(
                        new Outcome.Proved(
                            proof.method(), proof.support(), recheck, proof.implemented())));
  }

  synchronized void noteMissingTypes(List<MissingType> types) {
    if (outcome.orElseThrow() instanceof Outcome.Refuted refuted) {
      outcome = Optional.of(new Outcome.Refuted(refuted.counterexample(), types));
    }
  }

  Result result() {
    return new Result(obligation, outcome.orElseThrow(), spent());
  }
}

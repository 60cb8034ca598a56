package induct.verify;

import induct.encode.core.Unencodable;
import induct.refute.Refuter;
import induct.solver.Deadline;
import induct.spec.Conjunct;
import induct.spec.Expr;
import induct.spec.Matrix;
import induct.spec.Named;
import induct.spec.Obligation;
import induct.spec.Span;
import induct.spec.Warning;
import induct.verify.Workers.Task;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * Finds out whether the specification has a behaviour at all. A witness shows that it has:
 * constants and an initial state that the evaluator confirms, which is a counterexample to {@code
 * Init => FALSE}. A proof of that formula shows that it has none, so that every invariant holds
 * vacuously.
 */
final class Vacuity {
  private static final Conjunct FALSE =
      new Conjunct("FALSE", "FALSE", new Expr.Bool(false, Span.NONE), Span.NONE);
  private static final Obligation NO_INITIAL_STATE = new Obligation.Initiation(FALSE);
  private static final Obligation NO_CONSTANTS = new Obligation.Implication(FALSE);

  /** For each attempt at a proof. There usually is none, so every attempt runs to its end. */
  private static final long EFFORT = 150_000;

  private final Run run;
  private final Optional<ProofCache> cache;
  private final Refuter.Search search;
  private volatile boolean witnessed;
  private volatile Optional<String> reason = Optional.empty();

  Vacuity(Run run, Optional<ProofCache> cache) {
    this.run = run;
    this.cache = cache;
    this.search = run.refuter.search(NO_INITIAL_STATE);
    this.witnessed = cache.filter(ProofCache::hasWitness).isPresent();
  }

  /**
   * Looks for a witness and then for a proof, with the effort of this round, unless one is known.
   */
  Task task(int round) {
    return new Task(() -> decide(round), failure -> {});
  }

  private void decide(int round) {
    if (witnessed || reason.isPresent()) {
      return;
    }
    Deadline deadline = Deadline.after(run.options.timeout());
    Duration share = deadline.remaining().dividedBy(2);
    witnessed = run.solving(share, () -> search.advance(round, share)).isPresent();
    if (witnessed) {
      cache.ifPresent(ProofCache::rememberWitness);
    } else if (isProved(NO_INITIAL_STATE, round, deadline)) {
      reason =
          Optional.of(
              "no state satisfies "
                  + run.matrix.claim().init().name()
                  + ", whatever the constants are");
      if (isProved(NO_CONSTANTS, round, deadline)) {
        reason = Optional.of("no values of the constants satisfy the assumptions");
      }
    }
  }

  private boolean isProved(Obligation obligation, int round, Deadline deadline) {
    Matrix withoutInvariant = new Matrix(run.matrix.claim(), List.of(), List.of(), List.of());
    Subject subject = run.encoding(() -> new Subject(withoutInvariant, obligation, run));
    try {
      return new Prover(run, subject, new Cell(obligation, result -> {}))
          .advance(round, EFFORT, List.of(), deadline);
    } catch (Unencodable e) {
      return false;
    } finally {
      subject.release();
    }
  }

  /** Why there is no behaviour, if that is proved. */
  Optional<String> reason() {
    return reason;
  }

  /** What to say beside a proof, if there is no witness. */
  Optional<Warning> warning() {
    Named init = run.matrix.claim().init();
    return witnessed
        ? Optional.empty()
        : Optional.of(
            new Warning(
                Optional.of(init.span()),
                "no constants and state were found that satisfy the assumptions and "
                    + init.name()
                    + "; if there are none, the proof is vacuous"));
  }
}

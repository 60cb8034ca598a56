package induct.verify;

import induct.host.Cancellation;
import induct.prove.ProofResult;
import induct.prove.ProofSession;
import induct.refute.Refuter;
import induct.spec.Conjunct;
import induct.spec.Expr;
import induct.spec.Goal;
import induct.spec.Named;
import induct.spec.Premises;
import induct.spec.Sequent;
import induct.spec.Span;
import induct.spec.Warning;
import induct.verify.Workers.Task;
import java.util.List;
import java.util.Optional;

/**
 * Finds out whether the specification has a behaviour at all. A witness shows that it has:
 * constants and an initial state that the evaluator confirms, which is a counterexample to {@code
 * Init => FALSE}. A proof of that formula shows that it has none, so that every invariant holds
 * vacuously.
 */
final class Vacuity {
  private static final Goal FALSE =
      new Goal(new Conjunct("FALSE", "FALSE", new Expr.Bool(false, Span.NONE), Span.NONE), false);

  /** For each attempt at a proof. There usually is none, so every attempt runs to its end. */
  private static final long EFFORT = 150_000;

  private final Run run;
  private final Optional<ProofCache> cache;
  private final Premises initial;
  private final Refuter.Search search;
  private volatile boolean witnessed;
  private volatile Optional<String> reason = Optional.empty();

  Vacuity(Run run, Optional<ProofCache> cache) {
    this.run = run;
    this.cache = cache;
    this.initial = Premises.ofInit(run.matrix.claim().init());
    this.search = run.refuter.search(new Sequent(initial, FALSE));
    this.witnessed = cache.filter(ProofCache::hasWitness).isPresent();
  }

  /**
   * Looks for a witness and then for a proof, with the effort of this round, unless one is known.
   */
  Task task(int round) {
    return new Task(() -> decide(round), failure -> {});
  }

  private void decide(int round) {
    if (!isOpen()) {
      return;
    }
    Cancellation deadline = run.cancellation.within(run.options.timeout());
    Cancellation share = deadline.within(deadline.remaining().dividedBy(2));
    witnessed = run.solving(share.remaining(), () -> search.advance(round, share)).isPresent();
    if (witnessed) {
      cache.ifPresent(ProofCache::rememberWitness);
    } else if (isContradictory(initial, round, deadline)) {
      reason =
          Optional.of(
              "no state satisfies "
                  + run.matrix.claim().init().name()
                  + ", whatever the constants are");
      if (isContradictory(Premises.ofState(List.of()), round, deadline)) {
        reason = Optional.of("no values of the constants satisfy the assumptions");
      }
    }
  }

  private boolean isContradictory(Premises premises, int round, Cancellation deadline) {
    try (ProofSession session = run.prover.open(premises, run.wantsCores())) {
      return session.advance(FALSE, round, EFFORT, List.of(), deadline)
          instanceof ProofResult.Proof;
    }
  }

  /** Whether there is neither a witness nor a proof. */
  boolean isOpen() {
    return !witnessed && reason.isEmpty();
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

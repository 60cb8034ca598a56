package induct.verify;

import com.google.common.base.Suppliers;
import induct.encode.core.Device;
import induct.host.Cancellation;
import induct.prove.ProofResult;
import induct.prove.ProofResult.Proof;
import induct.prove.ProofSession;
import induct.spec.Conjunct;
import induct.spec.Goal;
import induct.spec.Premises;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Tries to prove a conjunct of the invariant, once, from the conjuncts before it. The implication
 * holds in every state, so the conjunct holds after each step after which those of the core do.
 */
final class Derivation {
  private static final int LAST_ROUND = 2;

  private final Conjunct conjunct;
  private final Supplier<ProofSession> session;
  private volatile Optional<Proof> proof = Optional.empty();
  private volatile boolean over;
  private final Aftermath.Account account;

  Derivation(Run run, Conjunct conjunct) {
    this.account = run.aftermath.open(run.options.timeout());

    this.conjunct = conjunct;

    List<Conjunct> earlier =
        run.matrix.invariant().subList(0, run.matrix.invariant().indexOf(conjunct));
    this.session = Suppliers.memoize(() -> run.prover.open(Premises.ofState(earlier), true));
  }

  boolean isWorthARound(int round) {
    return !over && round <= LAST_ROUND;
  }

  Workers.Task task(int round) {
    return new Workers.Task(() -> play(round), reason -> over = true);
  }

  private void play(int round) {
    long start = System.nanoTime();
    Cancellation turn = account.turn();
    if (turn.isCancelled()) {
      over = true;
      return;
    }
    ProofResult result =
        session
            .get()
            .advance(new Goal(conjunct, false), round, ProofSession.effort(round), List.of(), turn);
    account.spend(System.nanoTime() - start);
    if (result instanceof Proof found) {
      proof = Optional.of(found);
    }
    over |= !(result instanceof ProofResult.Open open) || open.hopeless() || turn.isCancelled();
    if (!isWorthARound(round + 1)) {
      session.get().close();
    }
  }

  /** Settles the conjunct's obligation in the column, if all of the core is proved there. */
  void applyTo(Column column) {
    if (proof.isEmpty()) {
      return;
    }
    Set<Conjunct> core = new HashSet<>();
    Set<Device> devices = new HashSet<>(proof.get().devices());
    for (Conjunct used : proof.get().core()) {
      Optional<Cell> premise = column.cell(used).filter(cell -> cell.proof().isPresent());
      if (premise.isEmpty()) {
        return;
      }
      core.addAll(premise.get().proof().orElseThrow().support());
      devices.addAll(premise.get().devices());
    }
    column
        .cell(conjunct)
        .ifPresent(
            cell ->
                cell.accept(new Proof(core, true, devices, proof.get().certificate(), Set.of())));
  }
}

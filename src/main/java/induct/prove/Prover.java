package induct.prove;

import induct.host.Cancellation;
import induct.solver.Solver;
import induct.spec.Claim;
import induct.spec.Premises;
import java.time.Duration;
import java.util.function.Supplier;

/**
 * What the proof sessions of one claim share. Any thread may use it.
 *
 * @param timeout for the first pass on one goal; one formula may take a part of it to be encoded
 * @param certifies whether results keep their {@link Certificate}
 * @param cancellation closes every session
 */
public record Prover(
    Claim claim,
    Duration timeout,
    boolean certifies,
    Solver cvc5,
    Supervisor supervisor,
    Cancellation cancellation) {

  /** Runs the costly steps of a proof, so that it can time them and notice one that overruns. */
  public interface Supervisor {
    <T> T encoding(Supplier<T> work);

    /** The work is a solver that has been told to stop within the limit. */
    <T> T solving(Duration limit, Supplier<T> work);
  }

  /**
   * Encodes the premises. One that has no encoding is left out, which is sound.
   *
   * @param cores whether to find out which hypotheses each proof needs, which costs some time
   */
  public ProofSession open(Premises premises, boolean cores) {
    return supervisor.encoding(() -> new ProofSession(this, premises, cores, false));
  }

  /**
   * The same, with the subsets of written-out sets taken member by member. That suits a spec whose
   * sizes are fixed, and which counts such subsets.
   */
  public ProofSession openUnrolled(Premises premises, boolean cores) {
    return supervisor.encoding(() -> new ProofSession(this, premises, cores, true));
  }
}

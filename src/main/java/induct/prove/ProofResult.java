package induct.prove;

import induct.encode.core.Device;
import induct.spec.Conjunct;
import java.util.Set;

/** Where the proof of one goal stands. */
public sealed interface ProofResult {
  Certificate certificate();

  /**
   * The premises imply the goal.
   *
   * @param core hypotheses that suffice: those in the solver's unsatisfiable cores if the session
   *     tracks them, and otherwise all that were offered
   * @param devices what the encodings behind the proof used
   * @param implemented the names of the goal's alternatives that the proof needs, if it has any
   */
  record Proof(
      Set<Conjunct> core,
      boolean usedSolver,
      Set<Device> devices,
      Certificate certificate,
      Set<String> implemented)
      implements ProofResult {}

  /**
   * There is no proof yet. That says nothing of whether the goal holds.
   *
   * @param hopeless whether there is no point in more attempts
   * @param cases how many cases of the goal are left; 0 before the first round has split it
   */
  record Open(Reason reason, boolean hopeless, int cases, Certificate certificate)
      implements ProofResult {}
}

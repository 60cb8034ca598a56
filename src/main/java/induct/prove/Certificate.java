package induct.prove;

import induct.logic.Term;
import java.util.List;

/**
 * The first-order problems behind a goal, which holds if they are all unsatisfiable. They are kept
 * only if the {@link Prover} asks for that.
 *
 * @param cases those of the proof or, without one, one for each branch of the step
 * @param sideConditions those whose answers the encoder built into the cases
 * @param byCvc5 whether cvc5 found a part of the proof, and so is no second opinion on it
 */
public record Certificate(List<List<Term>> cases, List<List<Term>> sideConditions, boolean byCvc5) {
  /** For a goal without an encoding: the empty problem, which is satisfiable. */
  public static final Certificate NONE = new Certificate(List.of(List.of()), List.of(), false);
}

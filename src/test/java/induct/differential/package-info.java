/**
 * Random small specs, on which TLC decides every obligation exhaustively and the prover, the
 * counterexample search and the evaluator must agree with it.
 */
@NullMarked
package induct.differential;

import org.jspecify.annotations.NullMarked;

/**
 * Random small specs, on which TLC decides every obligation exhaustively and the prover, the
 * counterexample search and the evaluator must agree with it; and mutants of real specs, on which
 * the search must not refute what the prover proves.
 */
@NullMarked
package induct.differential;

import org.jspecify.annotations.NullMarked;

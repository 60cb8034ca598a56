/**
 * Turns TLA+ formulas into first-order formulas by symbolic evaluation.
 *
 * <p>A {@link induct.encode.SymbolicState} takes the hypotheses of an obligation and gives terms
 * for them and for goals; a {@link induct.encode.Theory} gives the axioms of the symbols in those
 * terms. The contract: for all values that satisfy the hypotheses, the symbols have a meaning under
 * which every axiom is true and each term is true exactly when its TLA+ formula is.
 */
@NullMarked
package induct.encode;

import org.jspecify.annotations.NullMarked;

/**
 * Symbolic values over integer and Boolean unknowns, and the operators of TLA+ on them. Nothing
 * here walks an expression.
 */
@NullMarked
package induct.finite.rules;

import org.jspecify.annotations.NullMarked;

/**
 * Guesses types from how a claim uses its values. They suggest where the finite encoder should
 * search, and no verdict relies on them.
 */
@NullMarked
package induct.finite.types;

import org.jspecify.annotations.NullMarked;

/**
 * How the members of a set are laid out as the scalar arguments of a symbol.
 *
 * <p>A shape is never assumed. It is computed from a set that a hypothesis puts a value in, and
 * whatever has no tighter layout is one leaf of the sort of all values.
 */
@NullMarked
package induct.encode.shape;

import org.jspecify.annotations.NullMarked;

/**
 * Immutable many-sorted first-order terms. {@link induct.logic.Terms} builds and simplifies them;
 * {@link induct.logic.SmtLib} writes them as text for a solver.
 */
@NullMarked
package induct.logic;

import org.jspecify.annotations.NullMarked;

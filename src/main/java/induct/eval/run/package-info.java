/**
 * The interpreter of expressions, and the search for initial states and steps. Expressions, states
 * and an oracle come in; the values of {@code induct.eval} go out.
 */
@NullMarked
package induct.eval.run;

import org.jspecify.annotations.NullMarked;

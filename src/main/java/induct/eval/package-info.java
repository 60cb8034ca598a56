/** Concrete TLA+ values and their evaluator, which shares no code with any encoder. */
@NullMarked
package induct.eval;

import org.jspecify.annotations.NullMarked;

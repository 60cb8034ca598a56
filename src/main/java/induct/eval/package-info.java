/**
 * Concrete TLA+ values and their evaluator, which shares no code with any encoder. Expressions,
 * states and an {@link induct.eval.Oracle} for what TLA+ leaves open come in; values, successor
 * states or {@link induct.eval.CannotEvaluate} go out.
 */
@NullMarked
package induct.eval;

import org.jspecify.annotations.NullMarked;

/**
 * Concrete TLA+ values and the operators on them, which share no code with any encoder. Operands
 * and an {@link induct.eval.Oracle} for what TLA+ leaves open come in; a value or {@link
 * induct.eval.CannotEvaluate} goes out. {@code eval.run} applies them to expressions.
 */
@NullMarked
package induct.eval;

import org.jspecify.annotations.NullMarked;

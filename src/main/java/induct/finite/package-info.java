/**
 * The finite encoder: TLA+ on a small instance, as a formula without quantifiers. Hypotheses and a
 * size come in; a {@link induct.finite.FiniteSession} gives concrete states or an unsatisfiable
 * core.
 *
 * <p>The encoding need not be sound or complete, since the evaluator confirms whatever is reported.
 */
@NullMarked
package induct.finite;

import org.jspecify.annotations.NullMarked;

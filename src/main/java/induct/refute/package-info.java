/**
 * The search of small instances for counterexamples. Sequents come in; counterexamples that the
 * evaluator has confirmed go out.
 *
 * <p>{@code StagedSearch} goes through instances of growing size, {@code InstanceQuery} asks the
 * finite encoder for a model on each, and {@code Confirmation} has the last word.
 */
@NullMarked
package induct.refute;

import org.jspecify.annotations.NullMarked;

/**
 * The search of small instances for counterexamples. Obligations come in; counterexamples that the
 * evaluator has confirmed go out.
 *
 * <p>{@code StagedSearch} grows an {@code Instance}, on which {@code FiniteEncoder} evaluates
 * expressions to {@code Sym} values over integer and Boolean unknowns. {@code InstanceQuery}
 * solves, minimises and decodes, and {@code Confirmation} has the last word, so the encoding need
 * not be sound. {@code CounterexampleGeneraliser} and {@code BoundedModelCheck} use the same
 * encoding to explain a counterexample.
 */
@NullMarked
package induct.refute;

import org.jspecify.annotations.NullMarked;

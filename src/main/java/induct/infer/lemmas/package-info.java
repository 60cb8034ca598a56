/**
 * The search for lemmas. A goal and types come in; universal clauses over mined atoms go out, which
 * are inductive on small instances.
 *
 * <p>{@code AtomMiner} lists the atoms, {@code Sampler} finds reachable states, and {@code
 * SampleTable} holds the value of each atom in each. {@code InductionChecker} asks the finite
 * encoder for a counterexample to induction, and {@code CubeFinder} finds a few facts of it that no
 * sample has. Their negation is a new lemma. {@link induct.infer.lemmas.LemmaSearch} is that loop.
 */
@NullMarked
package induct.infer.lemmas;

import org.jspecify.annotations.NullMarked;

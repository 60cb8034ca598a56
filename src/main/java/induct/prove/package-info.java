/**
 * The prover. Premises and goals come in; proofs with their cores go out. {@link
 * induct.prove.ProofSession} is the way in.
 *
 * <p>{@code EncodedColumn} holds the premises as formulas. {@code FirstPass} tries each goal once
 * in an incremental solver, and {@code ProofSearch} makes the attempts of {@code Portfolio} on the
 * rest.
 */
@NullMarked
package induct.prove;

import org.jspecify.annotations.NullMarked;

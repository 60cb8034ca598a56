/**
 * The intermediate representation: expressions with source spans, and the claim to check.
 *
 * <p>A {@link induct.spec.Claim} comes in from the front end. Its actions, conjuncts and branches,
 * found by syntax alone, go out to every later stage.
 */
@NullMarked
package induct.spec;

import org.jspecify.annotations.NullMarked;

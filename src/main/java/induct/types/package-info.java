/**
 * Guesses a type for each variable, by abstract interpretation of the initial predicate and the
 * actions. A matrix comes in; candidate conjuncts go out. Nothing here is trusted: a guess is
 * proved like any other invariant, or only guides a search.
 */
@NullMarked
package induct.types;

import org.jspecify.annotations.NullMarked;

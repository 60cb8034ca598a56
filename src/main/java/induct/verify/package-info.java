/**
 * Settles the obligations of a claim: scheduling, the cache, cross-examination and results. A
 * matrix comes in; a {@link induct.verify.Verification} goes out.
 */
@NullMarked
package induct.verify;

import org.jspecify.annotations.NullMarked;

/**
 * Settles the obligations of a claim: strategies, scheduling and the cache. A claim comes in; a
 * {@link induct.verify.Verification} goes out.
 */
@NullMarked
package induct.verify;

import org.jspecify.annotations.NullMarked;

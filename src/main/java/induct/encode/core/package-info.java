/**
 * What every rule of the quantified encoder works with: symbolic values, the path condition, and
 * the store of axioms.
 */
@NullMarked
package induct.encode.core;

import org.jspecify.annotations.NullMarked;

/**
 * Chooses what to check, from flags, configurations and theorems. Parsed modules and a request come
 * in; claims go out, with a list of all that is stated and not checked.
 */
@NullMarked
package induct.tla.goal;

import org.jspecify.annotations.NullMarked;

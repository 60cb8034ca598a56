/**
 * Tests of the locks in {@code encodings/} and {@code invariants/}, and of the verifier on them.
 */
@NullMarked
package induct.locks;

import org.jspecify.annotations.NullMarked;

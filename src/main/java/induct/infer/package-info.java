/**
 * Finds what an inductive invariant lacks: types, and lemmas. A module and a goal come in; the text
 * of a module goes out. Only the verifier's verdict on that text, read back, is trusted.
 */
@NullMarked
package induct.infer;

import org.jspecify.annotations.NullMarked;

/**
 * One family of rules for each part of TLA+. An expression comes in; its symbolic value goes out,
 * and the axioms of its new symbols go into the store.
 */
@NullMarked
package induct.encode.rules;

import org.jspecify.annotations.NullMarked;

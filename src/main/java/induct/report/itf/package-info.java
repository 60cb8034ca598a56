/**
 * Counterexamples and traces in Apalache's Informal Trace Format, with the types that the format
 * needs inferred from their values.
 */
@NullMarked
package induct.report.itf;

import org.jspecify.annotations.NullMarked;

/**
 * Reads files with the TLA+ tools: decodes them, respells Unicode, translates PlusCal, and has SANY
 * parse and analyse them. Paths come in; SANY's graph with source spans, a configuration, or an
 * error in the user's terms goes out.
 */
@NullMarked
package induct.tla.parse;

import org.jspecify.annotations.NullMarked;

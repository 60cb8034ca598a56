/**
 * Translates SANY's graph to {@code induct.spec}, on demand. Nodes come in; expressions go out in
 * which LET, INSTANCE and the standard modules are resolved.
 */
@NullMarked
package induct.tla.translate;

import org.jspecify.annotations.NullMarked;

/**
 * The Java interface to the verifier: {@link induct.api.Check} does what {@code induct check} does.
 * Paths and a goal come in; {@link induct.api.Findings} go out. Nothing here prints or exits.
 */
@NullMarked
package induct.api;

import org.jspecify.annotations.NullMarked;

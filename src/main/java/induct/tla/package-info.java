/**
 * The front end, and with its sub-packages the only user of the TLA+ tools.
 *
 * <p>A module's path and a {@link induct.tla.Request} come in. {@link induct.tla.Frontend} has
 * {@code parse} read the files and {@code goal} choose the claims, whose formulas {@code translate}
 * turns into {@code induct.spec}. An {@link induct.tla.Input} goes out.
 */
@NullMarked
package induct.tla;

import org.jspecify.annotations.NullMarked;

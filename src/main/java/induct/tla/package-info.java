/**
 * The front end, and the only user of the TLA+ tools.
 *
 * <p>A module's path and a {@link induct.tla.Request} come in. {@link induct.tla.Frontend} decodes
 * the files, has SANY parse them, chooses the goals and translates what they reach. Claims go out.
 */
@NullMarked
package induct.tla;

import org.jspecify.annotations.NullMarked;

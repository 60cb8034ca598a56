/**
 * What the tool needs of the machine that it runs on: the user's cache folder, files that appear
 * whole or not at all, and the identity of this build. It knows nothing of TLA+.
 */
@NullMarked
package induct.host;

import org.jspecify.annotations.NullMarked;

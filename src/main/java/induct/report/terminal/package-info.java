/**
 * Checked claims, merged shards and input errors as terminal text. All text goes through {@code
 * Screen}, which escapes control characters, wraps lines and adds colour.
 */
@NullMarked
package induct.report.terminal;

import org.jspecify.annotations.NullMarked;

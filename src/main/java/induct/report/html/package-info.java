/**
 * Checked claims as one self-contained HTML page. All text goes through {@code Html}, which escapes
 * it. The script and the style sheet are resources of this package.
 */
@NullMarked
package induct.report.html;

import org.jspecify.annotations.NullMarked;

/**
 * The public renderers, each a {@code *Report} class, and the records that they take: {@link
 * induct.report.Checked} claims come in and strings go out. Nothing here prints or writes a file.
 *
 * <p>The sub-packages do the rendering and are internal. They use the records, never a renderer.
 */
@NullMarked
package induct.report;

import org.jspecify.annotations.NullMarked;

/**
 * The language server. An editor's buffers come in; diagnostics, lenses, hovers and edits go out.
 * One thread, the {@link induct.lsp.EventLoop}, owns all state, and each check or search runs on a
 * snapshot of the buffers in a thread of its own.
 */
@NullMarked
package induct.lsp;

import org.jspecify.annotations.NullMarked;

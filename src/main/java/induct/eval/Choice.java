package induct.eval;

import induct.spec.Span;

/**
 * An open value that an evaluation consulted, and the value taken.
 *
 * @param unspecified false for a choice among proper witnesses or arms
 */
public record Choice(Span span, String reason, boolean unspecified, Value value) {}

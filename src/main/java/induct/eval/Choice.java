package induct.eval;

import induct.spec.Span;

/**
 * A value that TLA+ does not determine and an evaluation needed, with the oracle's answer.
 *
 * @param unspecified true for an unspecified value such as {@code 1 \div 0}; false for a choice
 *     among the witnesses of a CHOOSE or the arms of a CASE
 */
public record Choice(Span span, String reason, boolean unspecified, Value value) {}

package induct.encode.core;

import induct.logic.Term;
import induct.spec.Span;

/**
 * A place whose value TLA+ may leave unspecified.
 *
 * @param reached true when evaluation gets there in such a case
 */
public record Hazard(Span span, String problem, Term reached) {}

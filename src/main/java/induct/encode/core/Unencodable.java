package induct.encode.core;

import induct.spec.Span;

/** Thrown for a formula that has no encoding. As a hypothesis it can be left out. */
public final class Unencodable extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Unencodable(String construct, Span span) {
    super(span.line() == 0 ? construct : construct + " at " + span, null, false, false);
  }
}

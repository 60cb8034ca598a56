package induct.infer.lemmas;

import induct.spec.Expr;

/**
 * What a bound name of a lemma ranges over.
 *
 * @param name for such a name, after the spec's own
 */
record Domain(Kind kind, Expr set, String name) {
  /** How the members that are tried in a state are found. */
  enum Kind {
    /** All the members of a constant set. */
    CONSTANT,
    /** The natural numbers that occur in the state. */
    NUMBER,
    /** Members of a set in the state, such as the messages. */
    ELEMENT
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Each domain is made once.
  public boolean equals(Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}

package induct.spec;

/**
 * One closed part of an invariant or of an implied predicate.
 *
 * @param name unique in its claim: a definition's name, or a position in one, as in {@code Inv!3}
 * @param group the innermost definition that holds it
 * @param span the part as written, without the quantifiers that it stood under
 */
public record Conjunct(String name, String group, Expr formula, Span span) {
  @Override
  public boolean equals(Object other) {
    return other instanceof Conjunct conjunct && name.equals(conjunct.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}

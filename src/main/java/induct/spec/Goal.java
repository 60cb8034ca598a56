package induct.spec;

/**
 * What an obligation concludes.
 *
 * @param primed whether the conjunct is to hold in the next state
 */
public record Goal(Conjunct conjunct, boolean primed) {
  public Expr formula() {
    return primed ? Exprs.prime(conjunct.formula()) : conjunct.formula();
  }
}

package induct.eval;

/**
 * The meaning of an operator constant: finitely many points, keyed by the tuple of the arguments
 * even when there is just one, and one value everywhere else. It prints as a LAMBDA.
 */
public record OperatorTable(int arity, Table points, Value otherwise) implements Value {
  @Override
  public String toString() {
    return ValuePrinter.of(this);
  }
}

package induct.eval;

/** A function on an infinite domain: finitely many points, and one value everywhere else. */
public record DefaultTable(Value domain, Table points, Value otherwise) implements Value {
  @Override
  public String toString() {
    return ValuePrinter.of(this);
  }
}

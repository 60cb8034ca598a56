package induct.eval;

import induct.spec.ExprPrinter;
import java.math.BigInteger;

/**
 * A concrete TLA+ value. Its {@code toString} is a TLA+ expression that TLC reads back.
 *
 * <p>{@code equals} and {@code compareTo} look at the representation. That is TLA+ equality, except
 * that a value with an infinite part may have several representations.
 */
public sealed interface Value extends Comparable<Value>
    permits Value.Bool,
        Value.Int,
        Value.Str,
        Value.Model,
        FiniteSet,
        Table,
        DefaultTable,
        OperatorTable,
        Implicit {

  /** The canonical order: by kind, and then by content. */
  @Override
  default int compareTo(Value other) {
    return Order.compare(this, other);
  }

  /** TRUE or FALSE. */
  record Bool(boolean value) implements Value {
    @Override
    public String toString() {
      return value ? "TRUE" : "FALSE";
    }
  }

  /** An integer. */
  record Int(BigInteger value) implements Value {
    @Override
    public String toString() {
      return value.toString();
    }
  }

  /** A string. */
  record Str(String value) implements Value {
    @Override
    public String toString() {
      return ExprPrinter.quote(value);
    }
  }

  /** An atom such as {@code p1}, which differs from every other value. */
  record Model(String name) implements Value {
    @Override
    public String toString() {
      return name;
    }
  }
}

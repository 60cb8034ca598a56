package induct.eval;

import java.math.BigInteger;
import java.util.List;

/** A symbolic integer {@code factor * anchor + offset}; see {@link IntegerQuantifiers}. */
public final class FarInteger extends Implicit {
  final IntegerQuantifiers.Anchor anchor;
  final BigInteger factor;
  final BigInteger offset;

  private FarInteger(IntegerQuantifiers.Anchor anchor, BigInteger factor, BigInteger offset) {
    super(anchor.depth, List.of(Values.of(anchor.serial), Values.of(factor), Values.of(offset)));
    this.anchor = anchor;
    this.factor = factor;
    this.offset = offset;
  }

  static Value of(IntegerQuantifiers.Anchor anchor, BigInteger factor, BigInteger offset) {
    return factor.signum() == 0 || anchor.depth == 0
        ? Values.of(offset)
        : new FarInteger(anchor, factor, offset);
  }

  /** Each operand is a far or a plain integer. */
  static Value sum(Value left, Value right) {
    if (left instanceof FarInteger a && right instanceof FarInteger b) {
      if (!a.anchor.equals(b.anchor)) {
        throw beyond();
      }
      return of(a.anchor, a.factor.add(b.factor), a.offset.add(b.offset));
    } else if (left instanceof FarInteger far) {
      return of(far.anchor, far.factor, far.offset.add(((Value.Int) right).value()));
    } else if (right instanceof FarInteger) {
      return sum(right, left);
    }
    return Values.of(((Value.Int) left).value().add(((Value.Int) right).value()));
  }

  static Value times(Value number, BigInteger multiplier) {
    return number instanceof FarInteger far
        ? of(far.anchor, far.factor.multiply(multiplier), far.offset.multiply(multiplier))
        : Values.of(((Value.Int) number).value().multiply(multiplier));
  }

  static Value difference(Value left, Value right) {
    return sum(left, times(right, BigInteger.ONE.negate()));
  }

  static CannotEvaluate beyond() {
    return new CannotEvaluate("this arithmetic for all of infinitely many integers");
  }

  @Override
  public String toString() {
    return "someInteger";
  }
}

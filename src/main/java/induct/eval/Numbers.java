package induct.eval;

import static induct.eval.PartialOperation.DIV;
import static induct.eval.PartialOperation.LESS_OR_EQUAL;
import static induct.eval.PartialOperation.MINUS;
import static induct.eval.PartialOperation.MOD;
import static induct.eval.PartialOperation.PLUS;
import static induct.eval.PartialOperation.POWER;
import static induct.eval.PartialOperation.TIMES;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** Arithmetic and comparison. */
public final class Numbers {
  private static final int MAX_BITS = 100_000;
  private static final int MAX_LISTED = 64;
  private static final String NOT_A_NUMBER = "an operand that is not a number";

  private final Semantics tla;

  Numbers(Semantics tla) {
    this.tla = tla;
  }

  static boolean isNumber(Value value) {
    return value instanceof Value.Int || value instanceof FarInteger;
  }

  public Value plus(Value a, Value b) {
    return (isNumber(a) && isNumber(b)) ? FarInteger.sum(a, b) : open(PLUS, a, b, NOT_A_NUMBER);
  }

  public Value minus(Value a, Value b) {
    return (isNumber(a) && isNumber(b))
        ? FarInteger.difference(a, b)
        : open(MINUS, a, b, NOT_A_NUMBER);
  }

  public Value times(Value a, Value b) {
    if (!isNumber(a) || !isNumber(b)) {
      return open(TIMES, a, b, NOT_A_NUMBER);
    } else if (b instanceof Value.Int multiplier) {
      requireSize(multiplier.value().bitLength());
      return FarInteger.times(a, multiplier.value());
    }
    return FarInteger.times(b, plain(a));
  }

  /** Rounds down. */
  public Value divide(Value a, Value b) {
    return dividing(DIV, a, b, Numbers::quotient);
  }

  public Value remainder(Value a, Value b) {
    return dividing(
        MOD, a, b, (x, y) -> FarInteger.difference(x, FarInteger.times(quotient(x, y), y)));
  }

  private Value dividing(
      PartialOperation operator, Value a, Value b, BiFunction<Value, BigInteger, Value> operation) {
    if (!isNumber(a) || !isNumber(b)) {
      return open(operator, a, b, NOT_A_NUMBER);
    } else if (plain(b).signum() <= 0) {
      return open(operator, a, b, "a divisor that is not positive");
    }
    return operation.apply(a, plain(b));
  }

  private static Value quotient(Value dividend, BigInteger divisor) {
    if (!(dividend instanceof FarInteger far)) {
      return Values.of(floor(plain(dividend), divisor));
    } else if (far.factor.mod(divisor).signum() != 0) {
      far.anchor.askForResidues(divisor.divide(divisor.gcd(far.factor)));
      throw FarInteger.beyond();
    }
    return FarInteger.of(far.anchor, far.factor.divide(divisor), floor(far.offset, divisor));
  }

  private static BigInteger floor(BigInteger dividend, BigInteger divisor) {
    return dividend.subtract(dividend.mod(divisor)).divide(divisor);
  }

  public Value power(Value a, Value b) {
    if (!isNumber(a) || !isNumber(b)) {
      return open(POWER, a, b, NOT_A_NUMBER);
    }
    BigInteger base = plain(a);
    BigInteger exponent = plain(b);
    if (exponent.signum() < 0 && base.abs().equals(BigInteger.ONE)) {
      return Values.of(exponent.testBit(0) ? base : BigInteger.ONE);
    } else if (exponent.signum() < 0) {
      return open(POWER, a, b, "a negative exponent");
    } else if (exponent.signum() == 0 && base.signum() == 0) {
      return open(POWER, a, b, "0 to the power 0");
    }
    requireSize(exponent.doubleValue() * Math.max(1, base.bitLength()));
    return Values.of(base.pow(exponent.intValueExact()));
  }

  public boolean lessOrEqual(Value a, Value b) {
    return (isNumber(a) && isNumber(b))
        ? tla.quantifiers.compare(a, b) <= 0
        : tla.decisions.truth(LESS_OR_EQUAL, List.of(a, b), NOT_A_NUMBER);
  }

  public boolean less(Value a, Value b) {
    return (isNumber(a) && isNumber(b))
        ? tla.quantifiers.compare(a, b) < 0
        : lessOrEqual(a, b) && !tla.equal(a, b);
  }

  public Value interval(Value low, Value high) {
    if (!isNumber(low) || !isNumber(high)) {
      ClosureSite origin = new ClosureSite(tla, Values.generation(List.of(low, high)), tla.place);
      return tla.listing.settle(
          new FilterSet(origin, Values.INT, i -> lessOrEqual(low, i) && lessOrEqual(i, high)));
    }
    Interval interval = new Interval(low, high);
    if (interval.sizeBound() > MAX_LISTED) {
      return interval;
    }
    List<Value> numbers = new ArrayList<>();
    for (int i = 0; i < interval.sizeBound(); i++) {
      numbers.add(Values.of(plain(low).add(BigInteger.valueOf(i))));
    }
    return new FiniteSet(numbers);
  }

  private Value open(PartialOperation operator, Value a, Value b, String reason) {
    return tla.decisions.unspecified(operator, List.of(a, b), reason);
  }

  private static BigInteger plain(Value number) {
    if (number instanceof Value.Int integer) {
      return integer.value();
    }
    throw FarInteger.beyond();
  }

  private static void requireSize(double bits) {
    if (bits > MAX_BITS) {
      throw new CannotEvaluate("a number this large");
    }
  }
}

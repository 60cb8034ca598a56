package induct.finite.rules;

import static induct.logic.Terms.and;
import static induct.logic.Terms.atMost;

import com.google.common.math.LongMath;
import induct.logic.Term;
import induct.logic.Terms;
import java.util.function.Function;

/** The integers that a term is expected to stay among on a small instance, ends included. */
public record Range(long low, long high) {
  private static final long LIMIT = 1L << 60;

  public Range {
    low = Math.max(-LIMIT, Math.min(low, LIMIT));
    high = Math.max(-LIMIT, Math.min(high, LIMIT));
  }

  static Range of(Term term, Function<Term, Range> ofOperand) {
    if (term instanceof Term.Numeral numeral) {
      long value = (long) numeral.value().doubleValue();
      return new Range(value, value);
    }
    int count = term.operands().size();
    Range left = ofOperand.apply(term.operand(count - 2));
    Range right = ofOperand.apply(term.operand(count - 1));
    return switch (((Term.Operation) term).operator()) {
      case PLUS -> new Range(left.low + right.low, left.high + right.high);
      case TIMES -> left.times(right.low).hull(left.times(right.high));
      case DIV -> left.over(Math.max(1, right.low)).hull(left.over(Math.max(1, right.high)));
      case MOD -> new Range(0, Math.max(0, right.high - 1));
      default -> left.hull(right);
    };
  }

  long size() {
    return Math.max(0, high - low + 1);
  }

  public Term contains(Term term) {
    return and(atMost(Terms.number(low), term), atMost(term, Terms.number(high)));
  }

  private Range hull(Range other) {
    return new Range(Math.min(low, other.low), Math.max(high, other.high));
  }

  private Range times(long factor) {
    long first = LongMath.saturatedMultiply(low, factor);
    long second = LongMath.saturatedMultiply(high, factor);
    return new Range(Math.min(first, second), Math.max(first, second));
  }

  private Range over(long divisor) {
    return new Range(Math.floorDiv(low, divisor), Math.floorDiv(high, divisor));
  }
}

package induct.eval;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;

/** A recursive function, or one on an infinite or a large domain. */
public final class LazyFunction extends Implicit {
  final Value domain;
  private final ClosureSite origin;
  private final BinaryOperator<Value> rule;
  private final Map<Value, Value> known = new HashMap<>();

  /** The rule takes the function itself and an element of the domain. */
  public LazyFunction(ClosureSite origin, Value domain, BinaryOperator<Value> rule) {
    super(origin.generationWith(List.of(domain)));
    this.origin = origin;
    this.domain = domain;
    this.rule = rule;
  }

  Value at(Semantics tla, Value argument) {
    origin.tla().requireSame(tla);
    Value result = known.get(argument);
    if (result == null) {
      result = rule.apply(this, argument);
      known.put(argument, result);
    }
    return result;
  }

  @Override
  public String toString() {
    return origin.text();
  }
}

package induct.eval;

import java.util.List;
import java.util.function.Predicate;

/** Nat, Int or STRING. */
public final class BasicSet extends LazySet {
  enum Kind {
    NAT,
    INT,
    STRING
  }

  private final Kind kind;

  BasicSet(Kind kind) {
    super(0);
    this.kind = kind;
  }

  @Override
  boolean contains(Semantics tla, Value value) {
    return switch (kind) {
      case NAT -> Numbers.isNumber(value) && tla.quantifiers.compare(value, Values.of(0)) >= 0;
      case INT -> Numbers.isNumber(value);
      case STRING -> value instanceof Value.Str;
    };
  }

  @Override
  boolean any(SetTraversal walk, Predicate<Value> test) {
    return kind == Kind.STRING
        ? walk.anyOfInfinite(this, () -> List.of(Values.string("a"), Values.string("b")), test)
        : walk.anyInteger(number -> contains(walk.tla, number) && test.test(number));
  }

  @Override
  public String toString() {
    return switch (kind) {
      case NAT -> "Nat";
      case INT -> "Int";
      case STRING -> "STRING";
    };
  }
}

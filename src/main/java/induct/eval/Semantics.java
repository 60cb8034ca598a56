package induct.eval;

import induct.spec.Span;
import java.util.List;
import java.util.function.Predicate;

/** The meaning of the operators on values, with what one evaluator shares among them. */
final class Semantics {
  final Budget budget = new Budget();
  final Generics generics = new Generics();
  final Equality equality = new Equality(this);
  final Numbers numbers = new Numbers(this);
  final SetAlgebra sets = new SetAlgebra(this);
  final Listing listing = new Listing(this);
  final Functions functions = new Functions(this);
  final Sequences sequences = new Sequences(this);
  final Decisions decisions;

  /** The expression being evaluated. */
  Span place = Span.NONE;

  Semantics(Oracle oracle) {
    decisions = new Decisions(this, oracle);
  }

  boolean equal(Value left, Value right) {
    return equality.equal(left, right);
  }

  boolean truth(Value value) {
    return value instanceof Value.Bool bool
        ? bool.value()
        : decisions.truth("formula", List.of(value), "a formula that is not a Boolean");
  }

  /** Whether some element passes the test, which may be handed generic elements. */
  boolean any(Value set, Predicate<Value> test) {
    return Walk.exact(this).any(set, test);
  }

  boolean all(Value set, Predicate<Value> test) {
    return !any(set, test.negate());
  }

  /** A deferred computation knows the choices and generic elements of one evaluator only. */
  @SuppressWarnings("ReferenceEquality")
  void requireSame(Semantics user) {
    if (user != this) {
      throw new CannotEvaluate("an infinite value that depends on another evaluation");
    }
  }
}

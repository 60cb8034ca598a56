package induct.eval;

import static induct.eval.PartialOperation.TRUTH;

import induct.spec.Span;
import java.util.List;
import java.util.function.Predicate;

/** The meaning of the operators on values, with what one evaluator shares among them. */
public final class Semantics {
  public final WorkLimit work = new WorkLimit();
  public final IntegerQuantifiers quantifiers = new IntegerQuantifiers();
  final Equality equality = new Equality(this);
  public final Numbers numbers = new Numbers(this);
  public final SetAlgebra sets = new SetAlgebra(this);
  public final Listing listing = new Listing(this);
  public final Functions functions = new Functions(this);
  public final Sequences sequences = new Sequences(this);
  public final Decisions decisions;

  /** The expression being evaluated. */
  public Span place = Span.NONE;

  public Semantics(Oracle oracle) {
    decisions = new Decisions(this, oracle);
  }

  public boolean equal(Value left, Value right) {
    return equality.equal(left, right);
  }

  public boolean truth(Value value) {
    return value instanceof Value.Bool bool
        ? bool.value()
        : decisions.truth(TRUTH, List.of(value), "a formula that is not a Boolean");
  }

  /** Whether some element passes the test, which may be handed generic elements. */
  public boolean any(Value set, Predicate<Value> test) {
    return SetTraversal.exact(this).any(set, test);
  }

  boolean all(Value set, Predicate<Value> test) {
    return !any(set, test.negate());
  }

  /**
   * A lazy value that holds code depends on the oracle and the symbolic elements of its evaluator.
   */
  @SuppressWarnings("ReferenceEquality")
  void requireSame(Semantics user) {
    if (user != this) {
      throw new CannotEvaluate("an infinite value that depends on another evaluation");
    }
  }
}

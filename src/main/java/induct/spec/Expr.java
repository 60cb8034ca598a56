package induct.spec;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/**
 * A TLA+ expression below the temporal level.
 *
 * <p>Arguments of operators are passed by name: a parameter under a prime primes its argument.
 * Expressions may share subexpressions, and records compare deeply, so key maps on identity.
 */
public sealed interface Expr {
  Span span();

  /** TRUE or FALSE. */
  record Bool(boolean value, Span span) implements Expr {}

  /** An integer literal. */
  record Int(BigInteger value, Span span) implements Expr {}

  /** A string literal, or the name of a field. */
  record Str(String value, Span span) implements Expr {}

  /** A declared constant, with arguments when it is an operator. */
  record ConstantRef(Constant constant, List<Expr> arguments, Span span) implements Expr {}

  /** A variable in the current state. */
  record VariableRef(Variable variable, Span span) implements Expr {}

  /** A bound name or parameter, with arguments when it is an operator. */
  record LocalRef(Local local, List<Expr> arguments, Span span) implements Expr {}

  /** A use of a definition, with one argument for each parameter. */
  record Call(Definition definition, List<Expr> arguments, Span span) implements Expr {}

  /** An operator as an argument. Every such argument has this form, even a plain name. */
  record Lambda(List<Local> parameters, Expr body, Span span) implements Expr {}

  /** A use of a built-in operator. */
  record Builtin(Op op, List<Expr> arguments, Span span) implements Expr {
    public Expr argument(int index) {
      return arguments.get(index);
    }
  }

  /** What a {@link Binder} makes of its body. */
  enum Binding {
    FORALL,
    EXISTS,
    /** One bound. */
    CHOOSE,
    /** {@code {x \in S : body}}; one bound, with a set. */
    FILTER,
    /** {@code {body : x \in S, y \in T}}; every bound has a set. */
    MAP,
    /** {@code [x \in S |-> body]}; one bound, with a set. Several arguments are one tuple. */
    FUNCTION
  }

  /** {@code x \in S}, or just {@code x}. The set is outside the scope of the binder's locals. */
  record Bound(Local local, Optional<Expr> set) {}

  /** An expression that binds names. */
  record Binder(Binding binding, List<Bound> bounds, Expr body, Span span) implements Expr {}

  /** {@code self[parameter \in domain] == body}, where the body mentions {@code self}. */
  record RecursiveFunction(Local self, Local parameter, Expr domain, Expr body, Span span)
      implements Expr {}

  /** One field of a record or of a set of records. */
  record Field(String name, Expr value) {}

  /** {@code [a |-> 1, b |-> 2]}. */
  record RecordOf(List<Field> fields, Span span) implements Expr {}

  /** {@code [a : S, b : T]}. */
  record RecordSet(List<Field> fields, Span span) implements Expr {}

  /**
   * {@code [function EXCEPT ![index] = value]}, where {@code at} is {@code @} in the value. Longer
   * paths and several updates are nested.
   */
  record Except(Expr function, Expr index, Local at, Expr value, Span span) implements Expr {}

  /** One arm of a CASE. */
  record Arm(Expr guard, Expr value) {}

  /** A CASE. It may take any arm whose guard holds. */
  record Case(List<Arm> arms, Optional<Expr> other, Span span) implements Expr {}

  /** A construct that has no meaning here. Its value may depend on anything. */
  record Unsupported(String construct, Span span) implements Expr {}
}

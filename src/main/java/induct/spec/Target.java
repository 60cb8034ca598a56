package induct.spec;

import java.util.Optional;

/** Something that conditions give a value to. */
public sealed interface Target {
  /** A declared constant. */
  record OfConstant(Constant constant) implements Target {}

  /** A variable in the current or in the next state. */
  record OfVariable(Variable variable, boolean primed) implements Target {}

  /** A parameter or witness of a step. */
  record OfLocal(Local local) implements Target {}

  /** What the expression names, if it is a bare name. */
  static Optional<Target> of(Expr expr) {
    if (expr instanceof Expr.VariableRef ref) {
      return Optional.of(new OfVariable(ref.variable(), false));
    } else if (expr instanceof Expr.ConstantRef ref && ref.arguments().isEmpty()) {
      return Optional.of(new OfConstant(ref.constant()));
    } else if (expr instanceof Expr.LocalRef ref && ref.arguments().isEmpty()) {
      return Optional.of(new OfLocal(ref.local()));
    } else if (expr instanceof Expr.Call call
        && call.arguments().isEmpty()
        && !call.definition().recursive()) {
      return of(call.definition().body());
    } else if (Exprs.is(expr, Op.PRIME)
        && of(Exprs.children(expr).get(0)).orElse(null) instanceof OfVariable inner) {
      return Optional.of(new OfVariable(inner.variable(), true));
    }
    return Optional.empty();
  }

  /** Whether an expression with this usage may depend on the target. */
  default boolean occursIn(Usage usage) {
    if (this instanceof OfVariable target) {
      return (target.primed ? usage.primed() : usage.variables()).contains(target.variable);
    }
    return this instanceof OfConstant target
        ? usage.constants().contains(target.constant)
        : usage.locals().contains(((OfLocal) this).local);
  }
}

package induct.spec;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** A name that conditions give a value to; see {@link Binding}. */
public sealed interface Target {
  String name();

  /** A declared constant. */
  record OfConstant(Constant constant) implements Target {
    @Override
    public String name() {
      return constant.name();
    }
  }

  /** A variable in the current or in the next state. */
  record OfVariable(Variable variable, boolean primed) implements Target {
    @Override
    public String name() {
      return variable.name();
    }
  }

  /** A parameter or witness of a step. */
  record OfLocal(Local local) implements Target {
    @Override
    public String name() {
      return local.name();
    }
  }

  /** The constants that are not operators. */
  static List<Target> ofConstants(Claim claim) {
    return claim.constants().stream()
        .filter(constant -> constant.arity() == 0)
        .<Target>map(OfConstant::new)
        .toList();
  }

  /** What a branch gives values to: its locals, then these variables. */
  static List<Target> ofBranch(Branch branch, Collection<Variable> variables, boolean primed) {
    List<Target> targets = new ArrayList<>();
    branch.locals().forEach(local -> targets.add(new OfLocal(local)));
    variables.forEach(variable -> targets.add(new OfVariable(variable, primed)));
    return targets;
  }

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
        && of(Exprs.children(expr).get(0)).orElse(null) instanceof OfVariable inner
        && !inner.primed()) {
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

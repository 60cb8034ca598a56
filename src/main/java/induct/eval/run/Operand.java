package induct.eval.run;

import induct.eval.Value;
import induct.spec.Definition;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Local;
import induct.spec.Op;
import induct.spec.Span;
import java.util.List;
import java.util.Optional;

/** An expression with its locals, to be read in the current state or in the next. */
record Operand(Expr expr, Env env, boolean primed) {
  private static final Local KNOWN = new Local("known");

  static Operand of(Value value) {
    return new Operand(Exprs.ref(KNOWN, Span.NONE), Env.EMPTY.bind(KNOWN, value), false);
  }

  /** Another expression in the same scope. */
  Operand to(Expr other) {
    return new Operand(other, env, primed);
  }

  List<Operand> operands(Op op) {
    return Exprs.operands(expr, op).stream().map(this::to).toList();
  }

  /** What a call, a parameter or a prime stands for; empty for anything else. */
  Optional<Operand> unfold(Frame frame) {
    if (expr instanceof Expr.Call call) {
      Definition definition = call.definition();
      List<Argument> arguments = Interpreter.byName(call.arguments(), env, frame);
      return Optional.of(
          new Operand(
              definition.body(), Env.EMPTY.bind(definition.parameters(), arguments), primed));
    } else if (expr instanceof Expr.LocalRef ref
        && env.get(ref.local()) instanceof Argument argument) {
      Expr text = argument.expose();
      if (!(text instanceof Expr.Lambda operator)) {
        return Optional.of(new Operand(text, argument.env, primed));
      }
      List<Argument> arguments = Interpreter.byName(ref.arguments(), env, frame);
      return Optional.of(
          new Operand(
              operator.body(), argument.env.bind(operator.parameters(), arguments), primed));
    } else if (!primed && Exprs.is(expr, Op.PRIME)) {
      return Optional.of(new Operand(Exprs.children(expr).get(0), env, true));
    }
    return Optional.empty();
  }

  /** Unfolded as far as it goes, short of recursion. */
  Operand resolve(Frame frame) {
    return expr instanceof Expr.Call call && call.definition().recursive()
        ? this
        : unfold(frame).map(inner -> inner.resolve(frame)).orElse(this);
  }
}

package induct.eval.run;

import induct.eval.CannotEvaluate;
import induct.eval.Value;
import induct.spec.Expr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An argument passed by name: it is evaluated when needed, once for each state that needs it. */
final class Argument implements Env.Meaning {
  private final Expr expr;
  final Env env;
  private final Memo.Trail trail;
  private final int index;
  private final Map<Frame, Value> values = new HashMap<>(4);

  private Argument(Expr expr, Env env, Memo.Trail trail, int index) {
    this.expr = expr;
    this.env = env;
    this.trail = trail;
    this.index = index;
  }

  static List<Argument> of(List<Expr> expressions, Env env, Memo.Trail trail) {
    List<Argument> arguments = new ArrayList<>(expressions.size());
    for (Expr expr : expressions) {
      arguments.add(new Argument(expr, env, trail, arguments.size()));
    }
    return arguments;
  }

  Value value(Interpreter interpreter, Frame frame) {
    Value value = values.get(frame);
    if (value == null) {
      try {
        value = interpreter.value(expr, env, frame);
      } catch (CannotEvaluate failure) {
        trail.spoil();
        throw failure;
      }
      values.put(frame, value);
      trail.read(index, frame, value);
    }
    return value;
  }

  /** The unevaluated argument. A call that looks at it is not memoised. */
  Expr expose() {
    trail.spoil();
    return expr;
  }
}

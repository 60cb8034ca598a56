package induct.finite.rules;

import induct.spec.Expr;
import induct.spec.Local;
import induct.spec.Variable;
import java.util.HashMap;
import java.util.Map;

/** Where an expression is evaluated: the current and the next state, and the locals in scope. */
public record Env(Map<Variable, Sym> state, Map<Variable, Sym> next, Map<Local, Binding> locals) {
  public static final Env NONE = of(Map.of());

  /** What a local stands for. */
  public sealed interface Binding {}

  /** A value, guarded by the requirements of its evaluation. */
  public record Evaluated(Guarded result) implements Binding {}

  /** An operator, or an argument whose value depends on the state in which it is used. */
  public record Deferred(Expr expr, Map<Local, Binding> locals) implements Binding {}

  public static Env of(Map<Variable, Sym> state) {
    return new Env(state, Map.of(), Map.of());
  }

  public Env with(Local local, Sym value) {
    Map<Local, Binding> more = new HashMap<>(locals);
    more.put(local, new Evaluated(Guarded.always(value)));
    return withLocals(more);
  }

  public Env withLocals(Map<Local, Binding> others) {
    return new Env(state, next, others);
  }

  public Env withNext(Map<Variable, Sym> other) {
    return new Env(state, other, locals);
  }

  public Env primed() {
    return new Env(next, Map.of(), locals);
  }
}

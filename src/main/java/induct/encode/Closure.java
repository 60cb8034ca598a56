package induct.encode;

import induct.encode.Env.Deferred;
import induct.encode.Env.Known;
import induct.logic.Term;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Local;
import induct.spec.Substitution;
import induct.spec.Usage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * An expression in which every argument that was passed by name is written out, so that its free
 * locals all stand for values.
 */
record Closure(Expr expr, Env env) {

  static Closure of(Context context, Expr expr, Env env) {
    Map<Local, Sym> values = new LinkedHashMap<>();
    Expr whole = writeOut(context, expr, env.locals(), values);
    Env closed = new Env(Env.Locals.NONE, env.frame());
    for (Map.Entry<Local, Sym> value : values.entrySet()) {
      closed = closed.with(value.getKey(), value.getValue());
    }
    return new Closure(whole, closed);
  }

  private static Expr writeOut(
      Context context, Expr expr, Env.Locals locals, Map<Local, Sym> values) {
    context.step();
    Map<Local, Expr> replacements = new HashMap<>();
    for (Local local : context.usages.of(expr).locals()) {
      if (locals.get(local) instanceof Deferred deferred) {
        replacements.put(local, writeOut(context, deferred.expr, deferred.locals, values));
      } else if (locals.get(local) instanceof Known known) {
        Local copy = new Local(local.name());
        values.put(copy, known.value());
        replacements.put(local, Exprs.ref(copy, expr.span()));
      } else {
        throw new Unencodable("a recursive definition inside another that it calls", expr.span());
      }
    }
    return replacements.isEmpty() ? expr : Substitution.apply(expr, replacements);
  }

  /** Terms for all the values that the expression can depend on, but for the constants. */
  List<Term> inputs(Context context) {
    Usage usage = context.usages.of(expr);
    if (usage.unsupported()) {
      throw new Unencodable("an unsupported construct in the definition", expr.span());
    }
    List<Sym> inputs = new ArrayList<>();
    usage.locals().forEach(local -> inputs.add(((Known) env.locals().get(local)).value()));
    usage
        .variables()
        .forEach(variable -> inputs.add(env.frame().current().get(variable.name(), expr.span())));
    usage
        .primed()
        .forEach(variable -> inputs.add(env.frame().next().get(variable.name(), expr.span())));
    return inputs.stream().map(context.boxes::token).toList();
  }
}

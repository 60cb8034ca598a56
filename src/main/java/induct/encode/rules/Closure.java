package induct.encode.rules;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import induct.encode.core.Env;
import induct.encode.core.Env.Deferred;
import induct.encode.core.Env.Known;
import induct.encode.core.Sym;
import induct.encode.core.Unencodable;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Local;
import induct.spec.Substitution;
import induct.spec.Usage;
import induct.spec.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * An expression in which every argument that was passed by name is written out, so that its free
 * locals all stand for values.
 */
record Closure(Expr expr, Env env) {

  static Closure of(Rules rules, Expr expr, Env env) {
    Map<Local, Sym> values = new LinkedHashMap<>();
    Expr whole = writeOut(rules, expr, env.locals(), values);
    Env closed = new Env(Env.Locals.NONE, env.frame());
    for (Map.Entry<Local, Sym> value : values.entrySet()) {
      closed = closed.with(value.getKey(), value.getValue());
    }
    return new Closure(whole, closed);
  }

  private static Expr writeOut(Rules rules, Expr expr, Env.Locals locals, Map<Local, Sym> values) {
    rules.step();
    Map<Local, Expr> replacements = new HashMap<>();
    for (Local local : rules.usages.of(expr).locals()) {
      if (locals.get(local) instanceof Deferred deferred) {
        replacements.put(local, writeOut(rules, deferred.expr, deferred.locals, values));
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

  /** The values of the free locals, in the order in which they occur. */
  List<Sym> captured(Rules rules) {
    return rules.usages.of(expr).locals().stream()
        .map(local -> ((Known) env.locals().get(local)).value())
        .toList();
  }

  /** The environment with other values for the free locals, and with other states. */
  Env with(Rules rules, List<Sym> captured, Env.Frame frame) {
    Env other = new Env(Env.Locals.NONE, frame);
    Iterator<Sym> values = captured.iterator();
    for (Local local : rules.usages.of(expr).locals()) {
      other = other.with(local, values.next());
    }
    return other;
  }

  /** All the values that the expression can depend on, but for the constants. */
  List<Sym> inputs(Rules rules) {
    List<Sym> inputs = new ArrayList<>();
    replacingInputs(
        rules,
        input -> {
          inputs.add(input);
          return input;
        });
    return inputs;
  }

  /** An environment with nothing but the constants and a replacement for each of the inputs. */
  @CanIgnoreReturnValue
  Env replacingInputs(Rules rules, UnaryOperator<Sym> replacement) {
    Usage usage = rules.usages.of(expr);
    if (usage.unsupported()) {
      throw new Unencodable("an unsupported construct in the definition", expr.span());
    }
    Env.Frame frame = env.frame();
    return with(
        rules,
        captured(rules).stream().map(replacement).toList(),
        new Env.Frame(
            frame.constants(),
            replacing(usage.variables(), frame.current(), replacement),
            replacing(usage.primed(), frame.next(), replacement)));
  }

  private Env.State replacing(
      Set<Variable> variables, Env.State state, UnaryOperator<Sym> replacement) {
    Env.State replaced = Env.State.EMPTY;
    for (Variable variable : variables) {
      replaced =
          replaced.with(
              variable.name(), replacement.apply(state.get(variable.name(), expr.span())));
    }
    return replaced;
  }
}

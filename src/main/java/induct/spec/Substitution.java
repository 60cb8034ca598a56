package induct.spec;

import induct.spec.Expr.Bound;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Replaces locals by expressions. Every binder gets new locals, so nothing is captured. */
public final class Substitution {
  private final Map<Local, Expr> replacements;
  private final Function<Expr, Optional<Expr>> rule;
  private final Map<Local, Local> renamed = new HashMap<>();
  private final IdentityHashMap<Expr, Expr> done = new IdentityHashMap<>();

  private Substitution(Map<Local, Expr> replacements, Function<Expr, Optional<Expr>> rule) {
    this.replacements = replacements;
    this.rule = rule;
  }

  public static Expr apply(Expr expr, Map<Local, Expr> replacements) {
    return new Substitution(replacements, any -> Optional.empty()).visit(expr);
  }

  /**
   * Replaces, from the outside in, whatever the rule has a result for, and goes on in that result.
   */
  public static Expr rewrite(Expr expr, Function<Expr, Optional<Expr>> rule) {
    return new Substitution(Map.of(), rule).visit(expr);
  }

  /** The body of the called definition, with the arguments in place of the parameters. */
  public static Expr inline(Expr.Call call) {
    return instantiate(call.definition().parameters(), call.definition().body(), call.arguments());
  }

  /** The body with each argument in place of its parameter. */
  public static Expr instantiate(List<Local> parameters, Expr body, List<Expr> arguments) {
    Map<Local, Expr> replacements = new HashMap<>();
    for (int i = 0; i < parameters.size(); i++) {
      replacements.put(parameters.get(i), arguments.get(i));
    }
    return replacements.isEmpty() ? body : apply(body, replacements);
  }

  private Expr visit(Expr expr) {
    Expr result = done.get(expr);
    if (result == null) {
      result =
          rule.apply(expr)
              .map(this::visit)
              .orElseGet(() -> Exprs.bound(expr).isEmpty() ? rebuild(expr) : rebind(expr));
      done.put(expr, result);
    }
    return result;
  }

  private Expr rebuild(Expr expr) {
    Span span = expr.span();
    if (expr instanceof Expr.LocalRef ref) {
      List<Expr> arguments = visitAll(ref.arguments());
      Expr replacement = renamed.containsKey(ref.local()) ? null : replacements.get(ref.local());
      if (replacement instanceof Expr.Lambda lambda) {
        return instantiate(lambda.parameters(), lambda.body(), arguments);
      }
      return replacement != null
          ? replacement
          : new Expr.LocalRef(renamed.getOrDefault(ref.local(), ref.local()), arguments, span);
    } else if (expr instanceof Expr.Builtin builtin) {
      return new Expr.Builtin(builtin.op(), visitAll(builtin.arguments()), span);
    } else if (expr instanceof Expr.Call call) {
      return new Expr.Call(call.definition(), visitAll(call.arguments()), span);
    } else if (expr instanceof Expr.ConstantRef ref) {
      return new Expr.ConstantRef(ref.constant(), visitAll(ref.arguments()), span);
    } else if (expr instanceof Expr.RecordOf record) {
      return new Expr.RecordOf(visitFields(record.fields()), span);
    } else if (expr instanceof Expr.RecordSet records) {
      return new Expr.RecordSet(visitFields(records.fields()), span);
    } else if (expr instanceof Expr.Case cases) {
      List<Expr.Arm> arms =
          cases.arms().stream()
              .map(arm -> new Expr.Arm(visit(arm.guard()), visit(arm.value())))
              .toList();
      return new Expr.Case(arms, cases.other().map(this::visit), span);
    }
    return expr;
  }

  private Expr rebind(Expr expr) {
    Substitution inner = new Substitution(replacements, rule);
    inner.renamed.putAll(renamed);
    List<Local> fresh = new ArrayList<>();
    for (Local local : Exprs.bound(expr)) {
      Local copy = local.copy();
      inner.renamed.put(local, copy);
      fresh.add(copy);
    }
    Span span = expr.span();
    if (expr instanceof Expr.Binder binder) {
      List<Bound> bounds = new ArrayList<>();
      for (int i = 0; i < fresh.size(); i++) {
        bounds.add(new Bound(fresh.get(i), binder.bounds().get(i).set().map(this::visit)));
      }
      return new Expr.Binder(binder.binding(), bounds, inner.visit(binder.body()), span);
    } else if (expr instanceof Expr.RecursiveFunction function) {
      return new Expr.RecursiveFunction(
          fresh.get(0), fresh.get(1), visit(function.domain()), inner.visit(function.body()), span);
    } else if (expr instanceof Expr.Except except) {
      return new Expr.Except(
          visit(except.function()),
          visit(except.index()),
          fresh.get(0),
          inner.visit(except.value()),
          span);
    }
    return new Expr.Lambda(fresh, inner.visit(((Expr.Lambda) expr).body()), span);
  }

  private List<Expr> visitAll(List<Expr> exprs) {
    List<Expr> results = new ArrayList<>(exprs.size());
    for (Expr expr : exprs) {
      results.add(visit(expr));
    }
    return results;
  }

  private List<Expr.Field> visitFields(List<Expr.Field> fields) {
    return fields.stream()
        .map(field -> new Expr.Field(field.name(), visit(field.value())))
        .toList();
  }
}

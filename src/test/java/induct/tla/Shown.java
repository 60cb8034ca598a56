package induct.tla;

import induct.spec.Claim;
import induct.spec.Definition;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Local;
import induct.spec.Named;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Prints the IR in prefix form, so that a test can state a whole translation. */
final class Shown {
  private Shown() {}

  static String of(Expr expr) {
    if (expr instanceof Expr.Bool bool) {
      return bool.value() ? "TRUE" : "FALSE";
    } else if (expr instanceof Expr.Int number) {
      return number.value().toString();
    } else if (expr instanceof Expr.Str string) {
      return '"' + string.value() + '"';
    } else if (expr instanceof Expr.Unsupported unsupported) {
      return "?" + unsupported.construct();
    }
    List<Expr> children = Exprs.children(expr);
    return head(expr)
        + (children.isEmpty()
            ? ""
            : children.stream().map(Shown::of).collect(Collectors.joining(", ", "(", ")")));
  }

  /** The expression, then each definition that it reaches, once. */
  static String withDefinitions(Expr expr) {
    StringBuilder text = new StringBuilder(of(expr));
    for (Definition definition : definitions(expr)) {
      text.append("; ").append(definition.recursive() ? "rec " : "").append(definition.name());
      text.append(definition.parameters().isEmpty() ? "" : definition.parameters().toString());
      text.append(" == ").append(of(definition.body()));
    }
    return text.toString();
  }

  static Set<Definition> definitions(Expr expr) {
    Set<Definition> definitions = new LinkedHashSet<>();
    collect(expr, Set.of(), definitions);
    return definitions;
  }

  /** The goal as {@code Spec: A, B => C}. */
  static String goal(Claim claim) {
    return claim.behaviour()
        + ": "
        + names(claim.invariants())
        + (claim.implied().isEmpty() ? "" : " => " + names(claim.implied()));
  }

  static String names(List<Named> formulas) {
    return formulas.stream().map(Named::name).collect(Collectors.joining(", "));
  }

  /** Also checks that every local is in scope and that every call has all its arguments. */
  private static void collect(Expr expr, Set<Local> scope, Set<Definition> into) {
    if (expr instanceof Expr.LocalRef ref
        && (!scope.contains(ref.local()) || ref.arguments().size() != ref.local().arity())) {
      throw new AssertionError("bad use of " + ref.local());
    } else if (expr instanceof Expr.Call call) {
      Definition definition = call.definition();
      if (call.arguments().size() != definition.parameters().size()) {
        throw new AssertionError("bad call of " + definition);
      } else if (into.add(definition)) {
        collect(definition.body(), Set.copyOf(definition.parameters()), into);
      }
    }
    Set<Local> inner = new HashSet<>(scope);
    inner.addAll(Exprs.bound(expr));
    Exprs.children(expr).forEach(child -> collect(child, inner, into));
  }

  private static String head(Expr expr) {
    if (expr instanceof Expr.Builtin builtin) {
      return builtin.op().name();
    } else if (expr instanceof Expr.Call call) {
      return call.definition().name();
    } else if (expr instanceof Expr.ConstantRef ref) {
      return ref.constant().name();
    } else if (expr instanceof Expr.VariableRef ref) {
      return ref.variable().name();
    } else if (expr instanceof Expr.LocalRef ref) {
      return ref.local().name();
    } else if (expr instanceof Expr.Binder binder) {
      return binder.binding().name() + Exprs.bound(expr);
    } else if (expr instanceof Expr.RecordOf record) {
      return "RecordOf" + record.fields().stream().map(Expr.Field::name).toList();
    }
    return expr.getClass().getSimpleName()
        + (expr instanceof Expr.Except || Exprs.bound(expr).isEmpty() ? "" : Exprs.bound(expr));
  }
}

package induct.tla.goal;

import induct.spec.Constant;
import induct.spec.Expr;
import induct.spec.ExprPrinter;
import induct.spec.Exprs;
import induct.spec.Named;
import induct.spec.Op;
import induct.spec.Source;
import induct.spec.Span;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Gives a formula that nobody wrote a text, which the root module could state as it is. */
final class FactWriter {
  /** The standard operators that facts use, each with its module and its name there. */
  private static final Map<Op, List<String>> STANDARD =
      Map.of(
          Op.NAT, List.of("Naturals", "Nat"),
          Op.INT, List.of("Integers", "Int"),
          Op.SEQ, List.of("Sequences", "Seq"),
          Op.IS_FINITE_SET, List.of("FiniteSets", "IsFiniteSet"));

  private final NameResolver names;
  private final ExprPrinter printer;

  FactWriter(NameResolver names, ExprPrinter printer) {
    this.names = names;
    this.printer = printer;
  }

  /** Whether the root module can use the operator without importing more. */
  boolean has(Op op) {
    List<String> home = STANDARD.get(op);
    return home == null || names.isBuiltIn(home.get(1));
  }

  /** The conjunction of the parts, written as the whole, which must mean the same. */
  Named fact(Expr whole, List<Expr> parts, Span place) {
    List<Expr> written = parts.stream().map(part -> withText(part, text(part))).toList();
    return fact(written.size() == 1 ? written.get(0).span().text() : text(whole), written, place);
  }

  /** The conjunction of the parts, under this text. */
  static Named fact(String text, List<Expr> parts, Span place) {
    Expr formula = parts.size() == 1 ? parts.get(0) : new Expr.Builtin(Op.AND, parts, place);
    return new Named(text, withText(formula, text), place);
  }

  private String text(Expr formula) {
    Map<String, String> instances = new LinkedHashMap<>();
    String text = printer.print(qualified(formula, instances));
    return instances.isEmpty()
        ? text
        : instances.entrySet().stream()
            .map(instance -> instance.getValue() + " == INSTANCE " + instance.getKey())
            .collect(Collectors.joining(" ", "LET ", " IN " + text));
  }

  /** Reaches what the root module does not import through instances, and notes their names. */
  private Expr qualified(Expr expr, Map<String, String> instances) {
    if (expr instanceof Expr.RecordSet records) {
      return new Expr.RecordSet(
          records.fields().stream()
              .map(field -> new Expr.Field(field.name(), qualified(field.value(), instances)))
              .toList(),
          expr.span());
    }
    if (!(expr instanceof Expr.Builtin builtin)) {
      return expr;
    }
    List<Expr> operands =
        builtin.arguments().stream().map(each -> qualified(each, instances)).toList();
    List<String> home = STANDARD.get(builtin.op());
    if (home == null || has(builtin.op())) {
      return new Expr.Builtin(builtin.op(), operands, expr.span());
    }
    String instance =
        instances.computeIfAbsent(
            home.get(0), module -> Exprs.freshName(module.substring(0, 1), names::exists));
    Constant operator = new Constant(instance + "!" + home.get(1), operands.size(), expr.span());
    return new Expr.ConstantRef(operator, operands, expr.span());
  }

  private static Expr withText(Expr formula, String text) {
    Span span = new Span(new Source("--assume-config", text), 1, 1, 1, text.length());
    return formula instanceof Expr.Binder binder
        ? new Expr.Binder(binder.binding(), binder.bounds(), binder.body(), span)
        : new Expr.Builtin(((Expr.Builtin) formula).op(), Exprs.children(formula), span);
  }
}

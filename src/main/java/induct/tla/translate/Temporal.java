package induct.tla.translate;

import induct.spec.Definition;
import induct.spec.Expr;
import induct.spec.Local;
import induct.spec.Span;
import induct.spec.SubscriptedAction;
import java.util.List;
import java.util.Optional;

/**
 * Temporal operators, as calls of definitions whose bodies are unsupported. So a behaviour formula
 * can be taken apart like any expression, and has no meaning anywhere else.
 */
public final class Temporal {
  /** {@code []F}. */
  private static final Definition ALWAYS = operator("[]", new Local("F"));

  /** {@code [][A]_v}. */
  private static final Definition ALWAYS_STEP = operator("[][A]_v", new Local("A"), new Local("v"));

  /** {@code WF}, {@code SF}, {@code <>} and {@code ~>}. */
  private static final Definition LIVENESS = operator("a liveness formula");

  /** The temporal quantifiers, and {@code -+->}. */
  private static final Definition OTHER = operator("a temporal formula");

  private Temporal() {}

  public static Expr always(Expr formula, Span span) {
    return new Expr.Call(ALWAYS, List.of(formula), span);
  }

  static Expr alwaysStep(Expr action, Expr subscript, Span span) {
    return new Expr.Call(ALWAYS_STEP, List.of(action, subscript), span);
  }

  static Expr other(Span span) {
    return new Expr.Call(OTHER, List.of(), span);
  }

  static Expr liveness(Span span) {
    return new Expr.Call(LIVENESS, List.of(), span);
  }

  /** Whether the formula is a condition of fairness, or says that something happens eventually. */
  public static boolean isLiveness(Expr formula) {
    return formula instanceof Expr.Call call && call.definition().equals(LIVENESS);
  }

  /** F, if the formula is {@code []F}. */
  public static Optional<Expr> underAlways(Expr formula) {
    return formula instanceof Expr.Call call && call.definition().equals(ALWAYS)
        ? Optional.of(call.arguments().get(0))
        : Optional.empty();
  }

  /** A and v, if the formula is {@code [][A]_v}. */
  public static Optional<SubscriptedAction> underAlwaysStep(Expr formula) {
    return formula instanceof Expr.Call call && call.definition().equals(ALWAYS_STEP)
        ? Optional.of(
            new SubscriptedAction(call.arguments().get(0), Optional.of(call.arguments().get(1))))
        : Optional.empty();
  }

  public static boolean isOperator(Definition definition) {
    return List.of(ALWAYS, ALWAYS_STEP, LIVENESS, OTHER).contains(definition);
  }

  private static Definition operator(String name, Local... parameters) {
    Definition definition = new Definition(name, "", List.of(parameters), 0, false, Span.NONE);
    definition.define(new Expr.Unsupported("a temporal formula", Span.NONE));
    return definition;
  }
}

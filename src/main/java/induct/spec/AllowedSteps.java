package induct.spec;

import java.util.ArrayList;
import java.util.List;

/**
 * One {@code [A]_v} of a property, taken apart: the actions of A, and the state that v shows. In a
 * refinement these are the abstract actions and the abstract variables. It is compared by identity.
 */
public final class AllowedSteps {
  /** The name of the action that keeps the subscript. No definition has such a name. */
  public static final String STUTTERING = "a stuttering step";

  private final Named step;
  private final List<Action> actions = new ArrayList<>();
  private final List<Named> mapping = new ArrayList<>();
  private final List<Action> alternatives = new ArrayList<>();

  AllowedSteps(Named step, boolean refinement) {
    Expr core = withoutPrefix(step.formula());
    SubscriptedAction square = SubscriptedAction.of(core);
    Expr next = square.action();
    String name = next instanceof Expr.Call call ? call.definition().name() : step.name();
    this.step = step;
    actions.addAll(ActionSplitter.split(new Named(name, next, next.span())));
    if (refinement && square.subscript().isPresent()) {
      Expr kept = square.subscript().get();
      addComponents(kept);
      if (Exprs.same(core, step.formula())) {
        alternatives.addAll(actions);
        alternatives.add(
            new Action(
                STUTTERING,
                STUTTERING,
                List.of(),
                Exprs.of(Op.UNCHANGED, kept.span(), kept),
                kept.span()));
      }
    }
  }

  private static Expr withoutPrefix(Expr formula) {
    if (formula instanceof Expr.Binder all && all.binding() == Expr.Binding.FORALL) {
      return withoutPrefix(all.body());
    }
    List<Expr> sides = Exprs.operands(formula, Op.IMPLIES);
    return sides.isEmpty() ? formula : withoutPrefix(sides.get(1));
  }

  /** What an INSTANCE puts for a variable keeps the place, and so the text, of that variable. */
  private void addComponents(Expr expr) {
    if (Exprs.is(expr, Op.TUPLE)) {
      Exprs.children(expr).forEach(this::addComponents);
    } else if (expr instanceof Expr.Call call && isTupleOfItsModule(call)) {
      addComponents(Substitution.inline(call));
    } else {
      mapping.add(new Named(expr.span().label(), expr, expr.span()));
    }
  }

  private static boolean isTupleOfItsModule(Expr.Call call) {
    Definition definition = call.definition();
    return !definition.recursive()
        && definition.span().source().path().equals(call.span().source().path())
        && (Exprs.is(definition.body(), Op.TUPLE)
            || (definition.body() instanceof Expr.Call inner && isTupleOfItsModule(inner)));
  }

  /** The formula as it is written, such as {@code [A!Next]_A!vars}. */
  public String text() {
    return step.name();
  }

  /** Whether this is that very formula, and not another part of its property. */
  @SuppressWarnings("ReferenceEquality")
  public boolean isFormula(Expr formula) {
    return formula == step.formula();
  }

  /** The disjuncts of A. The names of a leading {@code \A} are free in them. */
  public List<Action> actions() {
    return List.copyOf(actions);
  }

  /** The abstract variables, each with what it stands for; none unless this is a refinement. */
  public List<Named> mapping() {
    return List.copyOf(mapping);
  }

  /**
   * Closed actions whose disjunction is the whole formula, with {@link #STUTTERING} last; none
   * unless this is a refinement without a prefix.
   */
  public List<Action> alternatives() {

    return List.copyOf(alternatives);
  }
}

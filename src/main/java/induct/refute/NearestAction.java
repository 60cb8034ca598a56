package induct.refute;

import induct.eval.CannotEvaluate;
import induct.eval.Value;
import induct.eval.Window;
import induct.eval.run.Evaluator;
import induct.eval.run.Scene;
import induct.spec.Branches;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Local;
import induct.spec.Named;
import induct.spec.Op;
import induct.spec.Span;
import induct.spec.Substitution;
import induct.spec.Usage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Finds, among actions that are false of a step, the one that misses it by the least: by the fewest
 * conjuncts about the next state, and then by the fewest guards.
 */
final class NearestAction {
  private static final int MAX_EVALUATIONS = 20_000;
  private static final Comparator<Miss> NEARER =
      Comparator.comparingInt(Miss::effects).thenComparingInt(Miss::guards);

  private final Evaluator evaluator;
  private final Usage.Finder usages = new Usage.Finder();
  private int evaluations;

  /**
   * By how much a formula is false.
   *
   * @param conjunct the first that is false
   */
  record Miss(String action, int effects, int guards, Span conjunct, Map<Local, Value> witnesses) {}

  NearestAction(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  /** Empty if the evaluator can take none of them apart. */
  Optional<Miss> among(List<Named> actions, Scene scene) {
    List<Miss> misses = new ArrayList<>();
    for (Named action : actions) {
      try {
        miss(action.name(), action.formula(), scene, Map.of()).ifPresent(misses::add);
      } catch (CannotEvaluate failure) {
        // Another action has to do.
      }
    }
    return misses.stream().min(NEARER);
  }

  /** Empty if the formula holds. */
  private Optional<Miss> miss(
      String action, Expr formula, Scene scene, Map<Local, Value> witnesses) {
    if (evaluator.holds(formula, scene)) {
      return Optional.empty();
    }
    boolean acts = !usages.of(formula).primed().isEmpty();
    Miss whole = new Miss(action, acts ? 1 : 0, acts ? 0 : 1, formula.span(), witnesses);
    if (++evaluations > MAX_EVALUATIONS) {
      return Optional.of(whole);
    }
    Function<Expr, Stream<Miss>> within = part -> miss(action, part, scene, witnesses).stream();
    Optional<Miss> inner = Optional.empty();
    if (Exprs.is(formula, Op.AND)) {
      inner = Exprs.children(formula).stream().flatMap(within).reduce(NearestAction::both);
    } else if (formula instanceof Expr.Call call
        && !call.definition().recursive()
        && (acts || Exprs.is(call.definition().body(), Op.AND))) {
      inner = within.apply(Substitution.inline(call)).findFirst();
    } else if (acts && Exprs.is(formula, Op.OR)) {
      inner = Exprs.children(formula).stream().flatMap(within).min(NEARER);
    } else if (acts && formula instanceof Expr.Builtin choice && choice.op() == Op.IF) {
      inner =
          within
              .apply(choice.argument(evaluator.holds(choice.argument(0), scene) ? 1 : 2))
              .findFirst();
    } else if (Exprs.is(formula, Op.UNCHANGED)) {
      long changed =
          Branches.components(Exprs.children(formula).get(0)).stream()
              .filter(each -> !evaluator.holds(Exprs.of(Op.UNCHANGED, each.span(), each), scene))
              .count();
      inner = Optional.of(new Miss(action, (int) changed, 0, formula.span(), witnesses));
    } else if (acts
        && formula instanceof Expr.Binder some
        && some.binding() == Expr.Binding.EXISTS) {
      // With no witness at all, nothing is known of the action's effects.
      inner =
          overWitnesses(action, some, scene, witnesses)
              .or(
                  () ->
                      Optional.of(
                          new Miss(
                              action,
                              usages.of(formula).primed().size(),
                              1,
                              formula.span(),
                              witnesses)));
    }
    return inner.or(() -> Optional.of(whole));
  }

  private Optional<Miss> overWitnesses(
      String action, Expr.Binder some, Scene scene, Map<Local, Value> witnesses) {
    Expr.Bound first = some.bounds().get(0);
    Expr rest =
        Exprs.quantify(
            Expr.Binding.EXISTS, some.bounds().subList(1, some.bounds().size()), some.body());
    List<Miss> misses = new ArrayList<>();
    for (Expr set : first.set().stream().toList()) {
      for (Value value :
          evaluator.elements(evaluator.evaluate(set, scene), Window.DEFAULT).items()) {
        if (misses.isEmpty() || evaluations <= MAX_EVALUATIONS) {
          Map<Local, Value> more = new LinkedHashMap<>(witnesses);
          more.put(first.local(), value);
          miss(action, rest, scene.with(more), more).ifPresent(misses::add);
        }
      }
    }
    return misses.stream().min(NEARER);
  }

  private static Miss both(Miss first, Miss second) {
    return new Miss(
        first.action,
        first.effects + second.effects,
        first.guards + second.guards,
        first.conjunct,
        first.witnesses);
  }
}

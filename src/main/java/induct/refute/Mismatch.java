package induct.refute;

import com.google.common.collect.Lists;
import induct.eval.CannotEvaluate;
import induct.eval.Value;
import induct.eval.run.Evaluator;
import induct.eval.run.Scene;
import induct.spec.AllowedSteps;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Goal;
import induct.spec.Local;
import induct.spec.Named;
import induct.spec.Op;
import induct.spec.Span;
import induct.spec.Usage;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * How a step, or an initial state, misses a property. The evaluator has computed all of it.
 *
 * @param before the abstract variables that have a value in the first state; none unless the
 *     property is a refinement
 * @param after the same in the second state; none for an initial state
 * @param nearest the name of the property's action that the step comes nearest to, or of its
 *     initial predicate
 * @param witnesses the values of the action's parameters with which it does
 * @param conjunct a conjunct of that action which is false
 */
public record Mismatch(
    Map<String, Value> before,
    Map<String, Value> after,
    String nearest,
    Map<String, Value> witnesses,
    Span conjunct) {
  /**
   * Empty unless the goal, which is false in the scene, is a property's and the evaluator can take
   * it apart.
   */
  static Optional<Mismatch> of(Goal goal, Evaluator evaluator, Scene scene) {
    if (goal.allowed().isEmpty()) {
      return Optional.empty();
    }
    AllowedSteps allowed = goal.allowed().get();
    boolean isStep = allowed.isFormula(goal.formula());
    List<Named> actions =
        isStep
            ? allowed.actions().stream()
                .map(each -> new Named(each.name(), each.formula(), each.span()))
                .toList()
            : List.of(new Named(goal.conjunct().name(), goal.formula(), goal.conjunct().span()));
    if (!scene
        .locals()
        .keySet()
        .containsAll(
            new Usage.Finder()
                .of(Exprs.junction(Op.OR, Lists.transform(actions, Named::formula)))
                .locals())) {
      return Optional.empty();
    }
    NearestAction search = new NearestAction(evaluator);
    return search
        .among(actions, scene)
        .map(
            nearest ->
                new Mismatch(
                    state(allowed, evaluator, scene, UnaryOperator.identity()),
                    isStep ? state(allowed, evaluator, scene, Exprs::prime) : Map.of(),
                    nearest.action(),
                    Candidate.named(nearest.witnesses(), Local::name),
                    nearest.conjunct()));
  }

  private static Map<String, Value> state(
      AllowedSteps allowed, Evaluator evaluator, Scene scene, UnaryOperator<Expr> when) {
    Map<String, Value> state = new LinkedHashMap<>();
    for (Named variable : allowed.mapping()) {
      try {
        if (scene
            .locals()
            .keySet()
            .containsAll(new Usage.Finder().of(variable.formula()).locals())) {
          state.put(variable.name(), evaluator.evaluate(when.apply(variable.formula()), scene));
        }
      } catch (CannotEvaluate failure) {
        // The table does without this variable.
      }
    }
    return state;
  }
}

package induct.differential;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import induct.eval.Enumeration;
import induct.eval.Value;
import induct.eval.Values;
import induct.eval.Window;
import induct.eval.run.Evaluator;
import induct.eval.run.Scene;
import induct.eval.run.Successor;
import induct.spec.Action;
import induct.spec.Claim;
import induct.spec.Constant;
import induct.spec.Expr;
import induct.spec.Matrix;
import induct.spec.Named;
import induct.spec.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Decides the obligations of a case exhaustively with the evaluator, as TLC has done. */
final class EvaluatorCheck {
  private static final Value A = Values.model("A");
  private static final Value B = Values.model("B");

  /** Among these are all the values that the generated assumptions allow. */
  private static final Map<String, List<Value>> CANDIDATES =
      Map.of(
          "N", IntStream.rangeClosed(0, 3).mapToObj(Values::of).toList(),
          "K", subsets(Values.of(1), Values.of(2)),
          "P", subsets(A, B),
          "A", List.of(A),
          "B", List.of(B),
          "Five", List.of(Values.of(5)),
          "Flip",
              List.of(
                  Values.operator(1, Map.of(List.of(Values.of(0)), Values.of(1)), Values.of(0))));

  private static final Window WINDOW = new Window(-2, 3, 2, 10_000, List.of());

  /** The actions of which the evaluator has listed only some steps. */
  private final Set<String> cut = new HashSet<>();

  private final Case expected;
  private final Matrix matrix;
  private final Map<String, Boolean> valid = new TreeMap<>();
  private final Map<String, Integer> steps = new TreeMap<>();

  private EvaluatorCheck(Case expected, Matrix matrix) {
    this.expected = expected;
    this.matrix = matrix;
  }

  private static List<Value> subsets(Value first, Value second) {
    return Sets.powerSet(ImmutableSet.of(first, second)).stream().<Value>map(Values::set).toList();
  }

  /** Where the evaluator and TLC differ. The formula lists the states that have the right types. */
  static List<String> disagreements(Case expected, Matrix matrix, Expr states) {
    EvaluatorCheck check = new EvaluatorCheck(expected, matrix);
    List<Constant> constants = matrix.claim().constants();
    for (List<Value> values :
        Lists.cartesianProduct(Lists.transform(constants, c -> CANDIDATES.get(c.name())))) {
      Map<Constant, Value> instance = new HashMap<>();
      constants.forEach(constant -> instance.put(constant, values.get(instance.size())));
      Evaluator evaluator = new Evaluator(instance);
      if (holds(evaluator, matrix.claim().assumptions(), Map.of())) {
        evaluator
            .initialStates(states, matrix.claim().variables(), Window.DEFAULT)
            .items()
            .forEach(state -> check.visit(evaluator, state));
      }
    }
    return check.differences();
  }

  private static boolean holds(
      Evaluator evaluator, List<Named> formulas, Map<Variable, Value> state) {
    return formulas.stream()
        .allMatch(named -> evaluator.holds(named.formula(), Scene.state(state)));
  }

  private void visit(Evaluator evaluator, Map<Variable, Value> state) {
    Claim claim = matrix.claim();
    if (holds(evaluator, List.of(claim.init()), state)) {
      judge(evaluator, Case.INIT, claim.invariants(), state);
    }
    if (!holds(evaluator, claim.invariants(), state)) {
      return;
    }
    judge(evaluator, Case.IMPLIED, claim.implied(), state);
    for (Action action : matrix.actions()) {
      if (expected.steps().containsKey(action.name())) {
        Set<Map<Variable, Value>> distinct = new HashSet<>();
        Enumeration<Successor> found =
            evaluator.successors(action, state, claim.variables(), WINDOW);
        if (found.cut()) {
          cut.add(action.name());
        }
        for (Successor step : found.items()) {
          if (!evaluator.holds(
              action.body(), Scene.step(state, step.after()).with(step.parameters()))) {
            throw new AssertionError(action.name() + " does not allow its own step " + step);
          } else if (distinct.add(Maps.filterKeys(step.after(), v -> !v.name().equals("w")))) {
            judge(evaluator, action.name(), claim.invariants(), step.after());
          }
        }
        steps.merge(action.name(), distinct.size(), Integer::sum);
      }
    }
  }

  private void judge(
      Evaluator evaluator, String column, List<Named> predicates, Map<Variable, Value> state) {
    for (Named predicate : predicates) {
      String key = Case.key(column, predicate.name());
      if (expected.valid().containsKey(key) && valid.getOrDefault(key, true)) {
        valid.put(key, holds(evaluator, List.of(predicate), state));
      }
    }
  }

  private List<String> differences() {
    List<String> differences = new ArrayList<>();
    valid.forEach(
        (key, holds) -> {
          boolean sampled = cut.stream().anyMatch(action -> key.startsWith(Case.key(action, "")));
          if (!holds.equals(expected.valid().get(key)) && !(holds && sampled)) {
            differences.add("the evaluator finds " + key + (holds ? " valid" : " invalid"));
          }
        });
    for (Action action : matrix.actions()) {
      int found = steps.getOrDefault(action.name(), 0);
      int wanted = expected.steps().getOrDefault(action.name(), 0);
      if (cut.contains(action.name()) ? found > wanted : found != wanted) {
        differences.add(
            "the evaluator finds " + found + " steps of " + action.name() + ", TLC " + wanted);
      }
    }
    return differences;
  }
}

package induct.refute;

import induct.eval.Value;
import induct.spec.Action;
import induct.spec.Conjunct;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A behaviour from an initial state to one that violates a conjunct, replayed by the evaluator.
 *
 * @param falseFor the values of the conjunct's leading quantifiers for which it is false at the end
 */
public record Trace(
    Conjunct violated,
    Map<String, Value> constants,
    Map<String, Value> initial,
    List<Step> steps,
    Map<String, Value> falseFor) {

  /** An action with the values of its parameters, and the state that it leads to. */
  public record Step(Action action, Map<String, Value> parameters, Map<String, Value> state) {}

  /** The initial state and the state after each step. */
  public List<Map<String, Value>> states() {
    return Stream.concat(Stream.of(initial), steps.stream().map(Step::state)).toList();
  }
}

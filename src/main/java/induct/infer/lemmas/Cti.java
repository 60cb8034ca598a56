package induct.infer.lemmas;

import com.google.common.collect.Maps;
import induct.eval.Value;
import induct.explain.SampleInstances;
import induct.refute.Counterexample;
import induct.spec.Action;
import induct.spec.Claim;
import induct.spec.Constant;
import induct.spec.Variable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/**
 * A counterexample to induction: a state in which all lemmas hold, and a step after which one does
 * not. Without an action, it is an initial state that violates one.
 *
 * @param involved the values of the step's parameters
 */
public record Cti(
    Map<Constant, Value> constants,
    Optional<Action> action,
    List<Value> involved,
    Map<Variable, Value> before,
    Map<Variable, Value> after) {
  /** One that the verifier has found. */
  public static Cti of(Claim claim, Optional<Action> action, Counterexample found) {
    Function<Map<String, Value>, Map<Variable, Value>> state =
        named ->
            Maps.toMap(
                claim.variables(), variable -> Objects.requireNonNull(named.get(variable.name())));
    return new Cti(
        SampleInstances.of(claim, found),
        action,
        List.copyOf(found.parameters().values()),
        state.apply(found.before()),
        state.apply(action.isPresent() ? found.after() : found.before()));
  }
}

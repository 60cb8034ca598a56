package induct.infer.lemmas;

import com.google.common.collect.Maps;
import com.google.common.primitives.Ints;
import induct.eval.FiniteSet;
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
  /** That of the largest constant, be it a set or a number. */
  int size() {
    return constants.values().stream()
        .mapToInt(
            value ->
                value instanceof FiniteSet set
                    ? set.size()
                    : value instanceof Value.Int number
                        ? Ints.saturatedCast(number.value().longValue())
                        : 0)
        .max()
        .orElse(0);
  }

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

package induct.refute;

import induct.eval.Value;
import induct.eval.run.Scene;
import induct.finite.ModelOracle;
import induct.spec.Branch;
import induct.spec.Constant;
import induct.spec.Local;
import induct.spec.Sequent;
import induct.spec.Variable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/**
 * What a model claims to be a violation of a sequent.
 *
 * @param locals the values of the branch's locals
 * @param after empty unless the premises have an action
 */
record Candidate(
    Sequent sequent,
    Map<Constant, Value> constants,
    ModelOracle oracle,
    Optional<Branch> branch,
    Map<Local, Value> locals,
    Map<Variable, Value> before,
    Map<Variable, Value> after) {

  /** The state, or the two states, of which the goal is false. */
  Scene scene() {
    return Scene.step(before, after);
  }

  /** With the variables that it lacks taken from the state, and kept by the step. */
  Candidate over(Map<Variable, Value> state, List<Variable> variables) {
    Map<Variable, Value> first = new LinkedHashMap<>();
    Map<Variable, Value> second = new LinkedHashMap<>();
    for (Variable variable : variables) {
      Value filler = Objects.requireNonNull(state.get(variable));
      first.put(variable, before.getOrDefault(variable, filler));
      second.put(variable, after.getOrDefault(variable, filler));
    }
    boolean steps = sequent.premises().action().isPresent();
    return new Candidate(
        sequent, constants, oracle, branch, locals, first, steps ? second : Map.of());
  }

  Candidate leadingTo(Map<Variable, Value> state) {
    return new Candidate(sequent, constants, oracle, branch, locals, before, state);
  }

  /** Keyed by the user's names; of two keys with one name the first is kept. */
  static <K> Map<String, Value> named(Map<K, Value> values, Function<K, String> name) {
    Map<String, Value> named = new LinkedHashMap<>();
    values.forEach((key, value) -> named.putIfAbsent(name.apply(key), value));
    return Collections.unmodifiableMap(named);
  }
}

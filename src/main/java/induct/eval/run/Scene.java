package induct.eval.run;

import induct.eval.Value;
import induct.spec.Local;
import induct.spec.Variable;
import java.util.LinkedHashMap;
import java.util.Map;

/** Where an expression is evaluated: a state or a step, and values for its free locals. */
public record Scene(
    Map<Variable, Value> before, Map<Variable, Value> after, Map<Local, Value> locals) {

  /** For expressions about the constants alone. */
  public static final Scene NONE = state(Map.of());

  public static Scene state(Map<Variable, Value> state) {
    return step(state, Map.of());
  }

  public static Scene step(Map<Variable, Value> before, Map<Variable, Value> after) {
    return new Scene(before, after, Map.of());
  }

  /** The same states, with more locals. */
  public Scene with(Map<Local, Value> more) {
    Map<Local, Value> all = new LinkedHashMap<>(locals);
    all.putAll(more);
    return new Scene(before, after, all);
  }
}

package induct.eval.run;

import induct.eval.Value;
import induct.spec.Local;
import induct.spec.Variable;
import java.util.Map;

/** One way to take an action: the values of its parameters, and the next state. */
public record Successor(Map<Local, Value> parameters, Map<Variable, Value> after) {}

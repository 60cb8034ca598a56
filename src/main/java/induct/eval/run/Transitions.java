package induct.eval.run;

import induct.eval.AllValues;
import induct.eval.Disjunction;
import induct.eval.Enumeration;
import induct.eval.Value;
import induct.eval.Window;
import induct.spec.Action;
import induct.spec.Expr;
import induct.spec.Local;
import induct.spec.Variable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Lists initial states and steps within a window, and decides ENABLED exactly. */
final class Transitions {
  private final Interpreter interpreter;
  private final List<Variable> variables;
  private final Window window;
  private final Set<Successor> found = new LinkedHashSet<>();
  private boolean cut;

  Transitions(Interpreter interpreter, List<Variable> variables, Window window) {
    this.interpreter = interpreter;
    this.variables = variables;
    this.window = window;
  }

  static boolean isEnabled(Interpreter interpreter, Expr action, Env env, Frame frame) {
    return new StateSearch(interpreter, Optional.of(frame), interpreter.tla::any, after -> true)
        .run(action, env);
  }

  Enumeration<Map<Variable, Value>> initialStates(Expr init) {
    boolean full = search(Optional.empty(), Map.of()).run(init, Env.EMPTY);
    return new Enumeration<>(found.stream().map(Successor::after).toList(), cut || full);
  }

  Enumeration<Successor> successors(Action action, Frame state) {
    boolean full = withParameters(action, state, Map.of(), Env.EMPTY);
    return new Enumeration<>(List.copyOf(found), cut || full);
  }

  private boolean withParameters(Action action, Frame state, Map<Local, Value> taken, Env env) {
    if (taken.size() == action.parameters().size()) {
      return search(Optional.of(state), taken).run(action.body(), env);
    }
    Expr.Bound parameter = action.parameters().get(taken.size());
    return anyElement(
        interpreter.binders.sets(List.of(parameter), env, state).get(0),
        value -> {
          Map<Local, Value> more = new LinkedHashMap<>(taken);
          more.put(parameter.local(), interpreter.tla.listing.settle(value));
          return withParameters(action, state, more, env.bind(parameter.local(), value));
        });
  }

  private StateSearch search(Optional<Frame> before, Map<Local, Value> parameters) {
    return new StateSearch(
        interpreter, before, this::anyElement, assigned -> complete(assigned, parameters));
  }

  /**
   * Gives values to the variables that were left free. True once the limit on results is passed.
   */
  private boolean complete(Map<Variable, Value> assigned, Map<Local, Value> parameters) {
    Map<Variable, Value> state = new LinkedHashMap<>();
    for (Variable variable : variables) {
      Value value = assigned.get(variable);
      if (value == null) {
        return anyElement(
            AllValues.ALL,
            free -> {
              Map<Variable, Value> more = new HashMap<>(assigned);
              more.put(variable, free);
              return complete(more, parameters);
            });
      }
      state.put(variable, interpreter.tla.listing.settle(value));
    }
    found.add(new Successor(parameters, state));
    return found.size() > window.limit();
  }

  private boolean anyElement(Value set, Predicate<Value> test) {
    Enumeration<Value> elements = interpreter.tla.listing.within(set, window);
    cut |= elements.cut();
    return Disjunction.any(elements.items(), test);
  }
}

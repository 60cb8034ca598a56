package induct.eval.run;

import induct.eval.CannotEvaluate;
import induct.eval.Value;
import induct.eval.Values;
import induct.spec.Definition;
import induct.spec.Variable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A state or a step, with the memoised values of the definitions evaluated in it. */
final class Frame {
  private final Map<Variable, Value> values;
  private final @Nullable Frame next;
  private final Frame state;
  private final Map<Definition, Memo> memos = new HashMap<>();
  private final int generation;

  /** A variable has no value yet. Whoever is building that state may give it one and try again. */
  static final class Unassigned extends CannotEvaluate {
    private static final long serialVersionUID = 1;

    final transient Frame frame;
    final transient Variable variable;

    private Unassigned(Frame frame, Variable variable) {
      super(variable.name() + ", which has no value");
      this.frame = frame;
      this.variable = variable;
    }

    @Override
    protected boolean isLocal() {
      return false;
    }
  }

  Frame(Map<Variable, Value> values) {
    this.values = values;
    this.next = null;
    this.state = this;
    this.generation = Values.generation(List.copyOf(values.values()));
  }

  private Frame(Frame state, Frame next) {
    this.values = state.values;
    this.next = next;
    this.state = state;
    this.generation = Math.max(state.generation, next.generation);
  }

  Frame stepTo(Frame after) {
    return new Frame(state, after);
  }

  /** The current state alone. */
  Frame state() {
    return state;
  }

  Frame next() {
    if (next == null) {
      throw new CannotEvaluate("a prime under a prime");
    }
    return next;
  }

  boolean isBefore(Frame other) {
    return other.equals(next);
  }

  Map<Variable, Value> values() {
    return values;
  }

  Value get(Variable variable) {
    Value value = values.get(variable);
    if (value == null) {
      throw new Unassigned(this, variable);
    }
    return value;
  }

  int generation() {
    return generation;
  }

  Memo memo(Definition definition) {
    return memos.computeIfAbsent(definition, unused -> new Memo());
  }
}

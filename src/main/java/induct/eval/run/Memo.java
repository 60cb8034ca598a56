package induct.eval.run;

import induct.eval.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The results of one definition, as a decision tree over the arguments that were read. A lookup
 * thus evaluates no argument that the body would have left alone.
 */
final class Memo {
  private final Map<Value, Memo> branches = new HashMap<>(4);
  private @Nullable Read read;
  private @Nullable Value result;

  private record Read(int argument, boolean primed) {}

  /** The arguments that one call has read, in order, with their values. */
  static final class Trail {
    private final Frame frame;
    private final List<Map.Entry<Read, Value>> reads = new ArrayList<>(2);
    private boolean spoiled;

    Trail(Frame frame) {
      this.frame = frame;
    }

    void read(int argument, Frame where, Value value) {
      spoiled |= !where.equals(frame) && !frame.isBefore(where);
      if (!spoiled) {
        reads.add(Map.entry(new Read(argument, !where.equals(frame)), value));
      }
    }

    /** Rules out memoising the call, whose result depends on more than the values read. */
    void spoil() {
      spoiled = true;
    }
  }

  Optional<Value> find(List<Argument> arguments, Interpreter interpreter, Frame frame) {
    Memo node = this;
    while (node != null && node.read != null) {
      Frame where = node.read.primed() ? frame.next() : frame;
      node = node.branches.get(arguments.get(node.read.argument()).value(interpreter, where));
    }
    return node == null ? Optional.empty() : Optional.ofNullable(node.result);
  }

  void add(Trail trail, Value value) {
    if (trail.spoiled) {
      return;
    }
    Memo node = this;
    for (Map.Entry<Read, Value> step : trail.reads) {
      if (node.result != null || (node.read != null && !node.read.equals(step.getKey()))) {
        return;
      }
      node.read = step.getKey();
      node = node.branches.computeIfAbsent(step.getValue(), unused -> new Memo());
    }
    node.result = value;
  }
}

package induct.report;

import induct.eval.FiniteSet;
import induct.eval.Table;
import induct.eval.Value;
import java.util.List;
import java.util.Map;

/** Looks inside values, to show them piece by piece. */
final class Parts {
  private Parts() {}

  /** The entries of a finite function; none for any other value. */
  static Map<Value, Value> entries(Value value) {
    return value instanceof Table table ? table.entries() : Map.of();
  }

  /** The elements of a finite set; none for any other value. */
  static List<Value> elements(Value value) {
    return value instanceof FiniteSet set ? set.elements() : List.of();
  }

  /** What follows a function's name to apply it: {@code [2]}, or {@code .field}. */
  static String selector(Value function, Value argument) {
    return function instanceof Table table
            && table.isRecord()
            && argument instanceof Value.Str field
        ? "." + field.value()
        : "[" + argument + "]";
  }
}

package induct.report.model;

import induct.eval.FiniteSet;
import induct.eval.Table;
import induct.eval.Value;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Takes functions and sets apart, to show them piece by piece. */
public final class ValueParts {
  private ValueParts() {}

  /** The entries of a finite function; none for any other value. */
  static Map<Value, Value> entries(Value value) {
    return value instanceof Table table ? table.entries() : Map.of();
  }

  /** The elements of a finite set; none for any other value. */
  public static List<Value> elements(Value value) {
    return value instanceof FiniteSet set ? set.elements() : List.of();
  }

  /** The value in TLA+, with spaces that keep the brackets of nested sequences apart. */
  static String text(Value value) {
    if (nesting(value) < 2) {
      return value.toString();
    }
    return entries(value).values().stream()
        .map(ValueParts::text)
        .collect(Collectors.joining(", ", "<< ", " >>"));
  }

  /** How many levels of sequences the value has at its top. */
  static int nesting(Value value) {
    return value instanceof Table table && table.isSequence()
        ? 1 + table.values().stream().mapToInt(ValueParts::nesting).max().orElse(0)
        : 0;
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

package induct.eval;

import induct.spec.ExprPrinter;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes values as TLA+. */
final class ValuePrinter {

  private ValuePrinter() {}

  static boolean isFieldName(Value key) {
    return key instanceof Value.Str name && ExprPrinter.isIdentifier(name.value());
  }

  static String join(String open, List<Value> values, String close) {
    return values.stream().map(Value::toString).collect(Collectors.joining(", ", open, close));
  }

  static String of(Table table) {
    if (table.isSequence()) {
      return join("<<", table.values(), ">>");
    } else if (table.isRecord()) {
      return fields(table, " |-> ");
    }
    return table.entries().entrySet().stream()
        .map(entry -> operand(entry.getKey()) + " :> " + operand(entry.getValue()))
        .collect(Collectors.joining(" @@ ", "(", ")"));
  }

  static String fields(Table record, String separator) {
    return record.entries().entrySet().stream()
        .map(entry -> ((Value.Str) entry.getKey()).value() + separator + entry.getValue())
        .collect(Collectors.joining(", ", "[", "]"));
  }

  static String of(DefaultTable table) {
    String otherwise = table.otherwise().toString();
    String constant =
        "[" + unusedName(otherwise) + " \\in " + table.domain() + " |-> " + otherwise + "]";
    return table.points().values().isEmpty()
        ? constant
        : table.points().entries().entrySet().stream()
            .map(entry -> "![" + entry.getKey() + "] = " + entry.getValue())
            .collect(Collectors.joining(", ", "[" + constant + " EXCEPT ", "]"));
  }

  static String of(OperatorTable table) {
    List<String> names = IntStream.rangeClosed(1, table.arity()).mapToObj(i -> "_a" + i).toList();
    String parameters = String.join(", ", names);
    StringBuilder text = new StringBuilder("LAMBDA " + parameters + " : ");
    for (Map.Entry<Value, Value> point : table.points().entries().entrySet()) {
      String test =
          table.arity() == 1
              ? parameters + " = " + operand(((Table) point.getKey()).values().get(0))
              : "<<" + parameters + ">> = " + point.getKey();
      text.append("IF ").append(test).append(" THEN ").append(point.getValue()).append(" ELSE ");
    }
    return text.append(table.otherwise()).toString();
  }

  /** The value in a form that may stand beside any infix operator. */
  static String operand(Value value) {
    String text = value.toString();
    return value instanceof Implicit && text.contains(" ") ? "(" + text + ")" : text;
  }

  /** TLA+ forbids binding a name twice, so it must differ from those within the body. */
  private static String unusedName(String body) {
    String name = "_i";
    for (int copy = 2; body.contains(name + " "); copy++) {
      name = "_i" + copy;
    }
    return name;
  }
}

package induct.report.itf;

import java.util.List;
import java.util.SortedMap;
import java.util.stream.Collectors;

/**
 * A type in Apalache's notation. TLA+ has none, so it is read off all the values that stand in one
 * place of a trace, and it decides how each of them is written.
 */
sealed interface ItfType {
  /** A type variable, for a place that has no value or values of different kinds. */
  ItfType ANY = new Basic("a");

  /** The uninterpreted type of model values. */
  String MODEL = "MODEL";

  String text();

  record Basic(String text) implements ItfType {}

  record SetOf(ItfType element) implements ItfType {
    @Override
    public String text() {
      return "Set(" + element.text() + ")";
    }
  }

  record SeqOf(ItfType element) implements ItfType {
    @Override
    public String text() {
      return "Seq(" + element.text() + ")";
    }
  }

  record TupleOf(List<ItfType> components) implements ItfType {
    @Override
    public String text() {
      return components.stream().map(ItfType::text).collect(Collectors.joining(", ", "<<", ">>"));
    }
  }

  /** Records that do not all have every field take the older notation, which allows that. */
  record RecordOf(SortedMap<String, ItfType> fields, boolean uniform) implements ItfType {
    @Override
    public String text() {
      return fields.entrySet().stream()
          .map(field -> field.getKey() + ": " + field.getValue().text())
          .collect(Collectors.joining(", ", uniform ? "{ " : "[", uniform ? " }" : "]"));
    }
  }

  record FunctionOf(ItfType argument, ItfType result) implements ItfType {
    @Override
    public String text() {
      return "(" + argument.text() + " -> " + result.text() + ")";
    }
  }
}

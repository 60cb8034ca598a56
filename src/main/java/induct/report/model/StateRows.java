package induct.report.model;

import induct.eval.Value;
import induct.report.model.StateRow.Relevance;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Lays two states side by side. A function that is too wide or too deep, or of which only a part
 * matters, gets a row for each argument, and a wide set that changes little is shown as a set
 * difference.
 *
 * @param column the widest value that stays whole beside another
 * @param line the widest value that stays whole when it does not change
 * @param relevant the diagnosis, if any: the variables that matter, and at which arguments
 */
record StateRows(int column, int line, Optional<Map<String, List<Value>>> relevant) {

  /** The rows of all variables. Without a later state, nothing changes. */
  List<StateRow> of(Map<String, Value> before, Map<String, Value> after) {
    List<StateRow> rows = new ArrayList<>();
    before.forEach((name, old) -> rows.addAll(variable(name, old, after.getOrDefault(name, old))));
    return rows;
  }

  private List<StateRow> variable(String name, Value before, Value after) {
    List<Value> arguments = relevant.map(all -> all.get(name)).orElse(null);
    if (arguments == null) {
      Relevance relevance = relevant.isEmpty() ? Relevance.UNDIAGNOSED : Relevance.IRRELEVANT;
      return rows(name, before, after, relevance);
    } else if (arguments.isEmpty()
        || arguments.containsAll(ValueParts.entries(before).keySet())
        || !haveSameArguments(before, after)) {
      return rows(name, before, after, Relevance.MATTERS);
    }
    Function<Value, Relevance> relevance =
        argument -> arguments.contains(argument) ? Relevance.MATTERS : Relevance.IRRELEVANT;
    return entries(name, before, after, relevance);
  }

  private List<StateRow> rows(String name, Value before, Value after, Relevance relevance) {
    String earlier = ValueParts.text(before);
    String later = ValueParts.text(after);
    boolean changed = !before.equals(after);
    boolean wide = Math.max(earlier.length(), later.length()) > (changed ? column : line);
    if ((wide || ValueParts.nesting(before) > 2) && haveSameArguments(before, after)) {
      return entries(name, before, after, argument -> relevance);
    } else if (!changed) {
      return List.of(new StateRow(name, earlier, Optional.empty(), relevance));
    }
    String shown =
        difference(name, before, after)
            .filter(change -> wide && change.length() < later.length())
            .orElse(later);
    return List.of(new StateRow(name, earlier, Optional.of(shown), relevance));
  }

  /** The rows of each argument of two functions that have the same domain. */
  private List<StateRow> entries(
      String name, Value before, Value after, Function<Value, Relevance> relevance) {
    List<StateRow> rows = new ArrayList<>();
    Map<Value, Value> later = ValueParts.entries(after);
    for (Map.Entry<Value, Value> entry : ValueParts.entries(before).entrySet()) {
      String part = name + ValueParts.selector(before, entry.getKey());
      Value value = later.getOrDefault(entry.getKey(), entry.getValue());
      rows.addAll(rows(part, entry.getValue(), value, relevance.apply(entry.getKey())));
    }
    return rows;
  }

  private static boolean haveSameArguments(Value before, Value after) {
    Set<Value> arguments = ValueParts.entries(before).keySet();
    return !arguments.isEmpty() && arguments.equals(ValueParts.entries(after).keySet());
  }

  /** The later set as {@code (name \ removed) \cup added}, when the two have anything in common. */
  private static Optional<String> difference(String name, Value before, Value after) {
    List<Value> earlier = ValueParts.elements(before);
    List<Value> later = ValueParts.elements(after);
    List<Value> removed = earlier.stream().filter(element -> !later.contains(element)).toList();
    List<Value> added = later.stream().filter(element -> !earlier.contains(element)).toList();
    if (removed.size() == earlier.size()) {
      return Optional.empty();
    }
    String kept = removed.isEmpty() ? name : name + " \\ " + braces(removed);
    if (added.isEmpty()) {
      return Optional.of(kept);
    }
    return Optional.of((removed.isEmpty() ? kept : "(" + kept + ")") + " \\cup " + braces(added));
  }

  private static String braces(List<Value> elements) {
    return elements.stream().map(Value::toString).collect(Collectors.joining(", ", "{", "}"));
  }
}

package induct.report;

import induct.eval.Value;
import induct.report.StateRow.Relevance;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Lays two states side by side. A function that is too wide or too deep, or of which only a part
 * matters, gets a row for each argument, and a wide set that changes little is told by its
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
    before.forEach(
        (name, value) -> addVariable(name, value, after.getOrDefault(name, value), rows));
    return rows;
  }

  private void addVariable(String name, Value before, Value after, List<StateRow> into) {
    if (relevant.isEmpty()) {
      add(name, before, after, Relevance.UNDIAGNOSED, into);
      return;
    }
    List<Value> arguments = relevant.get().get(name);
    Map<Value, Value> entries = Parts.entries(before);
    if (arguments == null) {
      add(name, before, after, Relevance.IRRELEVANT, into);
    } else if (arguments.isEmpty()
        || arguments.containsAll(entries.keySet())
        || !haveSameArguments(before, after)) {
      add(name, before, after, Relevance.MATTERS, into);
    } else {
      addEntries(
          name,
          before,
          after,
          argument -> arguments.contains(argument) ? Relevance.MATTERS : Relevance.IRRELEVANT,
          into);
    }
  }

  private void add(
      String name, Value before, Value after, Relevance relevance, List<StateRow> into) {
    String earlier = Parts.text(before);
    String later = Parts.text(after);
    boolean changed = !before.equals(after);
    boolean wide = Math.max(earlier.length(), later.length()) > (changed ? column : line);
    if ((wide || Parts.nesting(before) > 2) && haveSameArguments(before, after)) {
      addEntries(name, before, after, argument -> relevance, into);
    } else if (changed) {
      String shown =
          difference(name, before, after)
              .filter(change -> wide && change.length() < later.length())
              .orElse(later);
      into.add(new StateRow(name, earlier, Optional.of(shown), relevance));
    } else {
      into.add(new StateRow(name, earlier, Optional.empty(), relevance));
    }
  }

  private void addEntries(
      String name,
      Value before,
      Value after,
      Function<Value, Relevance> relevance,
      List<StateRow> into) {
    Map<Value, Value> later = Parts.entries(after);
    Parts.entries(before)
        .forEach(
            (argument, value) ->
                add(
                    name + Parts.selector(before, argument),
                    value,
                    later.getOrDefault(argument, value),
                    relevance.apply(argument),
                    into));
  }

  private static boolean haveSameArguments(Value before, Value after) {
    Set<Value> arguments = Parts.entries(before).keySet();
    return !arguments.isEmpty() && arguments.equals(Parts.entries(after).keySet());
  }

  /** The later set as {@code (name \ removed) \cup added}, when the two have anything in common. */
  private static Optional<String> difference(String name, Value before, Value after) {
    List<Value> earlier = Parts.elements(before);
    List<Value> later = Parts.elements(after);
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

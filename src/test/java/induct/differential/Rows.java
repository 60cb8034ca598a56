package induct.differential;

import com.google.common.collect.Lists;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes formulas about states that TLC has listed. Each row begins with the values of the names.
 */
record Rows(Draft draft, List<String> names) {
  /** The constants and then the variables of the spec. */
  static Rows of(Spec spec) {
    return new Rows(
        spec.draft,
        Stream.concat(
                spec.draft.constants.stream().map(Draft.Constant::name),
                spec.variableNames().stream())
            .toList());
  }

  String is(List<String> row) {
    return IntStream.range(0, names.size())
        .mapToObj(i -> names.get(i) + " = " + value(row.get(i)))
        .collect(Collectors.joining(" /\\ ", "(", ")"));
  }

  String isOneOf(Collection<List<String>> rows) {
    if (rows.isEmpty() || draft.chance(30)) {
      return rows.stream()
          .map(
              row ->
                  "<<"
                      + String.join(
                          ", ", Lists.transform(row.subList(0, names.size()), Rows::value))
                      + ">>")
          .collect(Collectors.joining(", ", "(<<" + String.join(", ", names) + ">> \\in {", "})"));
    }
    return rows.stream().map(this::is).collect(Collectors.joining(" \\/ ", "(", ")"));
  }

  /** A value as TLC printed it, on one line and fit to be an operand. */
  static String value(String printed) {
    String text = printed.replaceAll("\\s+", " ");
    return text.matches("\\w+|[{\\[<\"].*") && !text.matches(".*(\\\\|SUBSET|UNION).*")
        ? text
        : "(" + text + ")";
  }
}

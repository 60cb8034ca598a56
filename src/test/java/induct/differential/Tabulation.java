package induct.differential;

import com.google.common.collect.Iterables;
import induct.testing.Tlc;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** TLC tabulates an expression over all states. The spec claims that table, or a near miss. */
final class Tabulation implements Recipe {
  private static final int MAX_TEXT = 4_000;

  private final Spec spec;
  private final Draft draft;
  private final Rows rows;
  private final Actions actions;

  Tabulation(Spec spec, Iterator<Form> forms) {
    this.spec = spec;
    this.draft = spec.draft;
    this.rows = Rows.of(spec);
    Expressions expressions = new Expressions(draft);
    this.actions = new Actions(draft, expressions);
    Scope scope = Scope.of(draft, spec.variables);
    Type type =
        draft.chance(draft.focus == Focus.RECORDS || draft.focus == Focus.QUORUMS ? 70 : 25)
            ? Type.Simple.BOOL
            : draft.chance(25) ? Type.Simple.INT : expressions.nearbyType(scope);
    String probe =
        draft.focus == Focus.GENERAL && draft.chance(70)
            ? expressions.of(forms.next(), scope)
            : expressions.subject(type, scope, draft.chance(60) ? 2 : 3);
    draft.definitions.add("Probe$ == " + probe);
  }

  @Override
  public Batch.Question question() {
    return new Batch.Question(
        spec, Stream.concat(rows.names().stream(), Stream.of("Probe")).toList(), List.of());
  }

  @Override
  public Optional<Spec> finish(Tlc.Graph answer) {
    Map<String, List<List<String>>> table = new LinkedHashMap<>();
    for (List<String> row : answer.rows()) {
      table.computeIfAbsent(Iterables.getLast(row), value -> new ArrayList<>()).add(row);
    }
    // An expression with one value tests little, unless that value is a surprise.
    if (table.containsKey(Tlc.Graph.ERROR)
        || (table.size() < 2 && draft.chance(85))
        || String.join("", table.keySet()).length() > MAX_TEXT) {
      return Optional.empty();
    }
    boolean truthful = draft.chance(50);
    if (draft.chance(20) && answer.rows().size() <= 40) {
      claimOfResult(lookUp(truthful ? table : perturbed(table)));
    } else {
      boolean implied = draft.chance(70);
      Map<String, String> place = implied ? spec.implied : spec.invariants;
      for (int i = 1; i <= (implied && !truthful ? 3 : 1); i++) {
        place.put(
            "Claim" + i,
            truthful ? truth(table, answer.rows().size()) : falsehood(table, answer.rows().size()));
      }
      spec.addStep(
          actions.havocOfOne(draft.oneOf(spec.variables), spec.variables), Optional.empty());
    }
    return Optional.of(spec);
  }

  /** The value goes through a variable, and the expression is evaluated in the next state. */
  private void claimOfResult(String expected) {
    draft.definitions.add("Table$ == " + expected);
    spec.results = Optional.of("{Probe$, Table$}");
    spec.invariants.put("Claim1", "r = Table$");
    spec.init = "TypeOK$ /\\ r = Probe$";
    spec.addStep(
        actions.havocOfOne(draft.oneOf(spec.variables), spec.variables) + " /\\ r' = Probe$'",
        Optional.empty());
  }

  private String truth(Map<String, List<List<String>>> table, int size) {
    return draft
        .<String>menu()
        .add(size <= 60 ? 5 : 0, () -> "Probe$ = " + lookUp(table))
        .add(1, () -> "Probe$ \\in " + setOf(table.keySet()))
        .add(3, () -> entry(table, " = "))
        .add(1, () -> preimage(table, false))
        .pick();
  }

  /** The denial of one entry is what a prover proves when it gets that entry wrong. */
  private String falsehood(Map<String, List<List<String>>> table, int size) {
    List<String> fewer = new ArrayList<>(table.keySet());
    fewer.remove(draft.random.nextInt(fewer.size()));
    return draft
        .<String>menu()
        .add(size <= 60 && table.size() > 1 ? 1 : 0, () -> "Probe$ = " + lookUp(perturbed(table)))
        .add(1, () -> "Probe$ \\in " + setOf(fewer))
        .add(7, () -> entry(table, " # "))
        .add(1, () -> preimage(table, true))
        .pick();
  }

  /** Rare values are drawn as often as common ones: they are the edge cases. */
  private String entry(Map<String, List<List<String>>> table, String relation) {
    String value = draft.oneOf(List.copyOf(table.keySet()));
    return rows.is(draft.oneOf(table.get(value))) + " => Probe$" + relation + Rows.value(value);
  }

  private String preimage(Map<String, List<List<String>>> table, boolean lessOne) {
    String value =
        Collections.min(table.keySet(), Comparator.comparingInt(v -> table.get(v).size()));
    List<List<String>> states = new ArrayList<>(table.get(value));
    if (lessOne) {
      states.remove(draft.random.nextInt(states.size()));
    }
    return "Probe$ = " + Rows.value(value) + " => " + rows.isOneOf(states);
  }

  private static String setOf(Collection<String> values) {
    return values.stream().map(Rows::value).collect(Collectors.joining(", ", "{", "}"));
  }

  /** The table as an expression. The commonest value comes last, and needs no condition. */
  private String lookUp(Map<String, List<List<String>>> table) {
    List<String> values = new ArrayList<>(table.keySet());
    values.sort(Comparator.comparingInt(value -> table.get(value).size()));
    StringBuilder text = new StringBuilder("(");
    for (String value : values.subList(0, values.size() - 1)) {
      text.append("IF " + rows.isOneOf(table.get(value)) + " THEN " + Rows.value(value) + " ELSE ");
    }
    return text + Rows.value(Iterables.getLast(values)) + ")";
  }

  /** The table with one state moved to another value. */
  private Map<String, List<List<String>>> perturbed(Map<String, List<List<String>>> table) {
    Map<String, List<List<String>>> copy = new LinkedHashMap<>();
    table.forEach((value, states) -> copy.put(value, new ArrayList<>(states)));
    List<List<List<String>>> groups = new ArrayList<>(copy.values());
    Collections.shuffle(groups, draft.random);
    List<List<String>> from = groups.get(0);
    Iterables.getLast(groups).add(from.remove(draft.random.nextInt(from.size())));
    return copy;
  }
}

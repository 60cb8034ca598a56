package induct.differential;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A generated spec, in the text of {@link Dialect}. Its parts are added one after the other. */
final class Spec {
  /** The variable that takes the value of a tabulated expression. No invariant gives it a type. */
  static final String RESULT = "r";

  static final String STUTTER = "Stutter";

  final Draft draft;
  final List<Scope.Variable> variables;
  final Map<String, String> invariants = new LinkedHashMap<>();
  final Map<String, String> implied = new LinkedHashMap<>();
  final Map<String, Step> steps = new LinkedHashMap<>();
  String init = "TypeOK$";

  /** The values that the result variable may have, if there is one. */
  Optional<String> results = Optional.empty();

  /** A variable that only records: no invariant or guard reads it, so TLC does without it. */
  boolean history;

  /** The variable that the subscript leaves out. */
  Optional<Scope.Variable> unwatched = Optional.empty();

  private final String subscriptForm;

  /** An action, and the variable that it leaves free. */
  record Step(String formula, Optional<Scope.Variable> free) {}

  Spec(Draft draft, List<Scope.Variable> variables) {
    this.draft = draft;
    this.variables = variables;
    subscriptForm = draft.oneOf("<<@1>>", "<<@1>>", "<<@1>>", "<<<<@1>>, 0>>", "({<<@1>>})");
    for (Scope.Variable v : variables) {
      boolean untyped = draft.chance(draft.focus == Focus.RECORDS ? 85 : 10);
      invariants.put(
          typeName(v),
          untyped ? v.domain().holdsUntyped(v.name()) : v.domain().holds(v.name(), draft));
    }
  }

  static String typeName(Scope.Variable variable) {
    return "Type" + variable.name().toUpperCase(Locale.ROOT);
  }

  void addStep(String formula, Optional<Scope.Variable> free) {
    steps.put("Act" + (steps.size() + 1), new Step(formula, free));
  }

  List<String> variableNames() {
    return Stream.concat(
            variables.stream().map(Scope.Variable::name), results.stream().map(r -> RESULT))
        .toList();
  }

  /** The module that induct reads. */
  String module(String name) {
    String used = Dialect.forInduct(body(steps, step -> step.formula()));
    List<String> lines = new ArrayList<>();
    lines.add("---- MODULE " + name + " ----");
    lines.add("EXTENDS " + String.join(", ", Iterables.concat(Batch.STANDARD, draft.modules)));
    draft.constants.forEach(constant -> lines.add(constant.declaration()));
    if (used.contains("Flip(")) {
      lines.add("CONSTANT Flip(_)\nASSUME \\A bit \\in 0..1 : Flip(bit) = 1 - bit");
    }
    if (used.contains("Five")) {
      // A number in which the encoder sees no type.
      lines.add("CONSTANT Five\nASSUME {Five} \\subseteq {5}");
    }
    lines.add("VARIABLES " + String.join(", ", variableNames()) + (history ? ", w" : ""));
    if (Pattern.compile("\\bNone\\b").matcher(used).find()) {
      lines.add("None == CHOOSE none : none \\notin Int");
    }
    lines.add(used);
    lines.add("Next == " + String.join(" \\/ ", steps.keySet()));
    lines.add(
        "Spec == Init /\\ [][Next]_" + draft.fill(subscriptForm, String.join(", ", watched())));
    lines.add("Inv == " + String.join(" /\\ ", invariants.keySet()));
    lines.add("THEOREM Spec => []Inv");
    implied.keySet().forEach(claim -> lines.add("THEOREM Inv => " + claim));
    lines.add("====\n");
    return String.join("\n", lines);
  }

  private List<String> watched() {
    return variableNames().stream()
        .filter(name -> unwatched.filter(variable -> variable.name().equals(name)).isEmpty())
        .toList();
  }

  /** The steps of {@code [Next]_subscript}. */
  Map<String, Step> allSteps() {
    Map<String, Step> all = new LinkedHashMap<>(steps);
    all.put(STUTTER, new Step("UNCHANGED <<" + String.join(", ", watched()) + ">>", unwatched));
    return all;
  }

  /** The definitions that TLC reads, where the constants are variables that never change. */
  String definitionsForTlc(int number) {
    List<String> frozen = new ArrayList<>(Batch.VARIABLES);
    frozen.removeAll(variableNames());
    List<String> fixed = new ArrayList<>();
    for (String name : frozen) {
      fixed.add(
          draft.constants.stream()
              .filter(constant -> constant.name().equals(name))
              .map(constant -> name + " \\in " + constant.values())
              .findFirst()
              .orElse(name + " = 0"));
    }
    String stay = "UNCHANGED <<" + String.join(", ", frozen) + ">> /\\ ";
    Function<Step, String> complete =
        step -> stay + step.free().map(Spec::anyValue).orElse("") + "(" + step.formula() + ")";
    return Dialect.forTlc(
        body(allSteps(), complete)
            + "\nStart$ == "
            + String.join(" /\\ ", fixed)
            + " /\\ States$\n",
        number);
  }

  private static String anyValue(Scope.Variable variable) {
    String next = variable.name() + "'";
    return "(" + next + " \\in " + variable.domain().listed() + " \\/ " + next + " = Junk) /\\ ";
  }

  private String body(Map<String, Step> actions, Function<Step, String> formula) {
    List<String> lines = new ArrayList<>(draft.definitions);
    List<String> states = new ArrayList<>();
    variables.forEach(v -> states.add(v.name() + " \\in " + v.domain().listed()));
    results.ifPresent(set -> states.add(RESULT + " \\in " + set));
    lines.add(
        "States$ == "
            + String.join(" /\\ ", states)
            + (history ? Dialect.onlyInduct(" /\\ w = 0") : ""));
    invariants.forEach((name, text) -> lines.add(name + "$ == " + text));
    implied.forEach((name, text) -> lines.add(name + "$ == " + text));
    lines.add(
        variables.stream()
            .map(variable -> typeName(variable) + "$")
            .collect(Collectors.joining(" /\\ ", "TypeOK$ == ", "")));
    lines.add("Init$ == " + init);
    actions.forEach((name, step) -> lines.add(name + "$ == " + formula.apply(step)));
    return String.join("\n", lines);
  }
}

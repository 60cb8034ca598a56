package induct.report.model;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import induct.eval.Value;
import induct.report.Checked;
import induct.spec.Action;
import induct.spec.Claim;
import induct.spec.Conjunct;
import induct.spec.Constant;
import induct.spec.Definition;
import induct.spec.Expr;
import induct.spec.Lemma;
import induct.spec.Named;
import induct.spec.Op;
import induct.spec.Property;
import induct.spec.Span;
import induct.verify.Verdict;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The phrases about claims, steps and values that all formats share. */
public final class Wording {
  public static final String CONDITIONAL =
      "not established: its own obligations pass, but may lean on a conjunct that is not proved";

  /** The longest value that is shown as an argument; a longer one is listed after the call. */
  private static final int MAX_ARGUMENT = 20;

  private static final int MAX_ASSUMPTION_LINES = 4;

  private Wording() {}

  /** The claim as a formula: {@code Spec => [](TypeOK /\ Mutex)}. */
  public static String goal(Claim claim) {
    if (claim.lemma().isPresent()) {
      return "THEOREM " + claim.lemma().get().name();
    }
    List<String> names = names(claim.invariants());
    String conjunction = String.join(" /\\ ", names);
    boolean bare = names.size() == 1 && !conjunction.contains(" ");
    List<String> parts = new ArrayList<>();
    if (!names.isEmpty() || (claim.properties().isEmpty() && !claim.assertions())) {
      parts.add("[]" + (bare ? conjunction : "(" + conjunction + ")"));
    }
    claim.properties().stream()
        .filter(each -> names.isEmpty() || !each.parts().isEmpty())
        .forEach(
            each -> parts.add(each.name().contains(" ") ? "(" + each.name() + ")" : each.name()));
    return parts.isEmpty()
        ? "the assertions of " + claim.behaviour()
        : claim.behaviour() + " => " + String.join(" /\\ ", parts);
  }

  /** The properties of which only the safety part is checked. */
  public static List<String> partial(Claim claim) {
    return claim.properties().stream()
        .filter(each -> each.liveness().isPresent())
        .map(Property::name)
        .toList();
  }

  /** What the verdict line says of such properties; empty if there are none. */
  public static String safetyPart(List<String> partial) {
    return partial.isEmpty() ? "" : ", for the safety part of " + some(partial, 2);
  }

  /** The values of the constants for which the verdict holds; empty when there are none. */
  public static String scope(Claim claim) {
    if (claim.constants().isEmpty()) {
      return "";
    } else if (claim.fixed()) {
      return "only for the configuration's values (--fixed)";
    }
    return "for every "
        + String.join(", ", claim.constants().stream().map(Constant::name).toList());
  }

  /** An assumption by its text where that is short, and otherwise by its name and place. */
  public static String assumption(Named assumption) {
    String text = assumption.formula().span().text();
    if (text.isBlank()) {
      return assumption.name();
    }
    return text.lines().count() > MAX_ASSUMPTION_LINES
        ? assumption.name() + " (" + assumption.span() + ")"
        : text;
  }

  /** One step: {@code Enter(p2)}, then any parameters that are not arguments of the action. */
  public static String step(Action action, Map<String, Value> parameters) {
    Map<String, Value> rest = unplaced(action, parameters);
    return call(action, parameters) + (rest.isEmpty() ? "" : " with " + bindings(rest));
  }

  /** The action's label with values for those arguments that are parameters. */
  static String call(Action action, Map<String, Value> parameters) {
    return argument(parameters.keySet())
        .matcher(action.label())
        .replaceAll(
            match -> {
              Value value = parameters.get(match.group());
              return Matcher.quoteReplacement(
                  value != null && isShort(value) ? value.toString() : match.group());
            });
  }

  /** The parameters whose values {@link #call} does not show. */
  static Map<String, Value> unplaced(Action action, Map<String, Value> parameters) {
    Map<String, Value> rest = new LinkedHashMap<>(parameters);
    rest.entrySet()
        .removeIf(
            entry ->
                isShort(entry.getValue())
                    && argument(Set.of(entry.getKey())).matcher(action.label()).find());
    return rest;
  }

  private static boolean isShort(Value value) {
    return value.toString().length() <= MAX_ARGUMENT;
  }

  private static Pattern argument(Set<String> names) {
    String any = String.join("|", names.stream().map(Pattern::quote).toList());
    return Pattern.compile("(?<=\\(|, )(?:" + any + ")(?=[,)])");
  }

  /** {@code N = 2, p = 1}, from values or from their text. */
  public static String bindings(Map<String, ?> values) {
    List<String> pairs = new ArrayList<>();
    values.forEach((name, value) -> pairs.add(name + " = " + value));
    return String.join(", ", pairs);
  }

  /** The conjuncts by name, where a definition's name stands for all of its parts. */
  public static String conjuncts(Checked checked, Collection<Conjunct> chosen) {
    Set<Conjunct> wanted = new HashSet<>(chosen);
    Set<String> partial = new HashSet<>();
    for (Conjunct conjunct : checked.conjuncts()) {
      if (!wanted.contains(conjunct)) {
        partial.add(conjunct.group());
      }
    }
    Set<String> names = new LinkedHashSet<>();
    Set<String> nested = nestedGroups(checked);
    for (Conjunct conjunct : chosen) {
      boolean whole = !partial.contains(conjunct.group()) && !nested.contains(conjunct.group());
      names.add(whole ? conjunct.group() : conjunct.name());
    }
    return String.join(", ", names);
  }

  /**
   * The definitions that call another definition that was split into conjuncts. Their name must not
   * abbreviate their own conjuncts: with {@code Inv == TypeOK /\ x > 0}, "Inv is established" would
   * cover {@code TypeOK} too.
   */
  public static Set<String> nestedGroups(Checked checked) {
    Set<String> groups = new HashSet<>();
    checked.conjuncts().forEach(conjunct -> groups.add(conjunct.group()));
    Set<String> nested = new HashSet<>();
    Set<Definition> seen = new HashSet<>();
    Claim claim = checked.claim();
    for (Named predicate : Iterables.concat(claim.invariants(), claim.implied())) {
      findNested(predicate.name(), predicate.formula(), groups, seen, nested);
    }
    return nested;
  }

  private static void findNested(
      String owner, Expr expr, Set<String> groups, Set<Definition> seen, Set<String> nested) {
    if (expr instanceof Expr.Call call) {
      Definition callee = call.definition();
      boolean first = seen.add(callee);
      if (first && !callee.recursive()) {
        findNested(callee.name(), callee.body(), groups, seen, nested);
      }
      if (!callee.name().equals(owner)
          && (groups.contains(callee.name()) || nested.contains(callee.name()))) {
        nested.add(owner);
      }
    } else if (expr instanceof Expr.Binder binder && binder.binding() == Expr.Binding.FORALL) {
      findNested(owner, binder.body(), groups, seen, nested);
    } else if (expr instanceof Expr.Builtin builtin && builtin.op() == Op.AND) {
      builtin.arguments().forEach(part -> findNested(owner, part, groups, seen, nested));
    }
  }

  /** How many of several claims came to each verdict. */
  public static String overall(List<Verdict> verdicts) {
    String claims = count(verdicts.size(), "claim");
    if (Set.copyOf(verdicts).equals(Set.of(Verdict.PROVED))) {
      return "all " + claims + " hold";
    }
    return verdicts.stream()
        .distinct()
        .sorted(Comparator.reverseOrder())
        .map(verdict -> Collections.frequency(verdicts, verdict) + " " + word(verdict))
        .collect(Collectors.joining(", ", "of " + claims + ", ", ""));
  }

  /** Why a lemma has a report of its own. */
  public static String falseAsStated(Lemma lemma) {
    return "The theorem at " + place(lemma.span()) + " does not follow from its own premises.";
  }

  public static List<String> names(List<Named> predicates) {
    return predicates.stream().map(Named::name).toList();
  }

  public static List<String> conjunctNames(List<Conjunct> conjuncts) {
    return conjuncts.stream().map(Conjunct::name).toList();
  }

  /** Each value as TLA+ text. */
  public static Map<String, String> texts(Map<String, Value> values) {
    return Maps.transformValues(values, Value::toString);
  }

  /** {@code File.tla:line:column}; empty for a generated expression. */
  public static String place(Span span) {
    return span.line() > 0 ? span.toString() : "";
  }

  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** The first few names, and a count of the rest: {@code a, b and 3 more}. */
  public static String some(List<String> names, int most) {
    return names.size() <= most
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, most)) + " and " + (names.size() - most) + " more";
  }

  public static String seconds(Duration time) {
    long tenths = (time.toMillis() + 50) / 100;
    return tenths / 10 + "." + tenths % 10 + " s";
  }

  /** Seconds to four decimal places, for the formats that programs read. */
  public static BigDecimal decimalSeconds(Duration time) {
    return BigDecimal.valueOf(time.toNanos() / 100_000, 4);
  }

  public static String millis(Duration time) {
    return time.toMillis() + " ms";
  }

  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}

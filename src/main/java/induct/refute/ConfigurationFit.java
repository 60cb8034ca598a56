package induct.refute;

import com.google.common.collect.Maps;
import induct.eval.CannotEvaluate;
import induct.eval.FiniteSet;
import induct.eval.Table;
import induct.eval.Value;
import induct.eval.Values;
import induct.eval.run.Evaluator;
import induct.eval.run.Scene;
import induct.spec.Claim;
import induct.spec.Constant;
import induct.spec.Expr;
import induct.spec.ExprPrinter;
import induct.spec.Exprs;
import induct.spec.Named;
import induct.spec.Op;
import induct.spec.Usage;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Holds a violation against what the configuration's values show. One that departs from them
 * needlessly is moved towards them, so that only the departures that matter are named.
 */
final class ConfigurationFit {
  private static final Pattern WORD = Pattern.compile(ExprPrinter.STRING + "|\\w+");

  private final Claim claim;
  private final List<String> named;
  private final List<Expr> facts;
  private final Usage.Finder usages = new Usage.Finder();

  /** The assumptions that are already known to be missing are named again, but only once. */
  ConfigurationFit(Claim claim, List<String> named) {
    this.claim = claim;
    this.named = named;
    this.facts = Exprs.conjuncts(claim.unassumedFacts().stream().map(Named::formula).toList());
  }

  /** A violation that contradicts as few facts as changes to single constants allow. */
  Candidate nearest(Candidate start, Predicate<Candidate> isViolation) {
    Candidate best = start;
    List<Expr> broken = broken(best.constants());
    for (Constant constant : claim.hints().keySet()) {
      if (broken.stream().noneMatch(fact -> usages.of(fact).constants().contains(constant))
          || named.stream().anyMatch(formula -> mentioned(formula).contains(constant))) {
        continue;
      }
      for (Candidate changed : changes(best, constant)) {
        List<Expr> left = broken(changed.constants());
        if (left.size() < broken.size() && isViolation.test(changed)) {
          best = changed;
          broken = left;
          break;
        }
      }
    }
    return best;
  }

  /** The missing assumptions, with at most one more for each group of constants. */
  List<String> missing(Map<Constant, Value> constants) {
    List<String> missing = new ArrayList<>(named);
    Set<Set<Constant>> subjects =
        named.stream().map(this::mentioned).collect(Collectors.toCollection(HashSet::new));
    for (Expr fact : broken(constants)) {
      if (subjects.add(usages.of(fact).constants())) {
        text(fact, constants).ifPresent(missing::add);
      }
    }
    return List.copyOf(missing);
  }

  /** TLA+ cannot say that something is a model value, but can rule out the value that it has. */
  private static Optional<String> text(Expr fact, Map<Constant, Value> constants) {
    if (Exprs.is(fact, Op.IS_MODEL_VALUE)
        && Exprs.children(fact).get(0) instanceof Expr.ConstantRef ref) {
      return Optional.of(ref.constant().name() + " # " + constants.get(ref.constant()));
    } else if (fact instanceof Expr.Binder all && Exprs.is(all.body(), Op.IS_MODEL_VALUE)) {
      Constant set = ((Expr.ConstantRef) all.bounds().get(0).set().orElseThrow()).constant();
      return members(Objects.requireNonNull(constants.get(set))).stream()
          .filter(member -> !(member instanceof Value.Model))
          .findFirst()
          .map(member -> member + " \\notin " + set.name());
    }
    return Optional.of(fact.span().text());
  }

  private List<Expr> broken(Map<Constant, Value> constants) {
    // These are the configuration's own values, though they have strings for its model values.
    if (facts.isEmpty()
        || claim.hints().entrySet().stream()
            .allMatch(
                hint ->
                    value(hint.getValue(), constants)
                        .equals(Optional.ofNullable(constants.get(hint.getKey()))))) {
      return List.of();
    }
    return facts.stream()
        .filter(
            fact -> value(fact, constants).filter(truth -> !truth.equals(Values.TRUE)).isPresent())
        .toList();
  }

  private List<Candidate> changes(Candidate from, Constant constant) {
    Value actual = from.constants().get(constant);
    Optional<Value> wanted =
        value(Objects.requireNonNull(claim.hints().get(constant)), from.constants());
    if (actual == null || wanted.isEmpty()) {
      return List.of();
    }
    List<Candidate> changes = new ArrayList<>();
    Map<Value, Value> renaming = renaming(members(actual), members(wanted.get()));
    if (!renaming.isEmpty()) {
      changes.add(changed(from, from.constants(), value -> renamed(value, renaming)));
    }
    for (Value value :
        wanted.get() instanceof Value.Int
            ? List.of(Values.of(1), wanted.get())
            : List.of(wanted.get())) {
      Map<Constant, Value> constants = new LinkedHashMap<>(from.constants());
      constants.put(constant, value);
      changes.add(changed(from, constants, UnaryOperator.identity()));
    }
    return changes;
  }

  /** Puts the configuration's numbers or strings, and more if need be, for model values. */
  private static Map<Value, Value> renaming(List<Value> actual, List<Value> wanted) {
    Map<Value, Value> renaming = new HashMap<>();
    Iterator<Value> unused = wanted.stream().filter(value -> !actual.contains(value)).iterator();
    Optional<Value> greatest = wanted.stream().max(Comparator.naturalOrder());
    for (Value value : actual) {
      if (value instanceof Value.Model && unused.hasNext()) {
        renaming.put(value, unused.next());
      } else if (value instanceof Value.Model && greatest.isPresent()) {
        renaming.put(
            value,
            greatest.get() instanceof Value.Int number
                ? Values.of(number.value().add(BigInteger.valueOf(renaming.size() + 1L)))
                : Values.string(value.toString()));
      }
    }
    return renaming;
  }

  private static Value renamed(Value value, Map<Value, Value> renaming) {
    if (value instanceof FiniteSet set) {
      return Values.set(set.elements().stream().map(member -> renamed(member, renaming)).toList());
    } else if (value instanceof Table table) {
      Map<Value, Value> entries = new HashMap<>();
      table
          .entries()
          .forEach((key, entry) -> entries.put(renamed(key, renaming), renamed(entry, renaming)));
      return Values.function(entries);
    }
    return value instanceof Value.Model ? renaming.getOrDefault(value, value) : value;
  }

  private static Candidate changed(
      Candidate from, Map<Constant, Value> constants, UnaryOperator<Value> change) {
    return new Candidate(
        from.sequent(),
        changed(constants, change),
        from.oracle(),
        from.branch(),
        changed(from.locals(), change),
        changed(from.before(), change),
        changed(from.after(), change));
  }

  private static <K> Map<K, Value> changed(Map<K, Value> values, UnaryOperator<Value> change) {
    return new LinkedHashMap<>(Maps.transformValues(values, change::apply));
  }

  private static List<Value> members(Value value) {
    return value instanceof FiniteSet set ? set.elements() : List.of(value);
  }

  private Set<Constant> mentioned(String formula) {
    Set<String> words =
        WORD.matcher(formula).results().map(MatchResult::group).collect(Collectors.toSet());
    return claim.constants().stream()
        .filter(constant -> words.contains(constant.name()))
        .collect(Collectors.toSet());
  }

  private static Optional<Value> value(Expr expr, Map<Constant, Value> constants) {
    try {
      return Optional.of(new Evaluator(constants).evaluate(expr, Scene.NONE));
    } catch (CannotEvaluate unknown) {
      return Optional.empty();
    }
  }
}

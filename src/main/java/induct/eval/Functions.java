package induct.eval;

import static induct.eval.PartialOperation.APPLY;
import static induct.eval.PartialOperation.DOMAIN;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The operators on functions, by their definitions in terms of DOMAIN and application. */
public final class Functions {
  private static final String NOT_A_FUNCTION = "an operand that is not a function";

  private final Semantics tla;

  Functions(Semantics tla) {
    this.tla = tla;
  }

  static boolean isFunction(Value value) {
    return value instanceof Table || value instanceof DefaultTable || value instanceof LazyFunction;
  }

  public Value domain(Value function) {
    if (function instanceof Table table) {
      return table.domain();
    } else if (function instanceof DefaultTable table) {
      return table.domain();
    } else if (function instanceof LazyFunction lazy) {
      return lazy.domain;
    }
    return tla.decisions.unspecified(DOMAIN, List.of(function), NOT_A_FUNCTION, Values.EMPTY_SET);
  }

  public Value apply(Value function, Value argument) {
    return apply(function, argument, "an argument outside the domain");
  }

  Value apply(Value function, Value argument, String reasonIfOutside) {
    if (function instanceof Table table) {
      int index = tla.equality.indexOf(table.domain(), argument);
      if (index >= 0) {
        return table.values().get(index);
      }
    } else if (isFunction(function) && tla.sets.contains(domain(function), argument)) {
      return at(function, argument);
    }
    return tla.decisions.unspecified(
        APPLY,
        List.of(function, argument),
        isFunction(function) ? reasonIfOutside : NOT_A_FUNCTION);
  }

  /** The value at an argument that is known to be in the domain. */
  Value at(Value function, Value argument) {
    if (function instanceof DefaultTable table) {
      return lookUp(table.points(), argument).orElse(table.otherwise());
    }
    return function instanceof LazyFunction lazy
        ? lazy.at(tla, argument)
        : apply(function, argument);
  }

  public Optional<Value> lookUp(Table table, Value key) {
    int index = tla.equality.indexOf(table.domain(), key);
    return index < 0 ? Optional.empty() : Optional.of(table.values().get(index));
  }

  boolean allValues(Value function, Predicate<Value> test) {
    if (function instanceof Table table) {
      return !Disjunction.any(table.values(), test.negate());
    }
    return (function instanceof DefaultTable table
            && test.test(table.otherwise())
            && allValues(table.points(), test))
        || tla.all(domain(function), key -> test.test(at(function, key)));
  }

  public Value build(ClosureSite origin, Value domain, UnaryOperator<Value> rule) {
    Optional<FiniteSet> keys = tla.listing.small(domain);
    return keys.isPresent()
        ? tabulate(keys.get(), rule)
        : new LazyFunction(origin, domain, (self, key) -> rule.apply(key));
  }

  /** For a rule that captures nothing but these values. */
  Value derive(List<Value> captured, Value domain, UnaryOperator<Value> rule) {
    return build(new ClosureSite(tla, Values.generation(captured), tla.place), domain, rule);
  }

  Table tabulate(FiniteSet keys, UnaryOperator<Value> rule) {
    tla.work.spend(keys.size());
    List<Value> values = new ArrayList<>(keys.size());
    for (Value key : keys.elements()) {
      values.add(rule.apply(key));
    }
    return new Table(keys, values);
  }

  /** The update takes the old value, and is not consulted for a key outside the domain. */
  public Value except(Value function, Value key, UnaryOperator<Value> update) {
    if (function instanceof Table table) {
      int index = tla.equality.indexOf(table.domain(), key);
      if (index < 0) {
        return table;
      }
      List<Value> values = new ArrayList<>(table.values());
      values.set(index, update.apply(values.get(index)));
      return new Table(table.domain(), values);
    }
    Value domain = domain(function);
    Value changed =
        tla.sets.contains(domain, key)
            ? point(key, update.apply(at(function, key)))
            : Values.tuple(List.of());
    return function instanceof DefaultTable table
        ? new DefaultTable(domain, (Table) merge(changed, table.points()), table.otherwise())
        : overlay(changed, function, domain);
  }

  public static Table point(Value key, Value value) {
    return Values.function(Map.of(key, value));
  }

  public Value merge(Value first, Value second) {
    return overlay(first, second, tla.sets.union(List.of(domain(first), domain(second))));
  }

  private Value overlay(Value first, Value second, Value domain) {
    return derive(
        List.of(first, second),
        domain,
        key -> at(tla.sets.contains(domain(first), key) ? first : second, key));
  }
}

package induct.eval;

import com.google.common.collect.ImmutableSortedSet;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Builds values. */
public final class Values {
  public static final Value TRUE = new Value.Bool(true);
  public static final Value FALSE = new Value.Bool(false);
  public static final FiniteSet EMPTY_SET = set(List.of());
  public static final FiniteSet BOOLEAN = set(List.of(FALSE, TRUE));
  public static final Value NAT = new BasicSet(BasicSet.Kind.NAT);
  public static final Value INT = new BasicSet(BasicSet.Kind.INT);
  public static final Value STRING = new BasicSet(BasicSet.Kind.STRING);

  /** The generation of a value that has just one representation. */
  static final int EXPLICIT = -1;

  private Values() {}

  public static Value of(boolean value) {
    return value ? TRUE : FALSE;
  }

  public static Value of(long value) {
    return new Value.Int(BigInteger.valueOf(value));
  }

  public static Value of(BigInteger value) {
    return new Value.Int(value);
  }

  public static Value string(String value) {
    return new Value.Str(value);
  }

  public static Value model(String name) {
    return new Value.Model(name);
  }

  public static FiniteSet set(Collection<? extends Value> elements) {
    return new FiniteSet(ImmutableSortedSet.<Value>copyOf(elements).asList());
  }

  public static Table function(Map<? extends Value, ? extends Value> entries) {
    SortedMap<Value, Value> sorted = new TreeMap<>(entries);
    return new Table(new FiniteSet(List.copyOf(sorted.keySet())), List.copyOf(sorted.values()));
  }

  /** The function with these values, in the order of the domain. */
  public static Table function(FiniteSet domain, List<Value> values) {
    return new Table(domain, List.copyOf(values));
  }

  /** The function on a set, finite or not, that has one value wherever the points give none. */
  public static Value function(
      Value domain, Map<? extends Value, ? extends Value> points, Value otherwise) {
    Map<Value, Value> entries = new HashMap<>(points);
    if (domain instanceof FiniteSet keys) {
      return new Table(
          keys, keys.elements().stream().map(key -> entries.getOrDefault(key, otherwise)).toList());
    }
    entries.values().removeIf(otherwise::equals);
    return new DefaultTable(domain, function(entries), otherwise);
  }

  /** A tuple, which is also a sequence. */
  public static Table tuple(List<? extends Value> elements) {
    List<Value> indices = new ArrayList<>(elements.size());
    for (int i = 1; i <= elements.size(); i++) {
      indices.add(of(i));
    }
    return new Table(new FiniteSet(indices), List.copyOf(elements));
  }

  public static Table record(Map<String, ? extends Value> fields) {
    Map<Value, Value> entries = new HashMap<>();
    fields.forEach((name, value) -> entries.put(string(name), value));
    return function(entries);
  }

  /** The meaning of an operator constant. */
  public static OperatorTable operator(
      int arity, Map<List<Value>, ? extends Value> points, Value otherwise) {
    Map<Value, Value> entries = new HashMap<>();
    points.forEach((arguments, value) -> entries.put(tuple(arguments), value));
    entries.values().removeIf(otherwise::equals);
    return new OperatorTable(arity, function(entries), otherwise);
  }

  /** Whether the value is finite and written out, so that {@code equals} is TLA+ equality. */
  public static boolean isExplicit(Value value) {
    return generation(value) == EXPLICIT;
  }

  /**
   * The generation of a value: the nesting depth of the innermost quantifier whose generic element
   * it may mention. It is 0 for a lazy value that mentions none, and {@link #EXPLICIT} for a value
   * that is written out. A value must not escape the quantifier of its generation.
   */
  public static int generation(Value value) {
    if (value instanceof FiniteSet set) {
      return set.generation();
    } else if (value instanceof Table table) {
      return table.generation();
    } else if (value instanceof Implicit implicit) {
      return implicit.generation();
    } else if (value instanceof DefaultTable table) {
      return Math.max(0, generation(List.of(table.domain(), table.points(), table.otherwise())));
    }
    return EXPLICIT;
  }

  public static int generation(List<Value> values) {
    int generation = EXPLICIT;
    for (Value value : values) {
      generation = Math.max(generation, generation(value));
    }
    return generation;
  }
}

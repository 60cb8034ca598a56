package induct.eval;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** A function on a finite domain. Tuples, sequences and records are such functions. */
public final class Table implements Value {
  private final FiniteSet domain;
  private final List<Value> values;
  private final int generation;
  private int hash;

  Table(FiniteSet domain, List<Value> values) {
    this.domain = domain;
    this.values = Collections.unmodifiableList(values);
    this.generation = Math.max(domain.generation(), Values.generation(values));
  }

  public FiniteSet domain() {
    return domain;
  }

  /** The value at each element of the domain, in the domain's order. */
  public List<Value> values() {
    return values;
  }

  /** In the domain's order. */
  public Map<Value, Value> entries() {
    Map<Value, Value> entries = new LinkedHashMap<>();
    for (int i = 0; i < values.size(); i++) {
      entries.put(domain.elements().get(i), values.get(i));
    }
    return entries;
  }

  public Optional<Value> get(Value key) {
    int index = domain.indexOf(key);
    return index < 0 ? Optional.empty() : Optional.of(values.get(index));
  }

  /** The same function with another value at a key of its domain. */
  public Table with(Value key, Value value) {
    List<Value> changed = new ArrayList<>(values);
    changed.set(domain.indexOf(key), value);
    return new Table(domain, changed);
  }

  /** The same function on the keys that pass the test. */
  public Table restricted(Predicate<Value> wanted) {
    List<Value> keys = new ArrayList<>();
    List<Value> kept = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      if (wanted.test(domain.elements().get(i))) {
        keys.add(domain.elements().get(i));
        kept.add(values.get(i));
      }
    }
    return new Table(new FiniteSet(keys), kept);
  }

  /** Whether the domain is {@code 1..n}; true of the empty function. */
  public boolean isSequence() {
    List<Value> keys = domain.elements();
    return keys.isEmpty()
        || (keys.get(0).equals(Values.of(1))
            && keys.get(keys.size() - 1).equals(Values.of(keys.size())));
  }

  /** Whether the domain is a non-empty set of strings that can be written as field names. */
  public boolean isRecord() {
    return !values.isEmpty() && domain.elements().stream().allMatch(ValuePrinter::isFieldName);
  }

  int generation() {
    return generation;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Table table
        && values.equals(table.values)
        && domain.equals(table.domain);
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      hash = 31 * domain.hashCode() + values.hashCode();
    }
    return hash;
  }

  @Override
  public String toString() {
    return ValuePrinter.of(this);
  }
}

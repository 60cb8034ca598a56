package induct.eval;

import java.util.Collections;
import java.util.List;

/** A set given by its elements. */
public final class FiniteSet implements Value {
  private final List<Value> elements;
  private final int generation;
  private int hash;

  /** The elements are distinct and in the canonical order. */
  FiniteSet(List<Value> elements) {
    this.elements = Collections.unmodifiableList(elements);
    this.generation = Values.generation(elements);
  }

  /** In the canonical order. */
  public List<Value> elements() {
    return elements;
  }

  public int size() {
    return elements.size();
  }

  /** Whether an element has this representation. */
  public boolean contains(Value value) {
    return indexOf(value) >= 0;
  }

  /** Negative when no element has this representation. */
  int indexOf(Value value) {
    return Collections.binarySearch(elements, value);
  }

  int generation() {
    return generation;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof FiniteSet set && elements.equals(set.elements);
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      hash = elements.hashCode();
    }
    return hash;
  }

  @Override
  public String toString() {
    return ValuePrinter.join("{", elements, "}");
  }
}

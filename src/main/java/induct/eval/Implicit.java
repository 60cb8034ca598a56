package induct.eval;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A lazy value: one held as a description, such as {@code Nat} or {@code Seq(S)}. Outside the
 * evaluator it can only be printed.
 */
public abstract non-sealed class Implicit implements Value {
  private static final AtomicLong SERIALS = new AtomicLong();

  private final List<Value> parts;
  private final int generation;

  /** A value that equals only itself, because it holds code that cannot be compared. */
  Implicit(int generation) {
    this(generation, List.of(Values.of(SERIALS.incrementAndGet())));
  }

  /** A value that equals those of its class with equal parts. */
  Implicit(int generation, List<Value> parts) {
    this.generation = Math.max(0, generation);
    this.parts = parts;
  }

  final int generation() {
    return generation;
  }

  /** What tells this value from the others of its class. */
  final List<Value> parts() {
    return parts;
  }

  @Override
  public final boolean equals(Object other) {
    return other instanceof Implicit implicit && Order.compare(this, implicit) == 0;
  }

  @Override
  public final int hashCode() {
    return parts.hashCode();
  }

  @Override
  public abstract String toString();
}

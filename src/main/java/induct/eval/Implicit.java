package induct.eval;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** A value known by a description, such as {@code Nat} or {@code Seq(S)}. Others can print it. */
public abstract non-sealed class Implicit implements Value {
  private static final AtomicLong SERIALS = new AtomicLong();

  private final long serial = SERIALS.incrementAndGet();
  private final int generation;

  Implicit(int generation) {
    this.generation = Math.max(0, generation);
  }

  final int generation() {
    return generation;
  }

  /** What tells this value from the others of its class. By default it is like no other. */
  List<Value> parts() {
    return List.of(Values.of(serial));
  }

  @Override
  public final boolean equals(Object other) {
    return other instanceof Implicit implicit && Order.compare(this, implicit) == 0;
  }

  @Override
  public final int hashCode() {
    return parts().hashCode();
  }

  @Override
  public abstract String toString();
}

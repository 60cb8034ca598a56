package induct.eval;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A symbolic element of an infinite set, on which a quantifier's body is evaluated once for almost
 * all elements. It answers FALSE to every equation and membership test, and records the sets that
 * it was tested against, whose elements the caller then tries one by one. For example {@code \A s
 * \in STRING : s # "a"} holds of it and records {@code {"a"}}, where it fails. Any other use of it
 * cannot be evaluated.
 */
public final class GenericElement extends Implicit {
  private final Value home;
  private final Set<Value> met = new LinkedHashSet<>();

  public GenericElement(Value home, int depth) {
    super(depth);
    this.home = home;
  }

  boolean isIn(Value set) {
    if (set.equals(home)) {
      return true;
    } else if (Values.generation(set) >= generation()) {
      throw new CannotEvaluate("this for every element of " + home);
    }
    met.add(set);
    return false;
  }

  /** The sets that it was taken to lie outside of. Their elements must be tried separately. */
  public List<Value> met() {
    return List.copyOf(met);
  }

  @Override
  public String toString() {
    return "someValue";
  }
}

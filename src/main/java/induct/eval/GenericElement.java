package induct.eval;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A generic element of an infinite set. It differs from all that it is compared with and lies
 * outside every other set, and notes those, so an evaluation on it stands for all the elements that
 * it did not meet. Any other use of it cannot be evaluated.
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

  /** The sets whose elements it does not stand for. */
  public List<Value> met() {
    return List.copyOf(met);
  }

  @Override
  public String toString() {
    return "someValue";
  }
}

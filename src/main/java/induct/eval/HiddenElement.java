package induct.eval;

import java.util.List;

/**
 * The element that a number, a string, a function or an atom is taken to have when it is used as a
 * set. In TLA+ sets with the same elements are equal, so each needs an element of its own in order
 * to differ from all other values.
 */
final class HiddenElement extends Implicit {
  final Value owner;

  HiddenElement(Value owner) {
    super(Values.generation(owner), List.of(owner));
    this.owner = owner;
  }

  @Override
  public String toString() {
    return "elementOf_" + owner.toString().replaceAll("\\W+", "_");
  }
}

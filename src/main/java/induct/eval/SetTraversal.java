package induct.eval;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Searches sets for an element that passes a test. An exact traversal covers an infinite set by
 * symbolic elements; the other kind tries only the elements in a {@link Window}.
 */
public final class SetTraversal {
  final Semantics tla;
  final Window window;
  private final boolean exact;
  private boolean cut;

  private SetTraversal(Semantics tla, Window window, boolean exact) {
    this.tla = tla;
    this.window = window;
    this.exact = exact;
  }

  /** The window of an exact walk only supplies likely witnesses. */
  public static SetTraversal exact(Semantics tla) {
    return new SetTraversal(tla, Window.DEFAULT, true);
  }

  static SetTraversal within(Semantics tla, Window window) {
    return new SetTraversal(tla, window, false);
  }

  boolean wasCut() {
    return cut;
  }

  boolean any(Value set, Predicate<Value> test) {
    tla.work.spend(1);
    Value elements = tla.sets.asSet(set);
    return elements instanceof FiniteSet finite
        ? Disjunction.any(finite.elements(), test)
        : ((LazySet) elements).any(this, test);
  }

  /** Tries each list that takes one element from each set. */
  public boolean anyCombination(List<Value> sets, Predicate<List<Value>> test) {
    return extend(sets, new Value[sets.size()], 0, test);
  }

  private boolean extend(List<Value> sets, Value[] taken, int index, Predicate<List<Value>> test) {
    if (index == taken.length) {
      tla.work.spend(index + 1);
      return test.test(List.of(taken));
    }
    return any(
        sets.get(index),
        element -> {
          taken[index] = element;
          return extend(sets, taken, index + 1, test);
        });
  }

  boolean anyInteger(Predicate<Value> test) {
    if (exact) {
      return tla.quantifiers.anyInteger(test);
    }
    cut = true;
    return Disjunction.any(integers(), test);
  }

  List<Value> integers() {
    return IntStream.rangeClosed(window.low(), window.high()).mapToObj(Values::of).toList();
  }

  /** A few elements of a set, to build samples of a larger one from. */
  List<Value> sample(Value set) {
    return tla.listing.within(set, window).items();
  }

  /**
   * Searches a set that must be infinite, by one {@link GenericElement} and then the elements that
   * it does not stand for. Removing finite sets leaves an element, so a pass of the generic one is
   * a witness.
   */
  boolean anyOfInfinite(Value set, Supplier<List<Value>> samples, Predicate<Value> test) {
    if (!exact) {
      cut = true;
      return Disjunction.any(samples.get(), test);
    }
    Disjunction search = new Disjunction();
    GenericElement generic = new GenericElement(set, tla.quantifiers.depth() + 1);
    boolean passes = search.finds(() -> tla.quantifiers.deeper(() -> test.test(generic)));
    // No set holds every value, so the universe always has elements that the generic element stands
    // for.
    boolean universe = set instanceof AllValues;
    List<Value> met =
        generic.met().stream()
            .filter(other -> universe || Double.isFinite(LazySet.sizeBound(other)))
            .toList();
    if (met.size() < generic.met().size()) {
      search.note(new CannotEvaluate("this for every element of " + set));
    } else if (passes) {
      return true;
    }
    return search.finds(met, other -> any(other, x -> tla.sets.contains(set, x) && test.test(x)))
        || (!search.isComplete() && search.finds(samples.get(), test))
        || search.nothingFound();
  }
}

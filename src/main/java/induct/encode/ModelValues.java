package induct.encode;

import static induct.logic.Terms.and;
import static induct.logic.Terms.not;

import induct.logic.Sort;
import induct.logic.Term;
import induct.logic.Terms;

/**
 * TLC's model values, each of which differs from every other value.
 *
 * <p>Here every value is a set, so a model value needs a member that no written set has. That is
 * the mark: neither a scalar, a function nor a model value, and so in no set of those; and a member
 * of itself, and so in no set of such sets either. TLC refuses to look inside a model value, so no
 * expression that it evaluates can tell the mark is there.
 */
final class ModelValues {
  private static final Term MARK = Terms.constant("tla.modelValueMark", Sort.VALUE);

  private ModelValues() {}

  static Term test(Universe universe, Term value) {
    return and(isMarked(universe, value), isMarked(universe, MARK), not(Terms.equal(value, MARK)));
  }

  private static Term isMarked(Universe universe, Term value) {
    return and(
        not(universe.is(Sort.BOOL, value)),
        not(universe.is(Sort.INT, value)),
        not(universe.is(Sort.STRING, value)),
        not(Universe.IS_FUNCTION.apply(value)),
        Universe.MEMBER.apply(MARK, value));
  }
}

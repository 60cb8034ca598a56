package induct.encode.rules;

import static induct.logic.Terms.and;
import static induct.logic.Terms.not;

import induct.encode.core.Construct.Kind;
import induct.encode.core.ValueSort;
import induct.logic.Sort;
import induct.logic.Symbol;
import induct.logic.Term;
import java.util.ArrayList;
import java.util.List;

/**
 * TLC's model values, each of which differs from every other value.
 *
 * <p>In TLA+ every value is a set, so a model value must also differ from the sets that a spec can
 * write. Those are built from scalars, functions and model values. So a model value has a member
 * that is none of these and is no set of them, no set of such sets, and so on to some depth. Each
 * has a member of its own, and nothing else is known of it.
 */
final class ModelValues {
  private static final Symbol IS_MODEL_VALUE =
      Kind.OTHER.named("isModelValue").symbol(Sort.BOOL, Sort.VALUE);
  private static final Symbol ODD_MEMBER =
      Kind.OTHER.named("oddMember").symbol(Sort.VALUE, Sort.VALUE);

  /** Whether a model value differs from a set that is nested this deeply is left open. */
  private static final int DEPTH = 4;

  private ModelValues() {}

  /** What is assumed of a model value. */
  static Term test(ValueSort valueSort, Term value) {
    List<Term> conjuncts =
        new ArrayList<>(List.of(IS_MODEL_VALUE.apply(value), isOnlyASet(valueSort, value)));
    Term outer = value;
    for (int depth = 0; depth < DEPTH; depth++) {
      Term member = ODD_MEMBER.apply(outer);
      conjuncts.add(
          and(
              ValueSort.MEMBER.apply(member, outer),
              isOnlyASet(valueSort, member),
              not(IS_MODEL_VALUE.apply(member))));
      outer = member;
    }
    return and(conjuncts);
  }

  private static Term isOnlyASet(ValueSort valueSort, Term value) {
    return and(
        not(valueSort.is(Sort.BOOL, value)),
        not(valueSort.is(Sort.INT, value)),
        not(valueSort.is(Sort.STRING, value)),
        not(ValueSort.IS_FUNCTION.apply(value)));
  }
}

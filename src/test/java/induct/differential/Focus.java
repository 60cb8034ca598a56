package induct.differential;

import induct.differential.Type.Simple;
import java.util.List;
import java.util.Random;

/**
 * What one spec dwells on. Many faults need several rare features at once, which a spec that draws
 * evenly from everything would hardly ever have.
 */
enum Focus {
  /** Anything. */
  GENERAL,
  /** One recursive definition, over variables of any type. */
  RECURSION,
  /** Records that differ in their fields, in variables whose types the encoder is not told. */
  RECORDS,
  /** Subsets of a set whose elements the encoder cannot list: their sizes, sums and quorums. */
  QUORUMS;

  static Focus random(Random random) {
    return new Menu<Focus>(random)
        .add(11, () -> GENERAL)
        .add(5, () -> RECURSION)
        .add(2, () -> RECORDS)
        .add(2, () -> QUORUMS)
        .pick();
  }

  /** A type for the variable that comes after these. */
  Type variableType(Draft draft, List<Scope.Variable> earlier) {
    return switch (this) {
      case GENERAL -> draft.type(2);
      case RECURSION -> draft.chance(50) ? Simple.INT : draft.type(1);
      case RECORDS ->
          earlier.isEmpty()
              ? new Type.Mixed(
                  draft.chance(50) ? Simple.INT_OR_NONE : draft.type(1), draft.simpleType())
              : new Type.SetOf(earlier.get(0).type());
      case QUORUMS ->
          earlier.isEmpty() || draft.chance(40)
              ? new Type.SetOf(Simple.ATOM)
              : new Type.Fn(
                  Simple.ATOM, draft.chance(50) ? Simple.INT : new Type.SetOf(Simple.ATOM));
    };
  }
}

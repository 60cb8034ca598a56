package induct.refute;

import induct.finite.Reading;
import induct.finite.Stage;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** The sizes up to which a search has found no counterexample, reading by reading. */
final class Coverage {
  private final Map<Reading, Integer> clearUpTo = new EnumMap<>(Reading.class);
  private final Set<Reading> gaps = EnumSet.noneOf(Reading.class);

  /** The stage has no counterexample. It holds the smaller instances of its reading. */
  void clear(Stage stage) {
    if (!gaps.contains(stage.reading())) {
      clearUpTo.merge(stage.reading(), stage.size(), Math::max);
    }
  }

  /** The stage may have a counterexample that the search cannot show. */
  void miss(Stage stage) {
    gaps.add(stage.reading());
  }

  boolean hasGap() {
    return gaps.contains(Reading.NATURAL);
  }

  /**
   * What was covered, unless that is nothing.
   *
   * @param oddConstants whether the constants have any reading besides the natural one
   */
  Optional<String> sentence(BooleanSupplier oddConstants) {
    int natural = size(Reading.NATURAL);
    if (natural == 0) {
      return Optional.empty();
    }
    int unspecified = Math.max(size(Reading.UNSPECIFIED), size(Reading.PERVERSE_UNSPECIFIED));
    String text =
        "No counterexample was found on natural instances up to size "
            + natural
            + " (constant sets, sequences, and integer constants that size the state). Those that"
            + " need an unspecified value were "
            + searched(unspecified);
    if (oddConstants.getAsBoolean()) {
      text +=
          "; those with unintended constants, such as an empty set, were "
              + searched(size(Reading.PERVERSE_UNSPECIFIED));
    }
    return Optional.of(text + ".");
  }

  private int size(Reading reading) {
    return clearUpTo.getOrDefault(reading, 0);
  }

  private static String searched(int size) {
    return size == 0 ? "not covered" : "covered up to size " + size;
  }
}

package induct.verify;

import induct.encode.Strength;
import induct.logic.Triggers;
import java.util.Map;

/**
 * One way to look for a proof.
 *
 * @param instantiations how often to instantiate the hypotheses with the terms in sight beforehand
 * @param markers which quantified variables to give triggers of our own
 */
record Attempt(
    Hypotheses hypotheses,
    Strength strength,
    boolean induction,
    int instantiations,
    Triggers.Reach markers,
    Engine engine) {

  /** Which conjuncts of the invariant to offer. Those that shape variables always are. */
  enum Hypotheses {
    /** The goal's own. */
    OWN,
    /** Those without a quantifier alternation, and the goal's own. */
    SIMPLE,
    /** A random half, and the goal's own. */
    SAMPLE,
    ALL,
    /** Also what is already proved: implied predicates, and conjuncts in the next state. */
    WITH_LEMMAS
  }

  /** A solver and its settings. */
  enum Engine {
    Z3(Map.of()),
    Z3_TRIGGERS(Map.of("mbqi", "false")),
    Z3_MODELS(Map.of("ematching", "false")),
    Z3_CAUTIOUS(Map.of("qi.eager_threshold", "3.0", "qi.lazy_threshold", "6.0")),
    CVC5(Map.of());

    @SuppressWarnings("ImmutableEnumChecker") // Map.of is immutable.
    final Map<String, String> options;

    Engine(Map<String, String> options) {
      this.options = options;
    }
  }
}

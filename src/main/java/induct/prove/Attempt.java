package induct.prove;

import induct.encode.core.Strength;
import induct.logic.Triggers;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** One way to look for a proof. */
record Attempt(
    Hypotheses hypotheses,
    Strength strength,
    Set<Aid> aids,
    Triggers.Reach markers,
    Engine engine) {

  static Attempt of(
      Hypotheses hypotheses,
      Strength strength,
      Triggers.Reach markers,
      Engine engine,
      Aid... aids) {
    return new Attempt(hypotheses, strength, Set.of(aids), markers, engine);
  }

  boolean uses(Aid aid) {
    return aids.contains(aid);
  }

  /** What is done to the formulas before a solver sees them. */
  enum Aid {
    /** Takes the goal's integer witnesses to be the least ones. */
    INDUCTION,
    /** Instantiates the hypotheses with the terms in sight. */
    INSTANCES,
    /** Does so again, with the terms that the first instances bring. */
    MORE_INSTANCES,
    /** Instantiates quantifiers over sets with the sets in sight. */
    SETS,
    /** Leaves unexpanded the nested quantifiers that the goal shares with the hypotheses. */
    ABBREVIATIONS
  }

  /** Which conjuncts of the invariant to offer. Those that shape variables always are. */
  enum Hypotheses {
    /** The goal's own, and of the assumptions only those without quantifiers. */
    ALONE,
    /** The goal's own. */
    OWN,
    ALL,
    /** Also what is already proved: implied predicates, and conjuncts in the next state. */
    WITH_LEMMAS
  }

  /** A solver and its settings. */
  enum Engine {
    Z3(Map.of()),
    Z3_TRIGGERS(Map.of("mbqi", "false")),
    /** Makes new witnesses only when all else is done, one generation at a time. */
    Z3_STAGED(Map.of("mbqi", "false", "qi.eager_threshold", "15.0", "qi.lazy_threshold", "200.0")),
    /** With the older solver for arithmetic, which is often faster on linear problems. */
    Z3_SIMPLEX(Map.of("arith.solver", "2")),
    Z3_MODELS(Map.of("ematching", "false")),
    /** With instances that we choose by its models, and no quantifiers. */
    Z3_GUIDED(Map.of()),
    CVC5(Map.of("enum-inst", "true"));

    @SuppressWarnings("ImmutableEnumChecker") // Map.of is immutable.
    private final Map<String, String> options;

    Engine(Map<String, String> options) {
      this.options = options;
    }

    Map<String, String> options(int seed) {
      Map<String, String> seeded = new HashMap<>(options);
      if (this != CVC5) {
        seeded.put("random_seed", Integer.toString(seed));
      }
      return seeded;
    }
  }
}

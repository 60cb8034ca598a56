package induct.prove;

import static induct.encode.core.Strength.BARE;
import static induct.encode.core.Strength.BASIC;
import static induct.encode.core.Strength.FULL;
import static induct.encode.core.Strength.PAIRWISE;
import static induct.prove.Attempt.Aid.ABBREVIATIONS;
import static induct.prove.Attempt.Aid.INDUCTION;
import static induct.prove.Attempt.Aid.INSTANCES;
import static induct.prove.Attempt.Aid.MORE_INSTANCES;
import static induct.prove.Attempt.Aid.SETS;
import static induct.prove.Attempt.Engine.CVC5;
import static induct.prove.Attempt.Engine.Z3;
import static induct.prove.Attempt.Engine.Z3_GUIDED;
import static induct.prove.Attempt.Engine.Z3_MODELS;
import static induct.prove.Attempt.Engine.Z3_SIMPLEX;
import static induct.prove.Attempt.Engine.Z3_STAGED;
import static induct.prove.Attempt.Engine.Z3_TRIGGERS;
import static induct.prove.Attempt.Hypotheses.ALL;
import static induct.prove.Attempt.Hypotheses.ALONE;
import static induct.prove.Attempt.Hypotheses.OWN;
import static induct.prove.Attempt.Hypotheses.WITH_LEMMAS;

import induct.logic.Triggers.Reach;
import java.util.List;
import java.util.stream.Stream;

/**
 * The attempts of each round. Many short and different attempts beat one long one, because the time
 * that a solver takes on a quantified problem varies by orders of magnitude with small changes.
 */
final class Portfolio {
  private static final long FIRST_EFFORT = 300_000;
  static final int GROWTH = 3;

  /** Implied predicates tend to build on each other, so they get this one first. */
  private static final Attempt FROM_LEMMAS =
      Attempt.of(WITH_LEMMAS, PAIRWISE, Reach.NEEDY, Z3_STAGED, INDUCTION);

  /** It gives up soonest where it fails, so it opens. */
  private static final Attempt SETS_IN_SIGHT =
      Attempt.of(ALL, BASIC, Reach.NEEDY, Z3_TRIGGERS, SETS);

  private static final Attempt OWN_CONJUNCT = Attempt.of(OWN, BASIC, Reach.NEEDY, Z3_STAGED);

  private static final List<Attempt> OPENING =
      List.of(
          SETS_IN_SIGHT,
          Attempt.of(ALL, PAIRWISE, Reach.ALL, Z3_TRIGGERS),
          OWN_CONJUNCT,
          FROM_LEMMAS,
          Attempt.of(ALL, FULL, Reach.NONE, Z3_SIMPLEX),
          Attempt.of(ALL, BARE, Reach.NEEDY, Z3_STAGED, ABBREVIATIONS));

  private static final List<Attempt> LATER =
      List.of(
          OWN_CONJUNCT,
          Attempt.of(ALONE, BARE, Reach.NEEDY, Z3_STAGED, ABBREVIATIONS),
          Attempt.of(ALONE, BARE, Reach.NEEDY, Z3_TRIGGERS),
          Attempt.of(ALL, BARE, Reach.NONE, Z3_GUIDED),
          Attempt.of(WITH_LEMMAS, PAIRWISE, Reach.NEEDY, Z3),
          SETS_IN_SIGHT,
          Attempt.of(WITH_LEMMAS, BASIC, Reach.NONE, Z3, INDUCTION, INSTANCES),
          Attempt.of(ALL, PAIRWISE, Reach.NONE, CVC5, INDUCTION),
          Attempt.of(OWN, FULL, Reach.NONE, Z3, INDUCTION, INSTANCES, MORE_INSTANCES),
          Attempt.of(ALL, BASIC, Reach.NONE, Z3_MODELS));

  private Portfolio() {}

  /**
   * @param chained whether the goal is an implied predicate that comes after proved ones
   */
  static List<Attempt> attempts(int round, boolean chained) {
    if (round > 0) {
      return LATER;
    }
    return chained
        ? Stream.concat(Stream.of(FROM_LEMMAS), OPENING.stream()).distinct().toList()
        : OPENING;
  }

  static long effort(int round) {
    return (long) (FIRST_EFFORT * Math.pow(GROWTH, round));
  }
}

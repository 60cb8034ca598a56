package induct.verify;

import static induct.encode.Strength.BASIC;
import static induct.encode.Strength.FULL;
import static induct.encode.Strength.PAIRWISE;
import static induct.verify.Attempt.Engine.CVC5;
import static induct.verify.Attempt.Engine.Z3;
import static induct.verify.Attempt.Engine.Z3_CAUTIOUS;
import static induct.verify.Attempt.Engine.Z3_MODELS;
import static induct.verify.Attempt.Engine.Z3_TRIGGERS;
import static induct.verify.Attempt.Hypotheses.ALL;
import static induct.verify.Attempt.Hypotheses.OWN;
import static induct.verify.Attempt.Hypotheses.SAMPLE;
import static induct.verify.Attempt.Hypotheses.SIMPLE;
import static induct.verify.Attempt.Hypotheses.WITH_LEMMAS;

import induct.logic.Triggers.Reach;
import java.util.List;

/**
 * The attempts of each round. Many short and different attempts beat one long one, because the time
 * that a solver takes on a quantified problem varies by orders of magnitude with small changes.
 */
final class Portfolio {
  private static final long FIRST_EFFORT = 300_000;
  private static final int GROWTH = 3;

  private static final List<Attempt> OPENING =
      List.of(
          new Attempt(OWN, PAIRWISE, false, 0, Reach.NEEDY, Z3_TRIGGERS),
          new Attempt(WITH_LEMMAS, PAIRWISE, false, 0, Reach.NEEDY, Z3_TRIGGERS),
          new Attempt(WITH_LEMMAS, PAIRWISE, false, 0, Reach.NONE, Z3),
          new Attempt(WITH_LEMMAS, PAIRWISE, true, 1, Reach.NONE, Z3));

  private static final List<Attempt> LATER =
      List.of(
          new Attempt(ALL, BASIC, false, 0, Reach.NEEDY, Z3_TRIGGERS),
          new Attempt(ALL, BASIC, false, 0, Reach.NONE, Z3_MODELS),
          new Attempt(WITH_LEMMAS, PAIRWISE, true, 0, Reach.NEEDY, Z3_CAUTIOUS),
          new Attempt(SIMPLE, PAIRWISE, false, 1, Reach.NONE, Z3),
          new Attempt(WITH_LEMMAS, FULL, false, 0, Reach.NEEDY, Z3),
          new Attempt(OWN, FULL, true, 2, Reach.NONE, Z3),
          new Attempt(ALL, PAIRWISE, false, 2, Reach.NONE, Z3_CAUTIOUS),
          new Attempt(SAMPLE, PAIRWISE, false, 0, Reach.NEEDY, Z3),
          new Attempt(WITH_LEMMAS, PAIRWISE, true, 0, Reach.NONE, CVC5));

  private Portfolio() {}

  static List<Attempt> attempts(int round) {
    return round == 0 ? OPENING : LATER;
  }

  static long effort(int round) {
    return (long) (FIRST_EFFORT * Math.pow(GROWTH, round));
  }
}

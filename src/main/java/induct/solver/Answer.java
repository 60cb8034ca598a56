package induct.solver;

import induct.logic.Term;
import java.util.List;

/** What a solver says of a set of formulas. */
public sealed interface Answer {
  Answer STOPPED = new Undecided(Cause.LIMIT, "");

  /**
   * They have no model.
   *
   * @param core assumed formulas that suffice for that, in the order in which they were given
   */
  record Unsatisfiable(List<Term> core) implements Answer {}

  /** They have a model. */
  record Satisfiable() implements Answer {}

  /**
   * The solver does not know.
   *
   * @param message its own words, if it has any
   */
  record Undecided(Cause cause, String message) implements Answer {}

  /** Why a solver does not know. */
  enum Cause {
    /** It ran out of its budget, or was cancelled. */
    LIMIT,
    /** It ran out of instances to try, or met a theory that it cannot decide. */
    INCOMPLETE,
    /** It could not be started. */
    UNAVAILABLE,
    ERROR
  }
}

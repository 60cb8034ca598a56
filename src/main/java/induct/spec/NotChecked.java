package induct.spec;

import java.util.Optional;

/**
 * A claim that the input states and that a run does not check.
 *
 * @param claim its name, or else its text
 * @param remedy how to have it checked, where some command line would
 */
public record NotChecked(String claim, Span place, Reason reason, Optional<String> remedy) {
  /** Why a claim is left out. */
  public enum Reason {
    /** A theorem that mentions no variable. */
    ABOUT_CONSTANTS,
    /** Liveness, refinement, an action property, or any other temporal formula. */
    NOT_INVARIANCE,
    /** What a theorem concludes besides the invariants that are checked. */
    BEYOND_INVARIANCE,
    /** The fairness and liveness in a property whose safety part is checked. */
    LIVENESS,
    /** A theorem about states or steps that is no part of the goal. */
    UNUSED_LEMMA,
    /** A theorem of an extended module. */
    INHERITED,
    /** A theorem of a module that is written inside another. */
    INNER_MODULE,
    /** A theorem in whose place the command line names a goal. */
    DISPLACED,
    /** An invariant of a configuration that the goal does not come from. */
    CONFIGURED,
    /** A PlusCal {@code assert}, or a use of TLC's {@code Assert}. */
    ASSERTION,
    /** A module of a folder that states no goal. */
    NO_GOAL,
    /** A theorem or a configuration that the goal does not need, and that cannot be read. */
    UNREADABLE,
    /** A {@link Lemma} that was neither proved nor refuted. */
    UNSETTLED,
    /** A {@link Lemma} that was not tried, since the goal itself is refuted. */
    GOAL_REFUTED
  }

  public NotChecked(String claim, Span place, Reason reason) {
    this(claim, place, reason, Optional.empty());
  }
}

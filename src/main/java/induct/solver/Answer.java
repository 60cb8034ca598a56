package induct.solver;

/** What a solver says of a set of formulas. */
public sealed interface Answer {
  /** They have no model. */
  record Unsatisfiable() implements Answer {}

  /** They have a model. */
  record Satisfiable() implements Answer {}

  /** The solver gave up, ran out of its budget or failed. */
  record Undecided(String reason) implements Answer {
    /** Whether the solver ran out of instances to try, and not out of its budget. */
    public boolean isSaturated() {
      return reason.contains("incomplete");
    }
  }
}

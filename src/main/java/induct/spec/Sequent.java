package induct.spec;

/** What an obligation says: under the claim's assumptions, the premises imply the goal. */
public record Sequent(Premises premises, Goal goal) {
  /** The column and the row, as in {@code Enter Mutex}. */
  public String name() {
    return premises
            .action()
            .map(Action::name)
            .orElse(premises.isInitial() ? "initiation" : "implication")
        + " "
        + goal.conjunct().name();
  }
}

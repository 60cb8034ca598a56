package induct.prove;

import induct.host.Cancellation;
import induct.types.MissingType;
import java.util.ArrayList;
import java.util.List;

/** Why an obligation is neither proved nor refuted. */
public sealed interface Reason {
  /** In the words of the reports. */
  String text();

  /** Why work ended that this cancellation has stopped. */
  static Reason stoppedBy(Cancellation cancellation) {
    return cancellation.isExpired() ? Plain.BUDGET : Plain.INTERRUPTED;
  }

  /** The reasons that need no details. */
  enum Plain implements Reason {
    TIMEOUT("timeout"),
    /** Every round was played before the time was up. */
    GAVE_UP("the solvers gave up before the time limit"),
    UNCONFIRMED_MODEL("the solver found a model, but no counterexample could be confirmed"),
    INTERRUPTED("interrupted"),
    BUDGET("the budget was used up"),
    SET_ASIDE("set aside, as another obligation has a counterexample"),
    OVERRUN("the solver did not stop at its time limit"),
    OUT_OF_MEMORY("out of memory"),
    TOO_DEEP("the formula is nested too deeply");

    private final String text;

    Plain(String text) {
      this.text = text;
    }

    @Override
    public String text() {
      return text;
    }
  }

  /** The goal holds a construct that has no encoding. */
  record Unsupported(String construct) implements Reason {
    @Override
    public String text() {
      return "unsupported: " + construct;
    }
  }

  /** The goal is proved at once if these guesses are assumed, and resists without them. */
  record Untyped(List<MissingType> types) implements Reason {
    @Override
    public String text() {
      return MissingType.complaint(types);
    }

    /** Sentences on what to add. */
    public List<String> details() {
      List<String> details = new ArrayList<>();
      types.forEach(type -> details.add("The proof needs a conjunct such as " + type.text()));
      details.add(
          "Next: add that to the invariant, or pass --types, which infers the types and proves them.");
      return details;
    }
  }

  /** A solver failed. */
  record SolverError(String message) implements Reason {
    @Override
    public String text() {
      return "solver error: " + message;
    }
  }

  /** A reason that a user of the Java API has given. */
  record Other(String text) implements Reason {}
}

package induct.verify;

import induct.prove.Reason;
import induct.refute.Counterexample;
import induct.spec.Conjunct;
import induct.types.MissingType;
import java.util.List;

/** What became of one obligation. */
public sealed interface Outcome {

  /** How a proof was found. */
  enum Method {
    SIMPLIFICATION,
    SOLVER,
    CACHE
  }

  /** What the second solver made of a proof. */
  enum Recheck {
    NOT_ASKED,
    CONFIRMED,
    UNDECIDED,
    UNAVAILABLE,
    /** The obligation simplifies to TRUE, which leaves a solver nothing to confirm. */
    TRIVIAL,
    /** cvc5 itself found a part of the proof, so its answer is no second opinion. */
    FOUND_BY_CVC5
  }

  /**
   * The obligation holds.
   *
   * @param support conjuncts that are enough to prove it: those that an unsatisfiable core names
   *     under {@link Options#support}, and otherwise all that it may have used
   * @param implemented for a step of a refinement, the names of the abstract actions of which it is
   *     one, in the order of {@link induct.spec.AllowedSteps#alternatives}; none if the action
   *     cannot be taken
   */
  record Proved(Method method, List<Conjunct> support, Recheck recheck, List<String> implemented)
      implements Outcome {
    public Proved(Method method, List<Conjunct> support, Recheck recheck) {
      this(method, support, recheck, List.of());
    }
  }

  /**
   * The obligation is false.
   *
   * @param missingTypes guessed types that would rule the counterexample out
   */
  record Refuted(Counterexample counterexample, List<MissingType> missingTypes) implements Outcome {
    public Refuted(Counterexample counterexample) {
      this(counterexample, List.of());
    }
  }

  /**
   * The obligation is not settled.
   *
   * @param details sentences on what was tried, the likely cause, and what to try next
   */
  record Unknown(Reason cause, List<String> details) implements Outcome {
    public Unknown(String reason, List<String> details) {
      this(new Reason.Other(reason), details);
    }

    /** The cause in words. */
    public String reason() {
      return cause.text();
    }
  }
}

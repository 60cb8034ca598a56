package induct.spec;

/** One thing to prove, for all constants that satisfy the claim's assumptions. */
public sealed interface Obligation {
  Conjunct conjunct();

  /** The same hypotheses with another goal. */
  default Obligation withConjunct(Conjunct other) {
    if (this instanceof Consecution step) {
      return new Consecution(step.action(), other);
    }
    return this instanceof Initiation ? new Initiation(other) : new Implication(other);
  }

  /** The initial predicate implies the conjunct. */
  record Initiation(Conjunct conjunct) implements Obligation {}

  /** The invariants and the action imply the conjunct in the next state. */
  record Consecution(Action action, Conjunct conjunct) implements Obligation {}

  /** The invariants imply the conjunct, which is part of an implied predicate. */
  record Implication(Conjunct conjunct) implements Obligation {}
}

package induct.spec;

/**
 * One cell of the matrix. Reports word it by its kind; everything else reads its {@link #sequent}.
 */
public sealed interface Obligation {
  Conjunct conjunct();

  /** The hypotheses, the step and the goal that it has in this matrix. */
  Sequent sequent(Matrix matrix);

  /** The initial predicate implies the conjunct. */
  record Initiation(Conjunct conjunct) implements Obligation {
    @Override
    public Sequent sequent(Matrix matrix) {
      return new Sequent(Premises.ofInit(matrix.claim().init()), new Goal(conjunct, false));
    }
  }

  /** The invariants and the action imply the conjunct in the next state. */
  record Consecution(Action action, Conjunct conjunct) implements Obligation {
    @Override
    public Sequent sequent(Matrix matrix) {
      return new Sequent(Premises.ofStep(matrix.invariant(), action), new Goal(conjunct, true));
    }
  }

  /** The invariants imply the conjunct, which is part of an implied predicate. */
  record Implication(Conjunct conjunct) implements Obligation {
    @Override
    public Sequent sequent(Matrix matrix) {
      return new Sequent(Premises.ofState(matrix.invariant()), new Goal(conjunct, false));
    }
  }
}

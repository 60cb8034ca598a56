package induct.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One cell of the matrix. Reports word it by its kind; everything else reads its {@link #sequent}.
 */
public sealed interface Obligation {
  Conjunct conjunct();

  /** The hypotheses, the step and the goal that it has in this matrix. */
  Sequent sequent(Matrix matrix);

  /** The action in whose column it stands, if it is about a step. */
  default Optional<Action> taken() {
    if (this instanceof Consecution consecution) {
      return Optional.of(consecution.action());
    } else if (this instanceof Step step) {
      return Optional.of(step.action());
    }
    return this instanceof Assertion assertion ? assertion.action() : Optional.empty();
  }

  /** Whether its step is not a whole one, but ends where an assertion fails. */
  default boolean isAssertion() {
    return this instanceof Assertion;
  }

  /** The name of the property or the assertion that it is a part of. */
  default Optional<String> property() {
    return this instanceof Start || this instanceof Step || this instanceof Assertion
        ? Optional.of(conjunct().group())
        : Optional.empty();
  }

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

  /** The initial predicate implies that of a property, whose name is the conjunct's group. */
  record Start(Conjunct conjunct, Optional<AllowedSteps> allowed) implements Obligation {
    @Override
    public Sequent sequent(Matrix matrix) {
      return new Sequent(
          Premises.ofInit(matrix.claim().init()), new Goal(conjunct, false, List.of(), allowed));
    }
  }

  /**
   * The action, between two states that satisfy the invariant and what it implies, is a step that a
   * property allows. No other obligation assumes this one, so the argument is not circular.
   */
  record Step(Action action, Conjunct conjunct, AllowedSteps allowed) implements Obligation {
    @Override
    public Sequent sequent(Matrix matrix) {
      List<Goal> given = new ArrayList<>();
      matrix.implied().forEach(each -> given.add(new Goal(each, false)));
      matrix.conjuncts().forEach(each -> given.add(new Goal(each, true)));
      return new Sequent(
          Premises.ofStep(matrix.invariant(), action),
          new Goal(conjunct, false, given, Optional.of(allowed)));
    }
  }

  /**
   * An assertion does not fail in the action, or else in the initial predicate.
   *
   * @param conjunct FALSE, with the name and the place of the assertion
   * @param failure the action up to the assertion, and that its condition is false
   */
  record Assertion(Optional<Action> action, Conjunct conjunct, Action failure)
      implements Obligation {
    @Override
    public Sequent sequent(Matrix matrix) {
      if (action.isEmpty()) {
        Named start = new Named(failure.name(), failure.body(), failure.span());
        return new Sequent(Premises.ofInit(start), new Goal(conjunct, false));
      }
      List<Goal> given = matrix.implied().stream().map(each -> new Goal(each, false)).toList();
      return new Sequent(
          Premises.ofStep(matrix.invariant(), failure),
          new Goal(conjunct, false, given, Optional.empty()));
    }
  }
}

package induct.spec;

import java.util.List;
import java.util.Optional;

/**
 * What an obligation assumes, besides the claim's assumptions about the constants. The obligations
 * in one column of the matrix have equal premises.
 *
 * @param invariant the hypotheses about the current state; none if the step is initial
 */
public record Premises(List<Conjunct> invariant, Optional<Step> step) {
  /**
   * A formula that gives values to the variables.
   *
   * @param initial whether it is the initial predicate, which gives the current state; an action
   *     gives the next one
   */
  public record Step(Action action, boolean initial) {
    public List<Branch> branches(Usage.Finder usages) {
      return initial ? Branches.ofInit(action.body(), usages) : Branches.of(action, usages);
    }
  }

  /** An initial state. */
  public static Premises ofInit(Named init) {
    Action action = new Action(init.name(), init.name(), List.of(), init.formula(), init.span());
    return new Premises(List.of(), Optional.of(new Step(action, true)));
  }

  /** A state that satisfies the conjuncts. */
  public static Premises ofState(List<Conjunct> invariant) {
    return new Premises(invariant, Optional.empty());
  }

  /** A step by the action from a state that satisfies the conjuncts. */
  public static Premises ofStep(List<Conjunct> invariant, Action action) {
    return new Premises(invariant, Optional.of(new Step(action, false)));
  }

  public boolean isInitial() {
    return step.filter(Step::initial).isPresent();
  }

  /** The action that leads to the next state, if there is a next state. */
  public Optional<Action> action() {
    return step.filter(present -> !present.initial()).map(Step::action);
  }
}

package induct.spec;

import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * What an obligation concludes. Goals are equal if their conjuncts are, and both are primed or
 * neither.
 *
 * @param primed whether the conjunct is to hold in the next state; one of a property may have
 *     primes of its own
 * @param given what other obligations prove of the two states, and this one may assume
 * @param allowed the steps that the conjunct's property allows
 */
public record Goal(
    Conjunct conjunct, boolean primed, List<Goal> given, Optional<AllowedSteps> allowed) {
  public Goal(Conjunct conjunct, boolean primed) {
    this(conjunct, primed, List.of(), Optional.empty());
  }

  public Expr formula() {
    return primed ? Exprs.prime(conjunct.formula()) : conjunct.formula();
  }

  /** The abstract actions, if this is a step of a refinement. Each implies the formula. */
  public List<Action> alternatives() {
    return allowed
        .filter(steps -> steps.isFormula(conjunct.formula()))
        .map(AllowedSteps::alternatives)
        .orElse(List.of());
  }

  /** What a counterexample makes false: that the formula follows from what is given. */
  public Expr implication() {
    if (given.isEmpty()) {
      return formula();
    }
    Expr all = Exprs.junction(Op.AND, given.stream().map(Goal::formula).toList());
    return Exprs.of(Op.IMPLIES, conjunct.span(), all, formula());
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Goal goal && conjunct.equals(goal.conjunct) && primed == goal.primed;
  }

  @Override
  public int hashCode() {
    return Objects.hash(conjunct, primed);
  }
}

package induct.finite;

import static induct.logic.Terms.and;
import static induct.logic.Terms.or;

import induct.finite.rules.ConstraintStore;
import induct.finite.rules.Env;
import induct.finite.rules.Guarded;
import induct.finite.rules.Merging;
import induct.finite.rules.Sym;
import induct.finite.rules.Unknown;
import induct.logic.Term;
import induct.logic.Terms;
import induct.spec.Branch;
import induct.spec.Claim;
import induct.spec.Local;
import induct.spec.Target;
import induct.spec.Variable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The initial predicate or an action, encoded: one of its branches is taken and leads to a state.
 *
 * @param formula implies the predicate or the action
 */
public record Move(Term formula, Map<Variable, Sym> state, List<Alternative> alternatives) {

  /** One branch with the values of its locals. */
  public record Alternative(Term taken, Branch branch, Map<Local, Sym> locals) {}

  public static final Move NONE = new Move(Terms.TRUE, Map.of(), List.of());

  /**
   * Encodes the branches from a state, or else as a predicate.
   *
   * @param pins values for targets that no equation settles
   */
  public static Move of(
      FiniteEncoder encoder,
      Claim claim,
      List<Branch> branches,
      Optional<Map<Variable, Sym>> from,
      Map<Target, Sym> pins) {
    List<Term> options = encoder.store.options(branches.size());
    List<Term> formulas = new ArrayList<>();
    List<Alternative> alternatives = new ArrayList<>();
    Map<Variable, List<Guarded>> values = new LinkedHashMap<>();
    claim.variables().forEach(variable -> values.put(variable, new ArrayList<>()));
    Freedom freedom = new Freedom(encoder, from.orElse(Map.of()), pins);
    for (int i = 0; i < branches.size(); i++) {
      Branch branch = branches.get(i);
      Term taken = options.get(i);
      List<Target> targets = Target.ofBranch(branch, claim.variables(), from.isPresent());
      Assigner.Assignment assignment =
          Assigner.assign(
              encoder, branch.conditions(), targets, Env.of(from.orElse(Map.of())), freedom);
      formulas.add(and(taken, assignment.formula()));
      values.forEach(
          (variable, cases) ->
              cases.add(
                  new Guarded(
                      taken, assignment.of(new Target.OfVariable(variable, from.isPresent())))));
      Map<Local, Sym> locals = new LinkedHashMap<>();
      branch.locals().forEach(local -> locals.put(local, assignment.of(new Target.OfLocal(local))));
      alternatives.add(new Alternative(taken, branch, locals));
    }
    Map<Variable, Sym> state = new LinkedHashMap<>();
    values.forEach((variable, cases) -> state.put(variable, Merging.merge(cases)));
    return new Move(or(formulas), state, alternatives);
  }

  /** What no condition binds may keep its value, take any of its type, or take a strange one. */
  private record Freedom(FiniteEncoder encoder, Map<Variable, Sym> before, Map<Target, Sym> pins)
      implements Assigner.Policy {
    @Override
    public Sym invent(Target target) {
      ConstraintStore store = encoder.store;
      Term typed = store.flag(Unknown.Role.TYPED);
      Sym value =
          Merging.choice(
              typed,
              store.under(typed, () -> encoder.universes.of(target).draw(store)),
              encoder.universes.stranger.draw(store));
      Sym old =
          target instanceof Target.OfVariable declared ? before.get(declared.variable()) : null;
      return old == null ? value : Merging.choice(store.flag(Unknown.Role.FIRST), old, value);
    }

    @Override
    public Optional<Sym> pinned(Target target) {
      return Optional.ofNullable(pins.get(target));
    }
  }
}

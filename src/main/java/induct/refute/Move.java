package induct.refute;

import static induct.logic.Terms.and;
import static induct.logic.Terms.or;

import induct.logic.Term;
import induct.spec.Branch;
import induct.spec.Branches;
import induct.spec.Claim;
import induct.spec.Local;
import induct.spec.Variable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The initial predicate or an action, encoded: one of its ways is taken and leads to a state.
 *
 * @param formula implies the predicate or the action
 */
record Move(Term formula, Map<Variable, Sym> state, List<Way> ways) {

  /** One branch with the values of its locals. */
  record Way(Term taken, Branch branch, Map<Local, Sym> locals) {}

  static Move initial(Translator translator, Claim claim) {
    List<Branch> branches = Branches.ofInit(claim.init().formula(), translator.usages);
    return of(translator, claim, branches, Optional.empty(), Map.of());
  }

  /**
   * Encodes the branches from a state, or else as a predicate.
   *
   * @param pins values for targets that no equation settles
   */
  static Move of(
      Translator translator,
      Claim claim,
      List<Branch> branches,
      Optional<Map<Variable, Sym>> from,
      Map<Target, Sym> pins) {
    List<Term> options = translator.context.options(branches.size());
    List<Term> formulas = new ArrayList<>();
    List<Way> ways = new ArrayList<>();
    Map<Variable, List<Guarded>> values = new LinkedHashMap<>();
    claim.variables().forEach(variable -> values.put(variable, new ArrayList<>()));
    Freedom freedom = new Freedom(translator, from.orElse(Map.of()), pins);
    for (int i = 0; i < branches.size(); i++) {
      Branch branch = branches.get(i);
      Term taken = options.get(i);
      List<Target> targets = new ArrayList<>();
      branch.locals().forEach(local -> targets.add(new Target.OfLocal(local)));
      claim
          .variables()
          .forEach(variable -> targets.add(new Target.OfVariable(variable, from.isPresent())));
      Assigner.Assignment assignment =
          Assigner.assign(
              translator, branch.conditions(), targets, Env.of(from.orElse(Map.of())), freedom);
      formulas.add(and(taken, assignment.formula()));
      values.forEach(
          (variable, cases) ->
              cases.add(
                  new Guarded(
                      taken, assignment.of(new Target.OfVariable(variable, from.isPresent())))));
      Map<Local, Sym> locals = new LinkedHashMap<>();
      branch.locals().forEach(local -> locals.put(local, assignment.of(new Target.OfLocal(local))));
      ways.add(new Way(taken, branch, locals));
    }
    Map<Variable, Sym> state = new LinkedHashMap<>();
    values.forEach((variable, cases) -> state.put(variable, Merging.merge(cases)));
    return new Move(or(formulas), state, ways);
  }

  /** What no condition binds may keep its value, take any of its type, or take a strange one. */
  private record Freedom(Translator translator, Map<Variable, Sym> before, Map<Target, Sym> pins)
      implements Assigner.Policy {
    @Override
    public Sym invent(Target target) {
      Context context = translator.context;
      Term typed = context.flag(Unknown.Role.TYPED);
      Sym value =
          Merging.choice(
              typed,
              context.under(typed, () -> translator.universes.of(target).draw(context)),
              translator.universes.stranger.draw(context));
      Sym old =
          target instanceof Target.OfVariable declared ? before.get(declared.variable()) : null;
      return old == null ? value : Merging.choice(context.flag(Unknown.Role.FIRST), old, value);
    }

    @Override
    public Optional<Sym> pinned(Target target) {
      return Optional.ofNullable(pins.get(target));
    }
  }
}

package induct.encode.rules;

import induct.encode.core.Env;
import induct.encode.core.Env.Frame;
import induct.encode.core.Env.State;
import induct.encode.core.Sym;
import induct.encode.core.SymSet;
import induct.logic.Term;
import induct.logic.Terms;
import induct.spec.Binding;
import induct.spec.Branch;
import induct.spec.Branches;
import induct.spec.Expr;
import induct.spec.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** {@code ENABLED A}: there are values of the primed variables for which A holds. */
public final class Enabled {
  private final Rules rules;

  Enabled(Rules rules) {
    this.rules = rules;
  }

  Term of(Expr action, Env outer) {
    Closure closure = Closure.of(rules, action, outer);
    Expr whole = closure.expr();
    Env env =
        closure
            .env()
            .in(new Frame(outer.frame().constants(), outer.frame().current(), State.EMPTY));
    List<Term> alternatives = new ArrayList<>();
    for (Branch branch : Branches.ofAction(whole, rules.usages)) {
      List<Target> unknowns = Target.ofBranch(branch, rules.usages.of(whole).primed(), true);
      alternatives.add(
          run(
              Plan.of(rules.usages, branch.conditions(), unknowns, true),
              branch.conditions(),
              env));
    }
    return Terms.or(alternatives);
  }

  private Term run(List<Plan.Step> steps, List<Expr> conditions, Env env) {
    if (steps.isEmpty()) {
      return Terms.TRUE;
    }
    Function<Env, Term> rest = inner -> run(steps.subList(1, steps.size()), conditions, inner);
    if (steps.get(0) instanceof Plan.Check check) {
      Term holds = rules.interpreter.formula(conditions.get(check.index()), env);
      return holds.isFalse()
          ? holds
          : Terms.and(holds, rules.path.under(holds, () -> rest.apply(env)));
    } else if (steps.get(0) instanceof Plan.Define define) {
      Sym source = rules.interpreter.value(define.source(), env);
      return rules.members.exists(
          candidates(rules, define.form(), source),
          value -> rest.apply(Plan.bind(env, define.unknown(), value)));
    }
    Target unknown = ((Plan.Free) steps.get(0)).unknown();
    return rules.members.exists(
        SymSet.EVERYTHING, value -> rest.apply(Plan.bind(env, unknown, value)));
  }

  /** The values that a binding of this form allows. */
  public static SymSet candidates(Rules rules, Binding.Form form, Sym source) {
    return switch (form) {
      case EQUAL -> new SymSet.Listed(List.of(source));
      case MEMBER -> rules.sets.of(source);
      case SUBSET -> new SymSet.Powerset(rules.sets.of(source));
      case DOMAIN -> throw new IllegalArgumentException("a domain defines no value");
    };
  }
}

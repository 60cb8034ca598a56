package induct.encode.rules;

import induct.encode.core.Env;
import induct.encode.core.Env.Frame;
import induct.encode.core.Env.State;
import induct.encode.core.Sym;
import induct.encode.core.SymSet;
import induct.logic.Term;
import induct.logic.Terms;
import induct.spec.Branch;
import induct.spec.Branches;
import induct.spec.Expr;
import induct.spec.Op;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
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
      Set<Plan.Unknown> unknowns = new LinkedHashSet<>();
      branch.locals().forEach(local -> unknowns.add(new Plan.OfLocal(local)));
      rules
          .usages
          .of(whole)
          .primed()
          .forEach(variable -> unknowns.add(new Plan.OfNext(variable.name())));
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
          candidates(rules, define.relation(), source),
          value -> rest.apply(Plan.bind(env, define.unknown(), value)));
    }
    Plan.Unknown unknown = ((Plan.Free) steps.get(0)).unknown();
    return rules.members.exists(
        SymSet.EVERYTHING, value -> rest.apply(Plan.bind(env, unknown, value)));
  }

  /** The values that stand in the relation to the source. */
  public static SymSet candidates(Rules rules, Op relation, Sym source) {
    return switch (relation) {
      case EQUAL -> new SymSet.Listed(List.of(source));
      case IN -> rules.sets.of(source);
      default -> new SymSet.Powerset(rules.sets.of(source));
    };
  }
}

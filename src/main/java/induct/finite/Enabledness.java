package induct.finite;

import static induct.logic.Terms.FALSE;
import static induct.logic.Terms.and;
import static induct.logic.Terms.or;

import induct.finite.rules.Env;
import induct.finite.rules.Sym;
import induct.finite.rules.SymSet;
import induct.logic.Term;
import induct.spec.Binding;
import induct.spec.Branch;
import induct.spec.Branches;
import induct.spec.Expr;
import induct.spec.Target;
import induct.spec.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Translates {@code ENABLED}: a quantifier for each witness and each variable of the next state.
 */
final class Enabledness {
  private final FiniteEncoder encoder;
  private final boolean sure;

  Enabledness(FiniteEncoder encoder, boolean sure) {
    this.encoder = encoder;
    this.sure = sure;
  }

  Term of(Expr action, Env env) {
    if (action instanceof Expr.LocalRef ref
        && env.locals().get(ref.local()) instanceof Env.Deferred deferred
        && ref.arguments().isEmpty()) {
      return of(deferred.expr(), env.withLocals(deferred.locals()));
    }
    List<Term> ways = new ArrayList<>();
    for (Branch branch : Branches.ofAction(action, encoder.usages)) {
      Set<Target> open = new LinkedHashSet<>();
      branch.locals().forEach(local -> open.add(new Target.OfLocal(local)));
      for (Expr condition : branch.conditions()) {
        encoder
            .usages
            .of(condition)
            .primed()
            .forEach(variable -> open.add(new Target.OfVariable(variable, true)));
      }
      ways.add(satisfy(branch.conditions(), open, env.withNext(Map.of())));
    }
    return or(ways);
  }

  private Term satisfy(List<Expr> conditions, Set<Target> open, Env env) {
    if (open.isEmpty()) {
      return and(
          conditions.stream()
              .map(condition -> encoder.formulas.translate(condition, env, sure))
              .toList());
    }
    for (int i = 0; i < conditions.size(); i++) {
      List<Expr> others = new ArrayList<>(conditions);
      Expr condition = others.remove(i);
      if (isReady(condition, open)) {
        Term holds = encoder.formulas.translate(condition, env, sure);
        return holds.isFalse() ? FALSE : and(holds, satisfy(others, open, env));
      }
      for (Binding binding : Binding.in(condition)) {
        if (open.contains(binding.target()) && isReady(binding.source(), open)) {
          return exists(binding.target(), () -> encoder.allowed(binding, env), others, open, env);
        }
      }
    }
    Target free = open.iterator().next();
    return exists(free, () -> encoder.universes.of(free), conditions, open, env);
  }

  private boolean isReady(Expr expr, Set<Target> open) {
    return open.stream().noneMatch(target -> target.occursIn(encoder.usages.of(expr)));
  }

  private Term exists(
      Target target, Supplier<SymSet> values, List<Expr> conditions, Set<Target> open, Env env) {
    Set<Target> rest = new LinkedHashSet<>(open);
    rest.remove(target);
    return encoder.formulas.quantify(
        true,
        values,
        sure,
        value -> {
          if (target instanceof Target.OfLocal witness) {
            return satisfy(conditions, rest, env.with(witness.local(), value));
          }
          Map<Variable, Sym> next = new HashMap<>(env.next());
          next.put(((Target.OfVariable) target).variable(), value);
          return satisfy(conditions, rest, env.withNext(next));
        });
  }
}

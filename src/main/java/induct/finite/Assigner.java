package induct.finite;

import static induct.logic.Terms.and;

import induct.finite.rules.ConstraintStore;
import induct.finite.rules.Env;
import induct.finite.rules.Listed;
import induct.finite.rules.Sym;
import induct.finite.rules.SymSet;
import induct.finite.rules.Union;
import induct.logic.Term;
import induct.spec.Binding;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Op;
import induct.spec.Substitution;
import induct.spec.Target;
import induct.spec.Usage;
import induct.spec.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Gives symbolic values to targets so that conditions hold. A target takes its structure from a
 * condition that binds it, else from bindings in all cases of a condition, else from its use.
 */
final class Assigner {
  private final FiniteEncoder encoder;
  private final List<Expr> conditions;
  private final Set<Target> open;
  private final Policy policy;
  private final Map<Target, Sym> values = new LinkedHashMap<>();
  private Env env;

  /** What to do with a target that no equation settles. */
  interface Policy {
    /** A value for a target that no condition binds. */
    Sym invent(Target target);

    /** A value to take instead of drawing or inventing one. */
    default Optional<Sym> pinned(Target target) {
      return Optional.empty();
    }

    /** Lower ranks are invented first, but a cycle of bindings is broken at its highest rank. */
    default Comparator<Target> ranking() {
      return Comparator.comparingInt(unused -> 0);
    }

    /** Hears of each value as soon as it is given. */
    default void assigned(Target target, Sym value) {}
  }

  /** The values, and a formula that implies the conditions for them. */
  record Assignment(Term formula, Map<Target, Sym> values) {
    Sym of(Target target) {
      return Objects.requireNonNull(values.get(target));
    }

    Map<Variable, Sym> state(List<Variable> variables, boolean primed) {
      Map<Variable, Sym> state = new LinkedHashMap<>();
      variables.forEach(
          variable -> state.put(variable, of(new Target.OfVariable(variable, primed))));
      return state;
    }
  }

  private Assigner(
      FiniteEncoder encoder, List<Expr> conditions, List<Target> targets, Env env, Policy policy) {
    this.encoder = encoder;
    this.conditions = new ArrayList<>(conditions);
    this.open = new LinkedHashSet<>(targets);
    this.env = env;
    this.policy = policy;
  }

  static Assignment assign(
      FiniteEncoder encoder, List<Expr> conditions, List<Target> targets, Env env, Policy policy) {
    Assigner assigner = new Assigner(encoder, conditions, targets, env, policy);
    return new Assignment(encoder.formulas.atom(true, assigner::run), assigner.values);
  }

  private Sym run() {
    while (!open.isEmpty()) {
      if (!bindOne() && !bindByCases()) {
        Set<Target> bound = new HashSet<>();
        conditions.forEach(
            condition -> Binding.in(condition).forEach(binding -> bound.add(binding.target())));
        List<Target> unbound = open.stream().filter(target -> !bound.contains(target)).toList();
        Comparator<Target> byRank = policy.ranking();
        Target target =
            unbound.isEmpty() ? Collections.max(open, byRank) : Collections.min(unbound, byRank);
        assign(target, policy.pinned(target).orElseGet(() -> policy.invent(target)));
      }
    }
    List<Term> formulas = new ArrayList<>();
    for (Expr condition : conditions) {
      formulas.add(encoder.formulas.holds(condition, env));
    }
    return new Sym.Bool(and(formulas));
  }

  private boolean bindOne() {
    Binding best = null;
    int position = -1;
    for (int i = 0; i < conditions.size(); i++) {
      for (Binding binding : Binding.in(conditions.get(i))) {
        if ((best == null || priority(binding) < priority(best)) && isUsable(binding)) {
          best = binding;
          position = i;
        }
      }
    }
    if (best == null) {
      return false;
    }
    Optional<Sym> pinned =
        best.form() == Binding.Form.EQUAL ? Optional.empty() : policy.pinned(best.target());
    if (pinned.isPresent()) {
      assign(best.target(), pinned.get());
    } else {
      conditions.remove(position);
      assign(best.target(), encoder.allowed(best, env).draw(encoder.store));
    }
    return true;
  }

  /** Types are written first, so among memberships and inclusions the earliest is the best. */
  private static int priority(Binding binding) {
    return switch (binding.form()) {
      case EQUAL -> 0;
      case MEMBER, SUBSET -> 1;
      case DOMAIN -> 2;
    };
  }

  private boolean isUsable(Binding binding) {
    if (!open.contains(binding.target())) {
      return false;
    }
    Usage usage = encoder.usages.of(binding.source());
    return !usage.unsupported() && open.stream().noneMatch(target -> target.occursIn(usage));
  }

  private boolean bindByCases() {
    for (Target target : open) {
      for (Expr condition : conditions) {
        List<Binding> cases =
            target.occursIn(encoder.usages.of(condition)) ? cases(target, condition) : List.of();
        if (!cases.isEmpty()) {
          assign(target, policy.pinned(target).orElseGet(() -> drawFromAny(cases)));
          return true;
        }
      }
    }
    return false;
  }

  private Sym drawFromAny(List<Binding> cases) {
    ConstraintStore store = encoder.store;
    return Union.of(
            cases.stream()
                .map(binding -> store.capture(() -> encoder.allowed(binding, env)))
                .toList())
        .draw(store);
  }

  /** Bindings of the target of which one holds whenever the formula does; none if not known. */
  private List<Binding> cases(Target target, Expr formula) {
    encoder.store.step();
    if (formula instanceof Expr.Call call && !call.definition().recursive()) {
      return target.occursIn(encoder.usages.of(call))
          ? cases(target, Substitution.inline(call))
          : List.of();
    } else if (Exprs.is(formula, Op.AND)) {
      return Exprs.children(formula).stream()
          .map(part -> cases(target, part))
          .filter(found -> !found.isEmpty())
          .findFirst()
          .orElse(List.of());
    } else if (Exprs.is(formula, Op.OR) || Exprs.is(formula, Op.IF)) {
      List<List<Binding>> arms =
          Exprs.children(formula).stream()
              .skip(Exprs.is(formula, Op.IF) ? 1 : 0)
              .map(arm -> cases(target, arm))
              .toList();
      return arms.contains(List.<Binding>of())
          ? List.of()
          : arms.stream().flatMap(List::stream).toList();
    }
    return Binding.in(formula).stream()
        .filter(binding -> binding.target().equals(target) && isUsable(binding))
        .limit(1)
        .toList();
  }

  private void assign(Target target, Sym drawn) {
    Sym value = listed(drawn);
    open.remove(target);
    values.put(target, value);
    if (target instanceof Target.OfConstant declared) {
      encoder.constants.put(declared.constant(), value);
    } else if (target instanceof Target.OfLocal witness) {
      env = env.with(witness.local(), value);
    } else if (target instanceof Target.OfVariable declared) {
      Map<Variable, Sym> state = new HashMap<>(declared.primed() ? env.next() : env.state());
      state.put(declared.variable(), value);
      env = declared.primed() ? env.withNext(state) : new Env(state, env.next(), env.locals());
    }
    policy.assigned(target, value);
  }

  /** The value with its small sets written out, so that they are not evaluated at each use. */
  private Sym listed(Sym value) {
    ConstraintStore store = encoder.store;
    if (value instanceof SymSet set && !(set instanceof Listed) && set.count(store) <= SymSet.FEW) {
      return new Listed(set.members(store));
    }
    return value;
  }
}

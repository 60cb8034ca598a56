package induct.finite;

import static induct.logic.Terms.FALSE;
import static induct.logic.Terms.TRUE;
import static induct.logic.Terms.and;
import static induct.logic.Terms.implies;
import static induct.logic.Terms.not;
import static induct.logic.Terms.or;

import induct.finite.rules.ConstraintStore;
import induct.finite.rules.Env;
import induct.finite.rules.Guarded;
import induct.finite.rules.Integers;
import induct.finite.rules.Kinds;
import induct.finite.rules.Listed;
import induct.finite.rules.Sym;
import induct.finite.rules.SymSet;
import induct.logic.Term;
import induct.logic.Terms;
import induct.spec.Expr;
import induct.spec.Op;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Translates formulas, which may be neither true nor false where a requirement fails. The {@code
 * sure} translation implies the formula, and the other is implied by it. An existential quantifier
 * of the first and a universal one of the second need no expansion: a drawn member stands for all.
 */
public final class Formulas {
  private static final Set<Op> CONNECTIVES =
      EnumSet.of(Op.AND, Op.OR, Op.NOT, Op.IMPLIES, Op.EQUIVALENT, Op.ENABLED);

  private final FiniteEncoder encoder;
  private boolean drawing = true;

  Formulas(FiniteEncoder encoder) {
    this.encoder = encoder;
  }

  static boolean isCompound(Expr expr) {
    return expr instanceof Expr.Builtin builtin
        ? CONNECTIVES.contains(builtin.op())
        : expr instanceof Expr.Binder binder
            && (binder.binding() == Expr.Binding.FORALL || binder.binding() == Expr.Binding.EXISTS);
  }

  /** Translates with every quantifier expanded, so that the result may be negated. */
  public <T> T expanding(Supplier<T> translation) {
    drawing = false;
    try {
      return translation.get();
    } finally {
      drawing = true;
    }
  }

  public Term holds(Expr expr, Env env) {
    return translate(expr, env, true);
  }

  public Term fails(Expr expr, Env env) {
    return not(translate(expr, env, false));
  }

  Sym asValue(Expr expr, Env env) {
    Term holds = holds(expr, env);
    encoder.store.require(or(holds, fails(expr, env)));
    return new Sym.Bool(holds);
  }

  Term translate(Expr expr, Env env, boolean sure) {
    encoder.store.step();
    if (expr instanceof Expr.Builtin builtin) {
      return builtin(builtin, env, sure);
    } else if (expr instanceof Expr.Binder binder && isCompound(binder)) {
      return quantifier(binder, 0, env, env, sure);
    }
    BiFunction<Expr, Env, Sym> inner = (body, scope) -> new Sym.Bool(translate(body, scope, sure));
    if (expr instanceof Expr.Call call) {
      Sym purpose = Sym.of((sure ? 1 : 0) + (drawing ? 2 : 0));
      return atom(sure, () -> encoder.calls.call(call, env, purpose, inner));
    } else if (expr instanceof Expr.LocalRef ref) {
      return atom(sure, () -> encoder.calls.local(ref, env, inner));
    }
    return atom(sure, () -> encoder.value(expr, env));
  }

  /** The truth value together with the requirements of its evaluation. */
  Term atom(boolean sure, Supplier<Sym> evaluation) {
    ConstraintStore store = encoder.store;
    Guarded result = store.capture(() -> new Sym.Bool(Kinds.truth(store, evaluation.get())));
    Term truth = ((Sym.Bool) result.value()).term();
    if (result.guard().isTrue()) {
      return truth;
    }
    return sure ? and(result.guard(), truth) : implies(result.guard(), truth);
  }

  private Term builtin(Expr.Builtin expr, Env env, boolean sure) {
    return switch (expr.op()) {
      case AND, OR -> junction(expr, env, sure);
      case NOT -> not(translate(expr.argument(0), env, !sure));
      case IMPLIES -> {
        Term premise = translate(expr.argument(0), env, !sure);
        yield premise.isFalse() ? TRUE : implies(premise, translate(expr.argument(1), env, sure));
      }
      case EQUIVALENT ->
          conditional(
              expr.argument(0),
              env,
              sure,
              () -> translate(expr.argument(1), env, sure),
              () -> not(translate(expr.argument(1), env, !sure)));
      case IF ->
          conditional(
              expr.argument(0),
              env,
              sure,
              () -> translate(expr.argument(1), env, sure),
              () -> translate(expr.argument(2), env, sure));
      case PRIME -> translate(expr.argument(0), env.primed(), sure);
      case ENABLED -> new Enabledness(encoder, sure).of(expr.argument(0), env);
      default -> atom(sure, () -> encoder.value(expr, env));
    };
  }

  private Term junction(Expr.Builtin expr, Env env, boolean sure) {
    Term absorbing = Terms.bool(expr.op() == Op.OR);
    List<Term> operands = new ArrayList<>();
    for (Expr operand : expr.arguments()) {
      Term term = translate(operand, env, sure);
      if (term.equals(absorbing)) {
        return absorbing;
      }
      operands.add(term);
    }
    return expr.op() == Op.OR ? or(operands) : and(operands);
  }

  private Term conditional(
      Expr test, Env env, boolean sure, Supplier<Term> then, Supplier<Term> otherwise) {
    Term holds = holds(test, env);
    Term fails = fails(test, env);
    Term first = arm(holds, then);
    Term second = arm(fails, otherwise);
    return sure
        ? or(and(holds, first), and(fails, second))
        : and(implies(holds, first), implies(fails, second));
  }

  private Term arm(Term guard, Supplier<Term> formula) {
    return encoder.calls.arm(guard, () -> new Sym.Bool(formula.get())) instanceof Sym.Bool result
        ? result.term()
        : FALSE;
  }

  private Term quantifier(Expr.Binder binder, int index, Env outer, Env inner, boolean sure) {
    if (index == binder.bounds().size()) {
      return translate(binder.body(), inner, sure);
    }
    Expr.Bound bound = binder.bounds().get(index);
    return quantify(
        binder.binding() == Expr.Binding.EXISTS,
        () -> range(bound, outer),
        sure,
        member -> quantifier(binder, index + 1, outer, inner.with(bound.local(), member), sure));
  }

  SymSet range(Expr.Bound bound, Env env) {
    return bound
        .set()
        .map(set -> encoder.set(set, env))
        .orElseGet(() -> encoder.universes.ofUnbounded(bound.local()));
  }

  Term quantify(boolean exists, Supplier<SymSet> range, boolean sure, Function<Sym, Term> body) {
    ConstraintStore store = encoder.store;
    return atom(
        sure,
        () -> {
          SymSet set = range.get();
          boolean small =
              (set instanceof Listed || set instanceof Integers) && set.isListable(store);
          // A drawn member would keep a recursion from reaching its base case.
          small |= encoder.calls.isInRecursion() && set.count(store) <= SymSet.FEW;
          if (drawing && exists == sure && !small) {
            return new Sym.Bool(body.apply(set.draw(store)));
          }
          List<Term> instances = new ArrayList<>();
          for (Guarded member : set.members(store)) {
            if (!member.guard().isFalse()) {
              Term instance = body.apply(member.value());
              instances.add(
                  exists ? and(member.guard(), instance) : implies(member.guard(), instance));
            }
          }
          return new Sym.Bool(exists ? or(instances) : and(instances));
        });
  }
}

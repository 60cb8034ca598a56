package induct.finite;

import static induct.finite.rules.Sym.Mixed.NOTHING;
import static induct.logic.Terms.FALSE;

import induct.finite.rules.ConstraintStore;
import induct.finite.rules.Env;
import induct.finite.rules.Obstacle;
import induct.finite.rules.Sym;
import induct.finite.rules.SymSet;
import induct.logic.Term;
import induct.spec.Definition;
import induct.spec.Expr;
import induct.spec.Local;
import induct.spec.Usage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** Unfolds definitions, operator parameters and recursion, and remembers what it has unfolded. */
final class Calls {
  private static final int MAX_DEPTH = 120;

  private final FiniteEncoder encoder;

  /** The open conditions that the solver has yet to decide, and how many the last unfolding saw. */
  private int undecided;

  private int undecidedAtLastUnfolding;
  private int undecidedUnfoldings;
  private int unfoldings;

  Calls(FiniteEncoder encoder) {
    this.encoder = encoder;
  }

  /** Evaluates a call. Results are shared among the calls with the same purpose. */
  Sym call(Expr.Call call, Env env, Sym purpose, BiFunction<Expr, Env, Sym> evaluate) {
    Definition definition = call.definition();
    Expr body = definition.body();
    Env inner =
        env.withLocals(bind(definition.parameters(), body, call.arguments(), env, Map.of()));
    encoder.choices.name(definition);
    Supplier<Sym> evaluation = () -> evaluate.apply(body, inner);
    return remember(
        body, inner, purpose, definition.recursive() ? () -> unfold(evaluation) : evaluation);
  }

  /** Evaluates an expression once for each value of what it depends on. */
  Sym remember(Expr expr, Env env, Sym purpose, Supplier<Sym> evaluation) {
    Usage usage = encoder.usages.of(expr);
    List<Sym> inputs = new ArrayList<>(List.of(purpose));
    for (Local local : usage.locals()) {
      if (!(env.locals().get(local) instanceof Env.Evaluated binding)) {
        return evaluation.get();
      }
      inputs.add(binding.result().value());
      inputs.add(new Sym.Bool(binding.result().guard()));
    }
    usage.variables().forEach(variable -> inputs.add(env.state().getOrDefault(variable, NOTHING)));
    usage.primed().forEach(variable -> inputs.add(env.next().getOrDefault(variable, NOTHING)));
    return encoder.store.remember(new ConstraintStore.Memo(Optional.of(expr), inputs), evaluation);
  }

  Sym local(Expr.LocalRef ref, Env env, BiFunction<Expr, Env, Sym> evaluate) {
    Env.Binding binding = env.locals().get(ref.local());
    if (binding instanceof Env.Evaluated evaluated) {
      encoder.store.require(evaluated.result().guard());
      return evaluated.result().value();
    } else if (!(binding instanceof Env.Deferred deferred)) {
      throw new Obstacle("the use of " + ref.local() + " at " + ref.span());
    } else if (deferred.expr() instanceof Expr.Lambda lambda) {
      Map<Local, Env.Binding> locals =
          bind(lambda.parameters(), lambda.body(), ref.arguments(), env, deferred.locals());
      return evaluate.apply(lambda.body(), env.withLocals(locals));
    } else {
      return evaluate.apply(deferred.expr(), env.withLocals(deferred.locals()));
    }
  }

  /** Arguments are passed by name, but most have the same value wherever they are used. */
  private Map<Local, Env.Binding> bind(
      List<Local> parameters,
      Expr body,
      List<Expr> arguments,
      Env env,
      Map<Local, Env.Binding> outer) {
    Map<Local, Env.Binding> locals = new HashMap<>(outer);
    for (int i = 0; i < parameters.size(); i++) {
      Local parameter = parameters.get(i);
      Expr argument = arguments.get(i);
      Usage usage = encoder.usages.of(argument);
      Env.Binding passed =
          argument instanceof Expr.LocalRef ref && ref.arguments().isEmpty()
              ? env.locals().get(ref.local())
              : null;
      boolean deferred =
          argument instanceof Expr.Lambda
              || usage.unsupported()
              || !usage.primed().isEmpty()
              || encoder.usages.of(body).primedLocals().contains(parameter);
      if (passed != null) {
        locals.put(parameter, passed);
      } else if (deferred) {
        locals.put(parameter, new Env.Deferred(argument, env.locals()));
      } else {
        locals.put(
            parameter,
            new Env.Evaluated(encoder.store.capture(() -> encoder.valueOrRule(argument, env))));
      }
    }
    return locals;
  }

  Sym recursiveFunction(Expr.RecursiveFunction function, SymSet domain, Env env) {
    AtomicReference<Sym> self = new AtomicReference<>(NOTHING);
    Sym rule =
        new Sym.Rule(
            domain,
            argument -> {
              Env inner =
                  env.with(function.self(), Objects.requireNonNull(self.get()))
                      .with(function.parameter(), argument);
              return remember(
                  function.body(),
                  inner,
                  NOTHING,
                  () -> unfold(() -> encoder.value(function.body(), inner)));
            });
    self.set(rule);
    return rule;
  }

  boolean isInRecursion() {
    return unfoldings > 0;
  }

  /** Evaluates one arm of a conditional. */
  Sym arm(Term guard, Supplier<Sym> evaluation) {
    int before = undecided;
    undecided += guard.isTrue() ? 0 : 1;
    try {
      return encoder.store.under(guard, evaluation);
    } finally {
      undecided = before;
    }
  }

  /** Recursion that the solver steers goes as deep as the instance is large, and must end there. */
  private Sym unfold(Supplier<Sym> evaluation) {
    ConstraintStore store = encoder.store;
    if (unfoldings >= MAX_DEPTH || undecidedUnfoldings > store.size() + 2) {
      store.require(FALSE);
      return NOTHING;
    }
    int before = undecidedAtLastUnfolding;
    int steered = unfoldings > 0 && undecided > before ? 1 : 0;
    undecidedAtLastUnfolding = undecided;
    undecidedUnfoldings += steered;
    unfoldings++;
    try {
      return evaluation.get();
    } finally {
      unfoldings--;
      undecidedUnfoldings -= steered;
      undecidedAtLastUnfolding = before;
    }
  }
}

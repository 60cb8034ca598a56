package induct.encode;

import static induct.logic.Terms.implies;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import induct.encode.Env.Binding;
import induct.encode.Recurrence.Measure;
import induct.logic.Sort;
import induct.logic.Term;
import induct.logic.Terms;
import induct.spec.Definition;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Fingerprints;
import induct.spec.Op;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Recursive definitions. Each is an unknown function of the values that it can depend on. Its
 * equation holds only under the premise that the recursion ends, which the solver has to show.
 */
final class Recursion {
  private final Context context;
  private final Fingerprints fingerprints = new Fingerprints();
  private final Map<Definition, Optional<Expr.Lambda>> lambdas = new HashMap<>();
  private final Map<String, Unfolding> firstSeen = new HashMap<>();

  Recursion(Context context) {
    this.context = context;
  }

  Sym call(Expr.Call call, Env env) {
    Definition operator = call.definition();
    Optional<Expr.Lambda> lambda =
        lambdas.computeIfAbsent(operator, key -> Recurrence.asLambda(key, context.usages));
    if (lambda.isEmpty()) {
      return Sym.of(
          symbol(operator.name(), Closure.of(context, call, env)).result().symbol(Sort.VALUE));
    }
    List<Binding> bindings =
        context.interpreter.bind(operator.parameters(), operator.body(), call.arguments(), env);
    Env.Locals locals = Env.Locals.NONE;
    List<Sym> arguments = new ArrayList<>();
    for (int i = 0; i < bindings.size(); i++) {
      locals = locals.with(operator.parameters().get(i), bindings.get(i));
      if (lambda.get().parameters().contains(operator.parameters().get(i))) {
        arguments.add(context.interpreter.value(call.arguments().get(i), env));
      }
    }
    Closure closure = Closure.of(context, lambda.get(), new Env(locals, env.frame()));
    Facts.Reliant<Origin> origin = symbol(operator.name(), closure);
    Supplier<Sym> unknown = () -> Unfolding.result(context, origin.result(), arguments);
    return Recurrence.of((Expr.Lambda) closure.expr(), context.usages)
        .map(
            recurrence -> {
              Optional<Fold> fold = Fold.of(recurrence, context.usages);
              if (fold.isPresent()) {
                return fold.get().value(context, arguments, closure.env(), unknown);
              }
              Unfolding unfolding =
                  new Unfolding(
                      context,
                      recurrence,
                      closure.env(),
                      origin,
                      below(recurrence, arguments.get(recurrence.measured())));
              return unfolding.at(arguments, unfolding::ends, Optional.empty());
            })
        .orElseGet(unknown);
  }

  /** The arguments that the recursion from this one is to stay within. */
  private SymSet below(Recurrence recurrence, Sym argument) {
    return switch (recurrence.measure()) {
      case SET -> new SymSet.Powerset(context.sets.of(argument));
      case SEQUENCE -> new SymSet.SequenceSet(context.sequences.elements(argument));
      case NUMBER -> {
        Term top = context.layouts.fit(Sort.INT, argument).leaf();
        Term lowest =
            Terms.number(
                recurrence.thresholds().min(Comparator.naturalOrder()).orElse(BigInteger.ZERO));
        boolean hasEquation =
            Recurrence.subexpressions(recurrence.body()).stream()
                .anyMatch(
                    expr ->
                        Exprs.is(expr, Op.EQUAL)
                            && Exprs.children(expr).stream()
                                .anyMatch(
                                    side -> Exprs.isLocal(side, recurrence.measuredParameter())));
        yield new SymSet.Filter(
            Arithmetic.INT,
            n ->
                hasEquation
                    ? context.sets.contains(new SymSet.Interval(lowest, top, false), n)
                    : Terms.atMost(((Sym.Scalar) n).term(), top));
      }
    };
  }

  /** A recursive function is some function that satisfies its equation, if there is one. */
  Sym function(Expr.RecursiveFunction written, Env env) {
    Closure closure = Closure.of(context, written, env);
    Expr.RecursiveFunction function = (Expr.RecursiveFunction) closure.expr();
    Facts.Reliant<Origin> origin = symbol(function.self().name(), closure);
    Sym unknown = Sym.of(origin.result().part("whole").symbol(Sort.VALUE));
    Optional<Recurrence> recurrence = Recurrence.of(function, context.usages);
    if (recurrence.isEmpty()) {
      return unknown;
    }
    SymSet domain = context.interpreter.set(function.domain(), closure.env());
    Optional<Fold> fold =
        Fold.of(recurrence.get(), context.usages).filter(found -> found.staysIn(domain));
    Term exists;
    UnaryOperator<Sym> mapping;
    if (fold.isPresent()) {
      exists =
          domain instanceof SymSet.Powerset subsets
              ? context.finiteness.finite(subsets.base())
              : Terms.TRUE;
      mapping =
          x ->
              fold.get()
                  .value(
                      context,
                      List.of(x),
                      closure.env(),
                      () -> Unfolding.result(context, origin.result(), List.of(x)));
    } else {
      Unfolding unfolding = new Unfolding(context, recurrence.get(), closure.env(), origin, domain);
      Term solvable = origin.result().part("exists").symbol(Sort.BOOL);
      Facts.Reliant<Term> ends = context.facts.track(unfolding::ends);
      context.axioms.note(
          solvable,
          ImmutableList.copyOf(Iterables.concat(origin.used(), ends.used())),
          implies(ends.result(), solvable));
      Unfolding earlier = firstSeen.computeIfAbsent(origin.result().name(), name -> unfolding);
      Optional<Unfolding> twin =
          earlier
              .inOtherState(unfolding)
              .filter(unused -> recurrence.get().measure() == Measure.NUMBER);
      exists = ends.result().isTrue() ? Terms.TRUE : solvable;
      mapping = x -> unfolding.at(List.of(x), () -> Terms.or(solvable, unfolding.ends()), twin);
    }
    Sym solution = context.functions.of(domain, mapping);
    return context.cases.ite(context.facts.settle(exists), solution, unknown);
  }

  private Facts.Reliant<Origin> symbol(String name, Closure closure) {
    return context.facts.track(
        () ->
            Origin.named(
                    "tla.recursive."
                        + name.replace('.', '_')
                        + "."
                        + fingerprints.of(closure.expr()))
                .at(closure.inputs(context)));
  }
}

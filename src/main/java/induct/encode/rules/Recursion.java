package induct.encode.rules;

import static induct.logic.Terms.implies;

import induct.encode.core.Device;
import induct.encode.core.Env;
import induct.encode.core.Env.Binding;
import induct.encode.core.PathCondition;
import induct.encode.core.Schema;
import induct.encode.core.Sym;
import induct.encode.core.SymSet;
import induct.encode.core.SymbolStem;
import induct.encode.rules.Recurrence.Measure;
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
import java.util.stream.Stream;

/**
 * Recursive definitions. A {@link Fold} gets its closed form. Any other is a symbol, whose equation
 * holds only under the premise that the recursion ends, which the solver has to show.
 */
final class Recursion {
  /** A use of a recursive function, and the hypotheses under which its values make sense. */
  private record Use(Closure closure, PathCondition.Scope hypotheses) {}

  private final Rules rules;
  private final Fingerprints fingerprints = new Fingerprints();
  private final Map<Definition, Optional<Expr.Lambda>> lambdas = new HashMap<>();
  private final Map<String, List<Use>> firstUses = new HashMap<>();

  Recursion(Rules rules) {
    this.rules = rules;
  }

  Sym call(Expr.Call call, Env env) {
    rules.use(Device.RECURSION);
    Definition operator = call.definition();
    Optional<Expr.Lambda> lambda =
        lambdas.computeIfAbsent(operator, key -> Recurrence.asLambda(key, rules.usages));
    if (lambda.isEmpty()) {
      return Sym.of(opaque(operator.name(), Closure.of(rules, call, env)).symbol(Sort.VALUE));
    }
    List<Binding> bindings =
        rules.interpreter.bind(operator.parameters(), operator.body(), call.arguments(), env);
    Env.Locals locals = Env.Locals.NONE;
    List<Sym> arguments = new ArrayList<>();
    for (int i = 0; i < bindings.size(); i++) {
      locals = locals.with(operator.parameters().get(i), bindings.get(i));
      if (lambda.get().parameters().contains(operator.parameters().get(i))) {
        arguments.add(rules.interpreter.value(call.arguments().get(i), env));
      }
    }
    Closure closure = Closure.of(rules, lambda.get(), new Env(locals, env.frame()));
    Supplier<Sym> unknown =
        () -> Unfolding.result(rules, opaque(operator.name(), closure), arguments);
    Optional<Recurrence> recurrence = Recurrence.of((Expr.Lambda) closure.expr(), rules.usages);
    if (recurrence.isEmpty()) {
      return unknown.get();
    }
    Optional<Fold> fold = FoldReader.read(recurrence.get(), rules.usages);
    if (fold.isPresent()) {
      return fold.get().value(rules, arguments, closure.env(), unknown);
    }
    RecursiveDefinition definition =
        new RecursiveDefinition(operator.name(), recurrence.get(), Optional.empty(), closure);
    SymbolStem symbol = definition.symbol(rules);
    return about(
        symbol,
        arguments,
        () -> {
          SymSet domain = below(recurrence.get(), arguments.get(recurrence.get().measured()));
          Unfolding unfolding = new Unfolding(rules, definition, symbol, domain);
          return unfolding.at(arguments, unfolding::ends, List.of());
        });
  }

  /** Works on the part of the path that concerns the symbol at these arguments. */
  private <T> T about(SymbolStem symbol, List<Sym> arguments, Supplier<T> work) {
    return rules.path.about(
        symbol.at(arguments.stream().map(rules.boxes::box).toList()).arguments(), work);
  }

  /** The arguments that the recursion from this one is to stay within. */
  private SymSet below(Recurrence recurrence, Sym argument) {
    return switch (recurrence.measure()) {
      case SET -> new SymSet.Powerset(rules.sets.of(argument));
      case SEQUENCE -> new SymSet.SequenceSet(rules.sequences.elements(argument));
      case NUMBER -> {
        Term top = rules.layouts.fit(Sort.INT, argument).leaf();
        Term lowest =
            Terms.number(
                recurrence.thresholds().min(Comparator.naturalOrder()).orElse(BigInteger.ZERO));
        boolean hasEquation = recurrence.comparisons().anyMatch(test -> Exprs.is(test, Op.EQUAL));
        yield new SymSet.Filter(
            Arithmetic.INT,
            n ->
                hasEquation
                    ? rules.sets.contains(new SymSet.Interval(lowest, top, false), n)
                    : Terms.atMost(((Sym.Scalar) n).term(), top));
      }
    };
  }

  /** A recursive function is some function that satisfies its equation, if there is one. */
  Sym function(Expr.RecursiveFunction written, Env env) {
    rules.use(Device.RECURSION);
    Closure closure = Closure.of(rules, written, env);
    Expr.RecursiveFunction function = (Expr.RecursiveFunction) closure.expr();
    String name = function.self().name();
    Optional<Recurrence> recurrence = Recurrence.of(function, rules.usages);
    if (recurrence.isEmpty()) {
      return whole(opaque(name, closure));
    }
    SymSet domain = rules.interpreter.set(function.domain(), closure.env());
    return FoldReader.read(recurrence.get(), rules.usages)
        .filter(fold -> fold.staysIn(domain))
        .map(fold -> folded(fold, opaque(name, closure), domain, closure.env()))
        .orElseGet(
            () ->
                unfolded(
                    new RecursiveDefinition(
                        name, recurrence.get(), Optional.of(function.domain()), closure),
                    domain));
  }

  private Sym folded(Fold fold, SymbolStem symbol, SymSet domain, Env env) {
    Term exists = fold.endsOn(rules, domain);
    return solution(
        symbol,
        exists,
        domain,
        x -> fold.value(rules, List.of(x), env, () -> Unfolding.result(rules, symbol, List.of(x))));
  }

  private Sym unfolded(RecursiveDefinition function, SymSet domain) {
    SymbolStem symbol = function.symbol(rules);
    Term solvable = symbol.part("exists").symbol(Sort.BOOL);
    Term ends =
        about(
            symbol,
            List.of(),
            () -> {
              Term descends = unfolding(function, symbol).ends();
              rules.axioms.note(Schema.RECURSION_SOLVABLE, solvable, implies(descends, solvable));
              return descends;
            });
    List<RecursiveDefinition> relatives = relatives(function);
    // The function may be applied on another path than this one, so it is unfolded there.
    UnaryOperator<Sym> mapping =
        x ->
            about(
                symbol,
                List.of(x),
                () -> {
                  Unfolding unfolding = unfolding(function, symbol);
                  return unfolding.at(
                      List.of(x),
                      () -> Terms.or(solvable, unfolding.ends()),
                      relatives.stream()
                          .map(relative -> unfolding(relative, relative.symbol(rules)))
                          .toList());
                });
    return solution(symbol, ends.isTrue() ? ends : solvable, domain, mapping);
  }

  private Unfolding unfolding(RecursiveDefinition function, SymbolStem symbol) {
    SymSet domain =
        rules.interpreter.set(function.domain().orElseThrow(), function.closure().env());
    return new Unfolding(rules, function, symbol, domain);
  }

  private Sym solution(SymbolStem symbol, Term exists, SymSet domain, UnaryOperator<Sym> mapping) {
    return rules.cases.ite(
        rules.path.settle(exists), rules.functions.of(domain, mapping), whole(symbol));
  }

  private static Sym whole(SymbolStem symbol) {
    return Sym.of(symbol.part("whole").symbol(Sort.VALUE));
  }

  /**
   * The same predicate on the values of its first use, which is usually in a hypothesis: in the
   * state of that use, and also with what that use captured. These only suggest lemmas.
   */
  private List<RecursiveDefinition> relatives(RecursiveDefinition function) {
    Recurrence recurrence = function.recurrence();
    if (recurrence.measure() != Measure.NUMBER || !Conjectures.isFormula(recurrence.body())) {
      return List.of();
    }
    Closure closure = function.closure();
    PathCondition.Scope hypotheses = rules.path.scope().hypotheses();
    List<Use> uses =
        firstUses.computeIfAbsent(fingerprints.of(closure.expr()), text -> new ArrayList<>());
    Optional<Use> first =
        uses.stream().filter(use -> hypotheses.isWithin(use.hypotheses())).findFirst();
    if (first.isEmpty()) {
      uses.add(new Use(closure, hypotheses));
      return List.of();
    }
    Env.Frame then = first.get().closure().env().frame();
    List<Sym> own = closure.captured(rules);
    List<Sym> earlier = new ArrayList<>(first.get().closure().captured(rules));
    for (int i = 0; i < own.size(); i++) {
      // A bound variable of the first use ranges over the present value too.
      if (earlier.get(i) instanceof Sym.Scalar scalar && scalar.term() instanceof Term.Var) {
        earlier.set(i, own.get(i));
      }
    }
    return (hypotheses.equals(first.get().hypotheses()) ? Stream.of(own) : Stream.of(own, earlier))
        .map(captured -> function.in(closure.with(rules, captured, then)))
        .toList();
  }

  /**
   * The symbol of a definition that gets no axioms. All that is known of it is that the same text
   * on the same values has the same result.
   */
  private SymbolStem opaque(String name, Closure closure) {
    return RecursiveDefinition.construct(name)
        .stem()
        .part(fingerprints.of(closure.expr()))
        .at(closure.inputs(rules).stream().map(rules.boxes::token).toList());
  }
}

package induct.encode.rules;

import induct.encode.core.Env;
import induct.encode.core.Sym;
import induct.encode.core.SymSet;
import induct.encode.shape.Keys;
import induct.encode.shape.Shape;
import induct.logic.IntegerVariable;
import induct.logic.Sort;
import induct.logic.Term;
import induct.logic.Terms;
import induct.spec.Expr;
import induct.spec.Expr.Binder;
import induct.spec.Expr.Bound;
import induct.spec.Exprs;
import induct.spec.Local;
import induct.spec.Op;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Quantifiers, CHOOSE, and the constructors of sets and functions. */
final class Binders {

  private final Rules rules;

  Binders(Rules rules) {
    this.rules = rules;
  }

  Sym apply(Binder binder, Env env) {
    Interpreter interpreter = rules.interpreter;
    List<SymSet> sets = new ArrayList<>();
    for (Bound bound : binder.bounds()) {
      sets.add(
          bound.set().isPresent() ? interpreter.set(bound.set().get(), env) : SymSet.EVERYTHING);
    }
    SymSet first = sets.get(0);
    Local local = binder.bounds().get(0).local();
    UnaryOperator<Sym> body = x -> interpreter.value(binder.body(), env.with(local, x));
    return switch (binder.binding()) {
      case FORALL, EXISTS ->
          Sym.of(
              new Witnesses(rules, binder, first, env)
                  .only()
                  .orElseGet(() -> quantify(binder, sets, 0, env)));
      case FILTER -> withinBounds(new SymSet.Filter(first, x -> interpreter.truth(body.apply(x))));
      case FUNCTION -> rules.functions.of(first, x -> body.apply(rules.views.asMember(first, x)));
      case MAP ->
          sets.size() == 1 ? new SymSet.Image(first, body) : mapOverSeveral(binder, sets, env);
      case CHOOSE -> choose(binder, first, env);
    };
  }

  /**
   * Integers that the test bounds on both sides are taken from an interval, which shows that they
   * are finitely many.
   */
  private SymSet withinBounds(SymSet.Filter set) {
    SymSet whole = set;
    while (whole instanceof SymSet.Filter filter && !Sym.SAME.equivalent(whole, Arithmetic.NAT)) {
      whole = filter.base();
    }
    if (!Sym.SAME.equivalent(whole, Arithmetic.NAT)
        && !Sym.SAME.equivalent(whole, Arithmetic.INT)) {
      return set;
    }
    Term.Var member = Terms.fresh(Sort.INT);
    IntegerVariable variable = new IntegerVariable(member);
    Term belongs = rules.sets.contains(set, Sym.of(member));
    Optional<Term> low = variable.lowerBound(belongs);
    Optional<Term> high = variable.upperBound(belongs);
    return low.isEmpty() || high.isEmpty()
        ? set
        : new SymSet.Filter(
            new SymSet.Interval(low.get(), high.get(), false), x -> rules.sets.contains(set, x));
  }

  private Term quantify(Binder binder, List<SymSet> sets, int index, Env env) {
    if (index == sets.size()) {
      return rules.interpreter.formula(binder.body(), env);
    }
    Function<Sym, Term> rest =
        x -> quantify(binder, sets, index + 1, env.with(binder.bounds().get(index).local(), x));
    return binder.binding() == Expr.Binding.FORALL
        ? rules.members.forall(sets.get(index), rest)
        : rules.members.exists(sets.get(index), rest);
  }

  private Sym mapOverSeveral(Binder binder, List<SymSet> sets, Env env) {
    return new SymSet.Image(
        new SymSet.Product(Keys.ofTuple(sets.size()), sets),
        tuple -> {
          Env inner = env;
          for (int i = 0; i < sets.size(); i++) {
            inner =
                inner.with(
                    binder.bounds().get(i).local(),
                    rules.functions.at(tuple, Sym.of(Terms.number(i + 1))));
          }
          return rules.interpreter.value(binder.body(), inner);
        });
  }

  private Sym choose(Binder binder, SymSet range, Env env) {
    Bound bound = binder.bounds().get(0);
    Optional<SymSet> excluded =
        bound.set().isEmpty() ? excluded(binder.body(), bound.local(), env) : Optional.empty();
    if (excluded.isPresent()) {
      return rules.choices.chooseOutside(excluded.get());
    }
    SymSet candidates =
        new SymSet.Filter(
            range, x -> rules.interpreter.formula(binder.body(), env.with(bound.local(), x)));
    Sym choice = rules.choices.choose(candidates, binder.span());
    Sorting.premise(binder, rules.usages)
        .ifPresent(
            premise ->
                rules.choices.noteSortable(
                    candidates, () -> rules.interpreter.formula(premise, env)));
    if (bound.set().isPresent()) {
      for (Expr key : Comparisons.keys(binder.body(), bound.local(), rules.usages)) {
        rules.choices.noteExtremes(
            range, x -> rules.interpreter.value(key, env.with(bound.local(), x)), choice);
      }
    }
    return choice;
  }

  /** The set S, if the condition says no more than that the local is outside S. */
  private Optional<SymSet> excluded(Expr condition, Local local, Env env) {
    if (Exprs.is(condition, Op.AND)) {
      Optional<SymSet> all = Optional.of(SymSet.EMPTY);
      for (Expr operand : Exprs.children(condition)) {
        all =
            all.flatMap(
                some -> excluded(operand, local, env).map(more -> rules.sets.union(some, more)));
      }
      return all;
    }
    if (Exprs.is(condition, Op.NOT)
        && Exprs.children(condition).get(0) instanceof Expr.Builtin atom
        && (atom.op() == Op.IN || atom.op() == Op.EQUAL)
        && Exprs.isLocal(atom.argument(0), local)
        && !rules.usages.of(atom.argument(1)).locals().contains(local)) {
      Sym other = rules.interpreter.value(atom.argument(1), env);
      return Optional.of(
          atom.op() == Op.IN ? rules.sets.of(other) : new SymSet.Listed(List.of(other)));
    }
    return Optional.empty();
  }

  /**
   * {@code UNION {[D -> T] : x \in S}} as the functions into T whose domain is one of the Ds, which
   * holds when T does not mention x. Specs write partial functions and bags in this way.
   */
  static Optional<SymSet> unionOfFunctionSets(Rules rules, Expr sets, Env env) {
    if (!(sets instanceof Binder map
        && map.binding() == Expr.Binding.MAP
        && map.bounds().size() == 1
        && map.body() instanceof Expr.Builtin space
        && space.op() == Op.FUNCTION_SET)) {
      return Optional.empty();
    }
    Bound bound = map.bounds().get(0);
    if (rules.usages.of(space.argument(1)).locals().contains(bound.local())) {
      return Optional.empty();
    }
    Interpreter interpreter = rules.interpreter;
    Expr domain = space.argument(0);
    SymSet range = interpreter.set(space.argument(1), env);
    SymSet source = interpreter.set(bound.set().orElseThrow(), env);
    SymSet domains =
        Exprs.isLocal(domain, bound.local())
            ? source
            : new SymSet.Image(source, x -> interpreter.value(domain, env.with(bound.local(), x)));
    List<Expr> ends = Exprs.operands(domain, Op.INTERVAL);
    if (!ends.isEmpty()
        && ends.get(0) instanceof Expr.Int low
        && low.value().equals(BigInteger.ONE)
        && Exprs.isLocal(ends.get(1), bound.local())
        && rules.members.shape(source).equals(Shape.of(Sort.INT))) {
      return Optional.of(
          new SymSet.Filter(
              new SymSet.SequenceSet(range),
              sequence ->
                  rules.sets.contains(
                      domains,
                      SymSet.Interval.indices(rules.sequences.extent(sequence).length()))));
    }
    return Optional.of(new SymSet.FunctionSet(domains, range));
  }
}

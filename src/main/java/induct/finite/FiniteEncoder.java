package induct.finite;

import static induct.finite.rules.Sym.Mixed.NOTHING;

import induct.eval.Value;
import induct.finite.rules.ConstraintStore;
import induct.finite.rules.Decoder;
import induct.finite.rules.Env;
import induct.finite.rules.Filtered;
import induct.finite.rules.FunctionSet;
import induct.finite.rules.Functions;
import induct.finite.rules.Guarded;
import induct.finite.rules.Image;
import induct.finite.rules.Kinds;
import induct.finite.rules.Listed;
import induct.finite.rules.Mapping;
import induct.finite.rules.Obstacle;
import induct.finite.rules.Powerset;
import induct.finite.rules.Product;
import induct.finite.rules.Sym;
import induct.finite.rules.SymSet;
import induct.finite.types.Types;
import induct.logic.Term;
import induct.logic.Terms;
import induct.spec.Binding;
import induct.spec.Constant;
import induct.spec.Expr;
import induct.spec.Local;
import induct.spec.Usage;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Evaluates expressions to symbolic values on one instance. */
public final class FiniteEncoder {
  public final ConstraintStore store;
  public final Usage.Finder usages = new Usage.Finder();
  public final Map<Constant, Sym> constants = new LinkedHashMap<>();
  public final Formulas formulas = new Formulas(this);
  final Calls calls = new Calls(this);
  public final Universes universes;
  final Choices choices;
  private final Builtins builtins = new Builtins(this);

  FiniteEncoder(ConstraintStore store, Types types, Reading reading) {
    this.store = store;
    this.universes = new Universes(this, types);
    this.choices = new Choices(this, reading);
  }

  public Sym value(Expr expr, Env env) {
    return Functions.settle(store, valueOrRule(expr, env));
  }

  public SymSet set(Expr expr, Env env) {
    return Kinds.set(store, value(expr, env));
  }

  /** The values that the condition allows; for a domain, those that the target's use suggests. */
  SymSet allowed(Binding binding, Env env) {
    return switch (binding.form()) {
      case EQUAL -> new Listed(List.of(Guarded.always(value(binding.source(), env))));
      case MEMBER -> set(binding.source(), env);
      case SUBSET -> new Powerset(set(binding.source(), env));
      case DOMAIN ->
          new FunctionSet(set(binding.source(), env), universes.ofResults(binding.target()), false);
    };
  }

  /** The truth value of a formula that is used as a value or as a condition. */
  Term test(Expr expr, Env env) {
    return Kinds.truth(store, value(expr, env));
  }

  /** Like {@link #value}, but a function that is about to be applied need not be tabulated. */
  Sym valueOrRule(Expr expr, Env env) {
    store.step();
    if (Formulas.isCompound(expr)) {
      return formulas.asValue(expr, env);
    } else if (expr instanceof Expr.Builtin builtin) {
      return builtins.apply(builtin, env);
    } else if (expr instanceof Expr.LocalRef ref) {
      return calls.local(ref, env, this::valueOrRule);
    } else if (expr instanceof Expr.VariableRef ref) {
      return known(env.state().get(ref.variable()), ref.variable().name(), expr);
    } else if (expr instanceof Expr.Call call) {
      return calls.call(call, env, NOTHING, this::valueOrRule);
    } else if (expr instanceof Expr.Str string) {
      return Sym.string(string.value());
    } else if (expr instanceof Expr.Int number) {
      return new Sym.Num(Terms.number(number.value()));
    } else if (expr instanceof Expr.Bool bool) {
      return new Sym.Bool(Terms.bool(bool.value()));
    } else if (expr instanceof Expr.ConstantRef ref) {
      return ref.arguments().isEmpty()
          ? known(constants.get(ref.constant()), ref.constant().name(), expr)
          : choices.operator(ref.constant(), values(ref.arguments(), env));
    }
    return construct(expr, env);
  }

  List<Sym> values(List<Expr> exprs, Env env) {
    return exprs.stream().map(expr -> value(expr, env)).toList();
  }

  private static Sym known(@Nullable Sym value, String name, Expr use) {
    if (value == null) {
      throw new Obstacle("the use of " + name + " at " + use.span());
    }
    return value;
  }

  private Sym construct(Expr expr, Env env) {
    if (expr instanceof Expr.Binder binder) {
      return binder(binder, env);
    } else if (expr instanceof Expr.Except except) {
      Sym index = value(except.index(), env);
      return Kinds.apply(
          store,
          value(except.function(), env),
          Mapping.class,
          function ->
              Functions.except(
                  store,
                  function,
                  index,
                  old -> value(except.value(), env.with(except.at(), old))));
    } else if (expr instanceof Expr.RecordOf record) {
      Map<Sym, Guarded> fields = new LinkedHashMap<>();
      record
          .fields()
          .forEach(
              field ->
                  fields.put(Sym.string(field.name()), Guarded.always(value(field.value(), env))));
      return Mapping.of(fields);
    } else if (expr instanceof Expr.RecordSet records) {
      Map<Sym, SymSet> fields = new LinkedHashMap<>();
      records
          .fields()
          .forEach(field -> fields.put(Sym.string(field.name()), set(field.value(), env)));
      return Product.ofRecords(fields);
    } else if (expr instanceof Expr.Case cases) {
      return choices.arm(cases, env);
    } else if (expr instanceof Expr.RecursiveFunction function) {
      return calls.recursiveFunction(function, set(function.domain(), env), env);
    }
    String construct = expr instanceof Expr.Unsupported other ? other.construct() : "the operator";
    throw new Obstacle(construct + " at " + expr.span());
  }

  private Sym binder(Expr.Binder binder, Env env) {
    if (binder.binding() == Expr.Binding.CHOOSE) {
      return choices.choose(binder, env);
    }
    List<SymSet> sets =
        binder.bounds().stream().map(bound -> set(bound.set().orElseThrow(), env)).toList();
    Local first = binder.bounds().get(0).local();
    Function<Decoder, Value> description = decoder -> decoder.evaluate(binder, env);
    if (binder.binding() == Expr.Binding.FILTER) {
      return Filtered.of(
          store, sets.get(0), member -> test(binder.body(), env.with(first, member)), description);
    } else if (binder.binding() == Expr.Binding.MAP) {
      return Image.of(
          store, sets, members -> value(binder.body(), bind(binder, members, env)), description);
    }
    Sym rule = new Sym.Rule(sets.get(0), key -> value(binder.body(), env.with(first, key)));
    return sets.get(0).isListable(store) ? Functions.settle(store, rule) : rule;
  }

  private static Env bind(Expr.Binder binder, List<Sym> values, Env env) {
    Env inner = env;
    for (int i = 0; i < values.size(); i++) {
      inner = inner.with(binder.bounds().get(i).local(), values.get(i));
    }
    return inner;
  }
}

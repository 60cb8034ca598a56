package induct.refute;

import static induct.refute.Sym.Mixed.NOTHING;

import induct.eval.Value;
import induct.logic.Term;
import induct.logic.Terms;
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
final class Translator {
  final Context context;
  final Usage.Finder usages = new Usage.Finder();
  final Map<Constant, Sym> constants = new LinkedHashMap<>();
  final Formulas formulas = new Formulas(this);
  final Calls calls = new Calls(this);
  final Universes universes;
  final Choices choices;
  private final Builtins builtins = new Builtins(this);

  Translator(Context context, Types types, Reading reading) {
    this.context = context;
    this.universes = new Universes(this, types);
    this.choices = new Choices(this, reading);
  }

  Sym value(Expr expr, Env env) {
    return Functions.settle(context, valueOrRule(expr, env));
  }

  SymSet set(Expr expr, Env env) {
    return Kinds.set(context, value(expr, env));
  }

  /** The truth value of a formula that is used as a value or as a condition. */
  Term test(Expr expr, Env env) {
    return Kinds.truth(context, value(expr, env));
  }

  /** Like {@link #value}, but a function that is about to be applied need not be tabulated. */
  Sym valueOrRule(Expr expr, Env env) {
    context.step();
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
          context,
          value(except.function(), env),
          Mapping.class,
          function ->
              Functions.except(
                  context,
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
          context,
          sets.get(0),
          member -> test(binder.body(), env.with(first, member)),
          description);
    } else if (binder.binding() == Expr.Binding.MAP) {
      return Image.of(
          context, sets, members -> value(binder.body(), bind(binder, members, env)), description);
    }
    Sym rule = new Sym.Rule(sets.get(0), key -> value(binder.body(), env.with(first, key)));
    return sets.get(0).isListable(context) ? Functions.settle(context, rule) : rule;
  }

  private static Env bind(Expr.Binder binder, List<Sym> values, Env env) {
    Env inner = env;
    for (int i = 0; i < values.size(); i++) {
      inner = inner.with(binder.bounds().get(i).local(), values.get(i));
    }
    return inner;
  }
}

package induct.eval.run;

import induct.eval.CannotEvaluate;
import induct.eval.ClosureSite;
import induct.eval.FarInteger;
import induct.eval.LazyFunction;
import induct.eval.OperatorTable;
import induct.eval.Oracle;
import induct.eval.ProductSet;
import induct.eval.Semantics;
import induct.eval.Table;
import induct.eval.Value;
import induct.eval.Values;
import induct.spec.Constant;
import induct.spec.Definition;
import induct.spec.Expr;
import induct.spec.Span;
import induct.spec.Usage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Evaluates expressions: names, calls and control here, and the rest by delegation. */
final class Interpreter {
  /** A recursion on a generic integer never reaches its base case. */
  private static final int MAX_GENERIC_RECURSION = 100;

  final Semantics tla;
  final Usage.Finder usages = new Usage.Finder();
  final Binders binders;
  private final Builtins builtins;
  private final Map<Constant, Value> constants;
  private final Frame stateless = new Frame(Map.of());
  private int genericRecursion;

  Interpreter(Map<Constant, Value> constants, Oracle oracle) {
    this.constants = new HashMap<>(constants);
    this.tla = new Semantics(oracle);
    this.binders = new Binders(this, tla);
    this.builtins = new Builtins(this, tla);
  }

  Value value(Expr expr, Env env, Frame frame) {
    Span outer = tla.place;
    tla.work.enter();
    try {
      tla.place = expr.span();
      return dispatch(expr, env, frame);
    } catch (CannotEvaluate failure) {
      failure.locate(expr.span());
      throw failure;
    } finally {
      tla.place = outer;
      tla.work.leave();
    }
  }

  boolean holds(Expr formula, Env env, Frame frame) {
    Value value = value(formula, env, frame);
    Span outer = tla.place;
    try {
      tla.place = formula.span();
      return tla.truth(value);
    } finally {
      tla.place = outer;
    }
  }

  List<Value> values(List<Expr> expressions, Env env, Frame frame) {
    List<Value> values = new ArrayList<>(expressions.size());
    for (Expr expr : expressions) {
      values.add(value(expr, env, frame));
    }
    return values;
  }

  private Value dispatch(Expr expr, Env env, Frame frame) {
    if (expr instanceof Expr.Builtin builtin) {
      return builtins.value(builtin, env, frame);
    } else if (expr instanceof Expr.LocalRef ref) {
      return local(ref, env, frame);
    } else if (expr instanceof Expr.VariableRef ref) {
      return frame.get(ref.variable());
    } else if (expr instanceof Expr.Call call) {
      return call(call, env, frame);
    } else if (expr instanceof Expr.Int number) {
      return Values.of(number.value());
    } else if (expr instanceof Expr.Str text) {
      return Values.string(text.value());
    } else if (expr instanceof Expr.Bool bool) {
      return Values.of(bool.value());
    } else if (expr instanceof Expr.ConstantRef ref) {
      return constant(ref, env, frame);
    } else if (expr instanceof Expr.Binder binder) {
      return binders.value(binder, env, frame);
    }
    return construct(expr, env, frame);
  }

  private Value construct(Expr expr, Env env, Frame frame) {
    if (expr instanceof Expr.Except except) {
      return tla.functions.except(
          value(except.function(), env, frame),
          value(except.index(), env, frame),
          old -> value(except.value(), env.bind(except.at(), old), frame));
    } else if (expr instanceof Expr.RecordOf record) {
      return record(record.fields(), env, frame);
    } else if (expr instanceof Expr.RecordSet records) {
      return new ProductSet(record(records.fields(), env, frame));
    } else if (expr instanceof Expr.Case cases) {
      return cases(cases, env, frame);
    } else if (expr instanceof Expr.RecursiveFunction function) {
      return recursiveFunction(function, env, frame);
    }
    throw new CannotEvaluate(
        expr instanceof Expr.Unsupported other ? other.construct() : "an operator as a value");
  }

  private Value local(Expr.LocalRef ref, Env env, Frame frame) {
    Env.Meaning meaning = env.get(ref.local());
    if (!(meaning instanceof Argument argument)) {
      return ((Env.Known) meaning).value();
    } else if (ref.arguments().isEmpty()) {
      return argument.value(this, frame);
    }
    Expr.Lambda operator = (Expr.Lambda) argument.expose();
    return value(
        operator.body(),
        argument.env.bind(operator.parameters(), byName(ref.arguments(), env, frame)),
        frame);
  }

  static List<Argument> byName(List<Expr> arguments, Env env, Frame frame) {
    return Argument.of(arguments, env, new Memo.Trail(frame));
  }

  private Value constant(Expr.ConstantRef ref, Env env, Frame frame) {
    Value value = constants.get(ref.constant());
    if (value == null || (value instanceof OperatorTable) == ref.arguments().isEmpty()) {
      throw new CannotEvaluate(ref.constant().name() + ", which has no value");
    } else if (value instanceof OperatorTable operator) {
      Value arguments = Values.tuple(values(ref.arguments(), env, frame));
      return tla.functions.lookUp(operator.points(), arguments).orElse(operator.otherwise());
    }
    return value;
  }

  private Value call(Expr.Call call, Env env, Frame frame) {
    Definition definition = call.definition();
    Frame scope = scope(definition, frame);
    boolean closed = call.arguments().isEmpty();
    Frame where = closed ? scope : frame;
    Memo memo = scope.memo(definition);
    Memo.Trail trail = new Memo.Trail(where);
    List<Argument> arguments = Argument.of(call.arguments(), env, trail);
    Optional<Value> known = memo.find(arguments, this, where);
    if (known.isPresent()) {
      return known.get();
    }
    Value result = body(definition, Env.EMPTY.bind(definition.parameters(), arguments), where);
    // A lazy result may go on to read arguments that the trail does not hold yet.
    if (closed || Values.isExplicit(result) || result instanceof FarInteger) {
      memo.add(trail, result);
    }
    return result;
  }

  /** Where to memoise the definition: for all states, for this state, or only for this step. */
  private Frame scope(Definition definition, Frame frame) {
    Usage usage = usages.of(definition.body());
    if (usage.isConstant() && definition.parameters().isEmpty()) {
      return stateless;
    }
    return usage.primed().isEmpty() && !usage.unsupported() ? frame.state() : frame;
  }

  private Value body(Definition definition, Env env, Frame frame) {
    Expr body = definition.body();
    if (body instanceof Expr.Binder binder && binder.binding() == Expr.Binding.CHOOSE) {
      binders.name(binder, definition.name());
    }
    return definition.recursive()
        ? recursing(() -> value(body, env, frame))
        : value(body, env, frame);
  }

  private Value recursing(Supplier<Value> step) {
    if (tla.quantifiers.depth() == 0) {
      return step.get();
    } else if (genericRecursion >= MAX_GENERIC_RECURSION) {
      throw new CannotEvaluate("a recursion for all of infinitely many arguments");
    }
    genericRecursion++;
    try {
      return step.get();
    } finally {
      genericRecursion--;
    }
  }

  private Value recursiveFunction(Expr.RecursiveFunction function, Env env, Frame frame) {
    return new LazyFunction(
        origin(function, env, frame),
        value(function.domain(), env, frame),
        (self, argument) -> {
          Env inner = env.bind(function.self(), self).bind(function.parameter(), argument);
          return recursing(() -> value(function.body(), inner, frame));
        });
  }

  ClosureSite origin(Expr expr, Env env, Frame frame) {
    return new ClosureSite(tla, Math.max(env.generation(), frame.generation()), expr.span());
  }

  private Table record(List<Expr.Field> fields, Env env, Frame frame) {
    Map<String, Value> values = new HashMap<>();
    fields.forEach(field -> values.put(field.name(), value(field.value(), env, frame)));
    return Values.record(values);
  }

  /** The values of the arms whose guards hold; else that of OTHER, if there is one. */
  List<Expr> openArms(Expr.Case cases, Env env, Frame frame) {
    List<Expr> open = new ArrayList<>();
    for (Expr.Arm arm : cases.arms()) {
      if (holds(arm.guard(), env, frame)) {
        open.add(arm.value());
      }
    }
    return open.isEmpty() ? cases.other().stream().toList() : open;
  }

  private Value cases(Expr.Case cases, Env env, Frame frame) {
    return tla.decisions.chooseFrom(
        tla.sets.of(values(openArms(cases, env, frame), env, frame)),
        "a CASE in which no guard holds",
        "a CASE in which several guards hold");
  }
}

package induct.finite.types;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import induct.finite.rules.Sym;
import induct.finite.types.Type.Part;
import induct.finite.types.Type.Trait;
import induct.finite.types.Types.Use;
import induct.logic.Terms;
import induct.spec.Claim;
import induct.spec.Definition;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Local;
import induct.spec.Matrix;
import induct.spec.Op;
import induct.spec.Target;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Walks a claim and records in its {@link Types} how each value is used. */
final class TypeInference {
  /** Past this many expressions, all calls of a definition share one type. */
  private static final int MAX_STEPS = 100_000;

  private final Types types;
  private final Map<Instantiation, Type> results = new HashMap<>();
  private final Map<Definition, Instantiation> latest = new HashMap<>();
  private boolean assuming;
  private int steps;

  private record Instantiation(Definition definition, List<Type> arguments) {}

  TypeInference(Types types) {
    this.types = types;
  }

  void visit(Matrix matrix) {
    Claim claim = matrix.claim();
    List<Expr> formulas = new ArrayList<>(List.of(claim.init().formula()));
    matrix.goals().forEach(conjunct -> formulas.add(conjunct.formula()));
    matrix.actions().forEach(action -> formulas.add(action.formula()));
    formulas.forEach(formula -> infer(formula, Map.of()).with(Trait.BOOLEAN));
    assuming = true;
    claim
        .assumptions()
        .forEach(assumption -> infer(assumption.formula(), Map.of()).with(Trait.BOOLEAN));
  }

  @CanIgnoreReturnValue
  private Type infer(Expr expr, Map<Local, Type> scope) {
    steps++;
    if (expr instanceof Expr.Builtin builtin) {
      types.operators.add(builtin.op());
      return builtin(builtin, scope);
    } else if (expr instanceof Expr.Str string) {
      Type type = new Type();
      type.strings.add(string.value());
      types.strings.add(string.value());
      return type;
    } else if (expr instanceof Expr.Int number) {
      types.numerals.add(number.value());
      return Type.of(Trait.NUMBER);
    } else if (expr instanceof Expr.Bool) {
      return Type.of(Trait.BOOLEAN);
    } else if (expr instanceof Expr.VariableRef ref) {
      return types.of(new Target.OfVariable(ref.variable(), false));
    } else if (expr instanceof Expr.ConstantRef ref) {
      ref.arguments().forEach(argument -> infer(argument, scope));
      return types.of(ref.constant());
    } else if (expr instanceof Expr.LocalRef ref) {
      Type type = scope.getOrDefault(ref.local(), new Type());
      return ref.arguments().isEmpty()
          ? type
          : applyOperator(type, inferAll(ref.arguments(), scope));
    } else if (expr instanceof Expr.Call call) {
      return call(call, inferAll(call.arguments(), scope));
    }
    return expr instanceof Expr.Binder binder ? binder(binder, scope) : construct(expr, scope);
  }

  private List<Type> inferAll(List<Expr> exprs, Map<Local, Type> scope) {
    return exprs.stream().map(expr -> infer(expr, scope).root()).toList();
  }

  private static Type applyOperator(Type operator, List<Type> arguments) {
    operator.part(Part.KEY).merge(Type.tuple(arguments));
    return operator.part(Part.RESULT);
  }

  private Type call(Expr.Call call, List<Type> arguments) {
    Definition definition = call.definition();
    Instantiation wanted = new Instantiation(definition, arguments);
    Instantiation shared =
        definition.recursive() || steps > MAX_STEPS
            ? latest.getOrDefault(definition, wanted)
            : wanted;
    for (int i = 0; i < arguments.size(); i++) {
      shared.arguments().get(i).merge(arguments.get(i));
    }
    Type result = results.get(shared);
    if (result == null) {
      result = new Type();
      results.put(shared, result);
      latest.put(definition, shared);
      if (arguments.isEmpty()
          && definition.body() instanceof Expr.Binder binder
          && binder.binding() == Expr.Binding.CHOOSE
          && Exprs.excludedBy(binder).isPresent()) {
        result.outsiders.add(call);
      }
      result.merge(infer(definition.body(), extend(Map.of(), definition.parameters(), arguments)));
    }
    return result;
  }

  private static Map<Local, Type> extend(
      Map<Local, Type> scope, List<Local> locals, List<Type> values) {
    Map<Local, Type> inner = new HashMap<>(scope);
    for (int i = 0; i < locals.size(); i++) {
      inner.put(locals.get(i), values.get(i));
    }
    return inner;
  }

  private Type binder(Expr.Binder binder, Map<Local, Type> scope) {
    List<Type> members = new ArrayList<>();
    for (Expr.Bound name : binder.bounds()) {
      Type member =
          name.set().map(set -> operand(set, scope).part(Part.MEMBER)).orElseGet(Type::new);
      members.add(member);
      types.bound.putIfAbsent(name.local(), member);
      if (name.set().isEmpty()) {
        types.unbounded.putIfAbsent(name.local().name(), member);
      }
    }
    Type first = members.get(0);
    Type body = infer(binder.body(), extend(scope, Exprs.bound(binder), members));
    if (binder.binding() == Expr.Binding.MAP) {
      return Type.setOf(body);
    } else if (binder.binding() == Expr.Binding.FUNCTION) {
      Type function = Type.function(first, body);
      binder.bounds().get(0).set().ifPresent(function.domains::add);
      return function;
    }
    body.with(Trait.BOOLEAN);
    return switch (binder.binding()) {
      case CHOOSE -> first;
      case FILTER -> Type.setOf(first);
      default -> Type.of(Trait.BOOLEAN);
    };
  }

  private Type construct(Expr expr, Map<Local, Type> scope) {
    Type type = new Type();
    if (expr instanceof Expr.RecordOf record) {
      return record(record.fields(), value -> infer(value, scope));
    } else if (expr instanceof Expr.RecordSet records) {
      return Type.setOf(record(records.fields(), set -> operand(set, scope).part(Part.MEMBER)));
    } else if (expr instanceof Expr.Except except) {
      type = operand(except.function(), scope);
      Type entry = entry(type, except.index(), scope);
      entry.merge(infer(except.value(), extend(scope, List.of(except.at()), List.of(entry))));
    } else if (expr instanceof Expr.Case cases) {
      for (Expr.Arm arm : cases.arms()) {
        infer(arm.guard(), scope).with(Trait.BOOLEAN);
        type.merge(infer(arm.value(), scope));
      }
      cases.other().map(other -> infer(other, scope)).ifPresent(type::merge);
    } else if (expr instanceof Expr.Lambda lambda) {
      List<Type> parameters = lambda.parameters().stream().map(parameter -> new Type()).toList();
      return Type.function(
          Type.tuple(parameters),
          infer(lambda.body(), extend(scope, lambda.parameters(), parameters)));
    } else if (expr instanceof Expr.RecursiveFunction function) {
      Type key = operand(function.domain(), scope).part(Part.MEMBER);
      type.merge(
          Type.function(
              key,
              infer(function.body(), extend(scope, Exprs.bound(function), List.of(type, key)))));
    }
    return type;
  }

  private static Type record(List<Expr.Field> fields, Function<Expr, Type> typeOf) {
    Type record = new Type();
    fields.forEach(
        field -> record.fields.put(Sym.string(field.name()), typeOf.apply(field.value())));
    record.signatures.add(new LinkedHashSet<>(record.fields.keySet()));
    return record;
  }

  private Type entry(Type function, Expr key, Map<Local, Type> scope) {
    if (key instanceof Expr.Str name) {
      return function.field(Sym.string(name.value()));
    } else if (key instanceof Expr.Int index) {
      return function.field(new Sym.Num(Terms.number(index.value())));
    }
    note(key, Use.KEY);
    function.part(Part.KEY).merge(infer(key, scope));
    return function.part(Part.RESULT);
  }

  private Type operand(Expr expr, Map<Local, Type> scope) {
    note(expr, Use.OPERAND);
    return infer(expr, scope);
  }

  private void note(Expr expr, Use use) {
    if (Target.of(expr).orElse(null) instanceof Target.OfConstant target) {
      types.uses.computeIfAbsent(target.constant(), absent -> EnumSet.noneOf(Use.class)).add(use);
    }
  }

  private Type builtin(Expr.Builtin expr, Map<Local, Type> scope) {
    List<Expr> arguments = expr.arguments();
    IntFunction<Type> value = index -> infer(arguments.get(index), scope);
    IntFunction<Type> operand = index -> operand(arguments.get(index), scope);
    IntFunction<Type> member = index -> operand.apply(index).part(Part.MEMBER);
    IntFunction<Type> sequence = index -> operand.apply(index).merge(Type.sequence(new Type()));
    if (expr.op() == Op.SET || expr.op() == Op.CUP) {
      arguments.forEach(argument -> note(argument, Use.EXTRA));
    }
    return switch (expr.op()) {
      case AND, OR, NOT, IMPLIES, EQUIVALENT, ENABLED ->
          scalar(expr, scope, Trait.BOOLEAN, Trait.BOOLEAN, Trait.BOOLEAN);
      case PLUS, MINUS, NEGATE, TIMES, DIV, MOD, POWER ->
          scalar(expr, scope, Trait.NUMBER, Trait.COMPUTED, Trait.NUMBER).with(Trait.COMPUTED);
      case LESS, LESS_OR_EQUAL -> scalar(expr, scope, Trait.NUMBER, Trait.ORDERED, Trait.BOOLEAN);
      case INTERVAL -> Type.setOf(scalar(expr, scope, Trait.NUMBER, Trait.NUMBER, Trait.NUMBER));
      case EQUAL -> after(value.apply(0).merge(value.apply(1)), Type.of(Trait.BOOLEAN));
      case IN -> after(value.apply(0).merge(member.apply(1)), Type.of(Trait.BOOLEAN));
      case SUBSET_OR_EQUAL -> after(member.apply(0).merge(member.apply(1)), Type.of(Trait.BOOLEAN));
      case IS_FINITE_SET -> after(member.apply(0), Type.of(Trait.BOOLEAN));
      case UNCHANGED, IS_MODEL_VALUE -> after(value.apply(0), Type.of(Trait.BOOLEAN));
      case CARDINALITY -> after(member.apply(0), Type.of(Trait.NUMBER));
      case LEN -> after(sequence.apply(0), Type.of(Trait.NUMBER));
      case IF -> after(value.apply(0).with(Trait.BOOLEAN), value.apply(1).merge(value.apply(2)));
      case PRIME -> value.apply(0);
      case BOOLEAN -> Type.setOf(Type.of(Trait.BOOLEAN));
      case STRING -> Type.setOf(Type.of(Trait.ANY_STRING));
      case NAT, INT -> Type.setOf(Type.of(Trait.NUMBER));
      case SET -> Type.setOf(inferAll(arguments, scope).stream().reduce(new Type(), Type::merge));
      // An assumption intersects two sets to say that they have nothing in common.
      case CAP ->
          Type.setOf(
              assuming
                  ? after(member.apply(1), member.apply(0))
                  : member.apply(0).merge(member.apply(1)));
      case CUP, SET_MINUS -> Type.setOf(member.apply(0).merge(member.apply(1)));
      case POWERSET -> Type.setOf(Type.setOf(member.apply(0)));
      case UNION -> Type.setOf(member.apply(0).part(Part.MEMBER));
      case PRODUCT ->
          Type.setOf(Type.tuple(IntStream.range(0, arguments.size()).mapToObj(member).toList()));
      case APPLY -> entry(operand.apply(0), arguments.get(1), scope);
      case DOMAIN -> Type.setOf(operand.apply(0).part(Part.KEY));
      case FUNCTION_SET -> Type.setOf(Type.function(member.apply(0), member.apply(1)));
      case TUPLE -> Type.tuple(inferAll(arguments, scope));
      case SINGLETON_FUNCTION -> Type.function(value.apply(0), value.apply(1));
      case MERGE_FUNCTIONS -> operand.apply(0).merge(operand.apply(1));
      case SEQ -> Type.setOf(Type.sequence(member.apply(0)));
      case APPEND -> operand.apply(0).merge(Type.sequence(value.apply(1)));
      case HEAD -> sequence.apply(0).part(Part.RESULT);
      case CONCAT -> sequence.apply(0).merge(sequence.apply(1));
      case TAIL, SUB_SEQ, SELECT_SEQ -> {
        arguments.stream().skip(1).forEach(argument -> infer(argument, scope));
        yield sequence.apply(0);
      }
    };
  }

  /** The second type, where the first was only inferred for the uses that it records. */
  private static Type after(Type unused, Type result) {
    return result;
  }

  private Type scalar(
      Expr.Builtin expr, Map<Local, Type> scope, Trait kind, Trait use, Trait result) {
    expr.arguments().forEach(argument -> operand(argument, scope).with(kind).with(use));
    return Type.of(result);
  }
}

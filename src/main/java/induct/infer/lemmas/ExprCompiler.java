package induct.infer.lemmas;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import induct.eval.FiniteSet;
import induct.eval.Table;
import induct.eval.Value;
import induct.eval.Values;
import induct.eval.run.Evaluator;
import induct.eval.run.Scene;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Local;
import induct.spec.Op;
import induct.spec.Substitution;
import induct.spec.Usage;
import induct.spec.Variable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns simple expressions into closures, which are much faster than the evaluator, and leaves the
 * rest to it. No verdict rests on this: a mistake here can only make the search worse.
 */
final class ExprCompiler {
  private static final int MAX_INLINED = 2_000;

  private final List<Variable> variables;
  private final Usage.Finder usages = new Usage.Finder();
  private final Evaluator literals = new Evaluator(Map.of());
  private int inlined;

  ExprCompiler(List<Variable> variables) {
    this.variables = variables;
  }

  /** The locals are the first of the frame's, in order. */
  Code compile(Expr expr, List<Local> locals) {
    inlined = 0;
    return code(expr, locals);
  }

  private Code code(Expr expr, List<Local> scope) {
    if (expr instanceof Expr.Str || expr instanceof Expr.Int || expr instanceof Expr.Bool) {
      Value literal = literals.evaluate(expr, Scene.NONE);
      return frame -> literal;
    } else if (isClosed(expr)) {
      return frame -> frame.instance.constant(expr);

    } else if (expr instanceof Expr.VariableRef ref) {
      int index = variables.indexOf(ref.variable());
      return frame -> frame.variables[index];
    } else if (expr instanceof Expr.LocalRef ref) {
      int index = scope.lastIndexOf(ref.local());
      return frame -> frame.locals[index];
    } else if (expr instanceof Expr.Call call
        && !call.definition().recursive()
        && inlined++ < MAX_INLINED) {
      return code(Substitution.inline(call), scope);
    } else if (expr instanceof Expr.Binder binder
        && scope.size() + binder.bounds().size() < Frame.MAX_LOCALS
        && binder.bounds().stream().allMatch(bound -> bound.set().isPresent())) {
      return binder(binder, scope);
    } else if (expr instanceof Expr.Except except && scope.size() < Frame.MAX_LOCALS) {
      return except(except, scope);

    } else if (expr instanceof Expr.RecordOf record) {
      List<String> names = Lists.transform(record.fields(), Expr.Field::name);
      return strict(
          expr,
          scope,
          values -> Values.record(Maps.toMap(names, name -> values[names.indexOf(name)])));
    } else if (expr instanceof Expr.Builtin builtin) {
      return builtin(builtin, scope);
    }
    return evaluated(expr, scope);
  }

  /** Asks the evaluator, once for each valuation of what the expression reads. */
  private Code evaluated(Expr expr, List<Local> scope) {
    Usage usage = usages.of(expr);
    List<Variable> before = List.copyOf(usage.variables());
    List<Variable> after = List.copyOf(usage.primed());
    List<Local> locals = List.copyOf(usage.locals());
    int[] ofBefore = before.stream().mapToInt(variables::indexOf).toArray();
    int[] ofAfter = after.stream().mapToInt(variables::indexOf).toArray();
    int[] ofLocals = locals.stream().mapToInt(scope::lastIndexOf).toArray();
    return frame -> {
      List<Value> read = new ArrayList<>();
      Arrays.stream(ofBefore).forEach(index -> read.add(frame.variables[index]));
      Arrays.stream(ofAfter).forEach(index -> read.add(frame.next[index]));
      Arrays.stream(ofLocals).forEach(index -> read.add(frame.locals[index]));
      return frame.instance.remembered(
          expr,
          read,
          () ->
              new Scene(
                  Maps.toMap(before, each -> frame.variables[variables.indexOf(each)]),
                  Maps.toMap(after, each -> frame.next[variables.indexOf(each)]),
                  Maps.toMap(locals, each -> frame.locals[scope.lastIndexOf(each)])));
    };
  }

  private Code except(Expr.Except except, List<Local> scope) {
    Code function = code(except.function(), scope);
    Code index = code(except.index(), scope);
    Code value = code(except.value(), plus(scope, except.at()));
    Code slow = evaluated(except, scope);
    return frame -> {
      Value key = index.run(frame);
      if (key == null || !(function.run(frame) instanceof Table table)) {
        return slow.run(frame);
      }
      Optional<Value> old = table.get(key);
      if (old.isEmpty()) {
        return table;
      }
      frame.locals[scope.size()] = old.get();
      Value changed = value.run(frame);
      return changed == null ? null : table.with(key, changed);
    };
  }

  private Code binder(Expr.Binder binder, List<Local> scope) {
    return switch (binder.binding()) {
      case FORALL, EXISTS -> quantifier(binder, scope);
      case FILTER ->
          forEach(
              binder,
              scope,
              (set, tests) ->
                  Values.set(
                      IntStream.range(0, set.size())
                          .filter(i -> Values.TRUE.equals(tests.get(i)))
                          .mapToObj(set.elements()::get)
                          .toList()));
      case MAP -> forEach(binder, scope, (set, images) -> Values.set(images));
      case FUNCTION -> forEach(binder, scope, Values::function);
      default -> evaluated(binder, scope);
    };
  }

  /** Makes a value of the bound set and the body's value at each of its members. */
  private Code forEach(
      Expr.Binder binder, List<Local> scope, BiFunction<FiniteSet, List<Value>, Value> result) {
    Code slow = evaluated(binder, scope);
    if (binder.bounds().size() > 1) {
      return slow;
    }
    Expr.Bound bound = binder.bounds().get(0);
    Code set = code(bound.set().orElseThrow(), scope);
    Code body = code(binder.body(), plus(scope, bound.local()));
    return frame -> {
      if (!(set.run(frame) instanceof FiniteSet members)) {
        return slow.run(frame);
      }
      List<Value> values = new ArrayList<>();
      for (Value member : members.elements()) {
        frame.locals[scope.size()] = member;
        Value value = body.run(frame);
        if (value == null) {
          return null;
        }
        values.add(value);
      }
      return result.apply(members, values);
    };
  }

  private static List<Local> plus(List<Local> scope, Local more) {
    return Stream.concat(scope.stream(), Stream.of(more)).toList();
  }

  private Code quantifier(Expr.Binder binder, List<Local> scope) {
    Expr.Bound first = binder.bounds().get(0);
    Code set = code(first.set().orElseThrow(), scope);
    Code body =
        code(
            Exprs.quantify(
                binder.binding(),
                binder.bounds().subList(1, binder.bounds().size()),
                binder.body()),
            plus(scope, first.local()));
    Code slow = evaluated(binder, scope);
    Value decisive = Values.of(binder.binding() == Expr.Binding.EXISTS);
    Value neutral = Values.of(binder.binding() != Expr.Binding.EXISTS);
    return frame -> {
      if (!(set.run(frame) instanceof FiniteSet members)) {
        return slow.run(frame);
      }
      Value result = neutral;
      for (Value member : members.elements()) {
        frame.locals[scope.size()] = member;
        Value each = body.run(frame);
        if (decisive.equals(each)) {
          return decisive;
        }
        result = neutral.equals(each) ? result : null;
      }
      return result;
    };
  }

  private Code junction(List<Expr> operands, boolean decides, List<Local> scope) {
    Code[] codes = operands.stream().map(each -> code(each, scope)).toArray(Code[]::new);
    Value decisive = Values.of(decides);
    Value neutral = Values.of(!decides);
    return frame -> {
      Value result = neutral;
      for (Code code : codes) {
        Value each = code.run(frame);
        if (decisive.equals(each)) {
          return decisive;
        }
        result = neutral.equals(each) ? result : null;
      }
      return result;
    };
  }

  /** An operator on values that are written out. On others the evaluator is asked. */
  private interface Rule {
    @Nullable Value apply(Value[] operands);
  }

  private Code strict(Expr expr, List<Local> scope, Rule rule) {
    Code[] operands =
        Exprs.children(expr).stream().map(each -> code(each, scope)).toArray(Code[]::new);
    Code slow = evaluated(expr, scope);
    return frame -> {
      frame.instance.work++;
      Value[] values = new Value[operands.length];
      boolean explicit = true;
      for (int i = 0; i < values.length; i++) {
        Value value = operands[i].run(frame);
        if (value == null) {
          return null;
        }
        values[i] = value;
        explicit &= Values.isExplicit(value);
      }
      return explicit ? rule.apply(values) : slow.run(frame);
    };
  }

  /** Compiles the operands that vary, and leaves the operator alone to the evaluator. */
  private Code byOperands(Expr.Builtin expr, List<Local> scope) {
    List<Local> names = new ArrayList<>();
    List<Code> varying = new ArrayList<>();
    List<Expr> operands = new ArrayList<>();
    for (Expr operand : expr.arguments()) {
      if (isClosed(operand)) {
        operands.add(operand);
      } else {
        names.add(new Local("operand"));
        varying.add(code(operand, scope));
        operands.add(Exprs.ref(names.get(names.size() - 1), operand.span()));
      }
    }
    Expr operator = new Expr.Builtin(expr.op(), operands, expr.span());
    return frame -> {
      List<Value> values = new ArrayList<>(varying.size());
      for (Code operand : varying) {
        Value value = operand.run(frame);
        if (value == null) {
          return null;
        }
        values.add(value);
      }
      return frame.instance.remembered(
          operator,
          values,
          () -> Scene.NONE.with(Maps.toMap(names, name -> values.get(names.indexOf(name)))));
    };
  }

  private boolean isClosed(Expr expr) {
    return usages.of(expr).isConstant() && usages.of(expr).locals().isEmpty();
  }

  /** For {@code x \in {y \in S : P(y)}}, both {@code x \in S} and {@code P(x)}; else itself. */
  static List<Expr> unfiltered(Expr condition) {
    List<Expr> sides = Exprs.operands(condition, Op.IN);
    if (!sides.isEmpty()
        && Exprs.unfolded(sides.get(1)) instanceof Expr.Binder filter
        && filter.binding() == Expr.Binding.FILTER) {
      Expr.Bound bound = filter.bounds().get(0);
      return List.of(
          Exprs.of(Op.IN, condition.span(), sides.get(0), bound.set().orElseThrow()),
          Substitution.apply(filter.body(), Map.of(bound.local(), sides.get(0))));
    }
    return List.of(condition);
  }

  /** A set that is made of others is often too large to write out. */
  private Code membership(Expr.Builtin expr, List<Local> scope) {
    Expr set = Exprs.unfolded(expr.argument(1));
    if (unfiltered(expr).size() > 1) {
      return junction(unfiltered(expr), false, scope);
    } else if (set instanceof Expr.RecordSet
        || Stream.of(Op.FUNCTION_SET, Op.POWERSET, Op.SEQ, Op.NAT, Op.INT)
            .anyMatch(op -> Exprs.is(set, op))) {
      return isClosed(set) ? byOperands(expr, scope) : evaluated(expr, scope);
    }
    return strict(
        expr,
        scope,
        v -> v[1] instanceof FiniteSet members ? Values.of(members.contains(v[0])) : null);
  }

  private Code integers(
      Expr expr, List<Local> scope, BiFunction<BigInteger, BigInteger, Value> rule) {
    return strict(
        expr,
        scope,
        v ->
            v[0] instanceof Value.Int a && v[1] instanceof Value.Int b
                ? rule.apply(a.value(), b.value())
                : null);
  }

  private Code builtin(Expr.Builtin expr, List<Local> scope) {
    return switch (expr.op()) {
      case AND, OR -> junction(expr.arguments(), expr.op() == Op.OR, scope);
      case IMPLIES -> junction(List.of(Exprs.not(expr.argument(0)), expr.argument(1)), true, scope);
      case IF -> {
        Code test = code(expr.argument(0), scope);
        Code then = code(expr.argument(1), scope);
        Code otherwise = code(expr.argument(2), scope);
        yield frame ->
            test.run(frame) instanceof Value.Bool holds
                ? (holds.value() ? then : otherwise).run(frame)
                : null;
      }
      case NOT ->
          strict(
              expr, scope, v -> v[0] instanceof Value.Bool bool ? Values.of(!bool.value()) : null);
      case EQUAL -> strict(expr, scope, v -> Values.of(v[0].equals(v[1])));
      case IN -> membership(expr, scope);
      case PRIME -> {
        int index =
            expr.argument(0) instanceof Expr.VariableRef ref
                ? variables.indexOf(ref.variable())
                : -1;
        yield index < 0 ? evaluated(expr, scope) : frame -> frame.next[index];
      }

      case SUBSET_OR_EQUAL ->
          strict(
              expr,
              scope,
              v ->
                  v[0] instanceof FiniteSet a && v[1] instanceof FiniteSet b
                      ? Values.of(a.elements().stream().allMatch(b::contains))
                      : null);
      case APPLY ->
          strict(
              expr, scope, v -> v[0] instanceof Table table ? table.get(v[1]).orElse(null) : null);
      case DOMAIN -> strict(expr, scope, v -> v[0] instanceof Table table ? table.domain() : null);
      case TUPLE -> strict(expr, scope, v -> Values.tuple(Arrays.asList(v)));
      case SET -> strict(expr, scope, v -> Values.set(Arrays.asList(v)));
      case CARDINALITY ->
          strict(expr, scope, v -> v[0] instanceof FiniteSet set ? Values.of(set.size()) : null);
      case LEN ->
          strict(
              expr,
              scope,
              v ->
                  v[0] instanceof Table table && table.isSequence()
                      ? Values.of(table.values().size())
                      : null);
      case HEAD ->
          strict(
              expr,
              scope,
              v ->
                  v[0] instanceof Table table && table.isSequence()
                      ? Iterables.getFirst(table.values(), null)
                      : null);
      case LESS -> integers(expr, scope, (a, b) -> Values.of(a.compareTo(b) < 0));
      case LESS_OR_EQUAL -> integers(expr, scope, (a, b) -> Values.of(a.compareTo(b) <= 0));
      case PLUS -> integers(expr, scope, (a, b) -> Values.of(a.add(b)));
      case MINUS -> integers(expr, scope, (a, b) -> Values.of(a.subtract(b)));
      case UNCHANGED, ENABLED, SELECT_SEQ -> evaluated(expr, scope);
      default -> byOperands(expr, scope);
    };
  }
}

package induct.infer.lemmas;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import induct.eval.FiniteSet;
import induct.eval.Table;
import induct.eval.Value;
import induct.eval.Values;
import induct.eval.run.Scene;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Local;
import induct.spec.Op;
import induct.spec.Substitution;
import induct.spec.Usage;
import induct.spec.Variable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns simple expressions into closures, which are much faster than the evaluator, and leaves the
 * rest to it. Null stands for a value that is unspecified or cannot be found. No verdict rests on
 * this: a mistake here can only make the search worse.
 */
final class AtomCompiler {
  private static final int MAX_INLINED = 2_000;

  /** An expression, ready to run. */
  interface Code {
    @Nullable Value run(Frame frame);
  }

  /** Where code runs: an instance, a state, and the values of the bound names. */
  static final class Frame {
    final SmallInstance instance;
    final Map<Variable, Value> state;
    final Value[] variables;
    final Value[] locals = new Value[64];

    Frame(SmallInstance instance, List<Variable> order, Map<Variable, Value> state) {
      this.instance = instance;
      this.state = state;
      this.variables = order.stream().map(state::get).toArray(Value[]::new);
    }
  }

  private final List<Variable> variables;
  private final Usage.Finder usages = new Usage.Finder();
  private int inlined;

  AtomCompiler(List<Variable> variables) {
    this.variables = variables;
  }

  /** The locals are the first of the frame's, in order. */
  Code compile(Expr expr, List<Local> locals) {
    inlined = 0;
    return code(expr, locals);
  }

  private Code code(Expr expr, List<Local> scope) {
    Usage usage = usages.of(expr);
    if (usage.isConstant() && usage.locals().isEmpty()) {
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
        && scope.size() < 60
        && (binder.binding() == Expr.Binding.FORALL || binder.binding() == Expr.Binding.EXISTS)
        && binder.bounds().stream().allMatch(bound -> bound.set().isPresent())) {
      return quantifier(binder, scope);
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

  private Code evaluated(Expr expr, List<Local> scope) {
    Set<Local> read = usages.of(expr).locals();
    return frame ->
        frame.instance.evaluate(
            expr,
            Scene.state(frame.state)
                .with(Maps.toMap(read, local -> frame.locals[scope.lastIndexOf(local)])));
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
            Stream.concat(scope.stream(), Stream.of(first.local())).toList());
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
      case IN ->
          strict(
              expr,
              scope,
              v -> v[1] instanceof FiniteSet set ? Values.of(set.contains(v[0])) : null);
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
      default -> evaluated(expr, scope);
    };
  }
}

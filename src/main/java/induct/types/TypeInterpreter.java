package induct.types;

import static induct.types.Projections.sequence;
import static induct.types.Projections.subset;

import com.google.common.collect.Streams;
import induct.spec.Claim;
import induct.spec.Definition;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Op;
import induct.spec.Span;
import induct.spec.Substitution;
import induct.spec.Usage;
import induct.spec.Variable;
import induct.types.Type.Closed;
import induct.types.Type.Fields;
import induct.types.Type.Literal;
import induct.types.Type.Member;
import induct.types.Type.Partial;
import induct.types.Type.Plain;
import induct.types.Type.Total;
import induct.types.Type.Tuple;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Evaluates expressions over types in place of values. */
final class TypeInterpreter {
  /** Past this many steps everything has any value, so that nested definitions cannot blow up. */
  private static final int MAX_STEPS = 2_000_000;

  private static final int MAX_ITERATIONS = 12;

  final ConstantTypes constants;
  final Projections projections;
  final Usage.Finder usages = new Usage.Finder();

  /**
   * For a place that is used as the key of a function on a constant interval, that interval; for
   * one at which a subsequence starts, the positive integers.
   */
  final Map<Place, Closed> keyRanges = new HashMap<>();

  /** The expressions that may be undefined, and so have any value. */
  final Set<Span> undefined = new HashSet<>();

  private final Map<Variable, Type> variables;
  private final IdentityHashMap<Expr, Expr> inlined = new IdentityHashMap<>();
  private final Map<Definition, Summary> active = new HashMap<>();
  private int steps;

  /** All the arguments and results so far of a recursive operator that is being evaluated. */
  private record Summary(List<Type> arguments, Type result) {}

  /**
   * @param variables read at each use, so that the caller can let them grow
   */
  TypeInterpreter(Claim claim, Map<Variable, Type> variables) {
    this.variables = variables;
    this.constants = new ConstantTypes(claim, closed -> construct(closed, Guards.NONE));
    this.projections = constants.projections();
  }

  Type of(Expr expr, Guards scope) {
    if (++steps > MAX_STEPS || undefined.contains(expr.span())) {
      return Type.ANY;
    }
    return isName(expr)
        ? constants.literal(expr)
        : scope.narrow(expr, construct(expr, scope), this);
  }

  Type members(Expr set, Guards scope) {
    return projections.members(of(set, scope));
  }

  boolean isClosed(Expr expr) {
    Usage usage = usages.of(expr);
    return usage.isConstant() && usage.locals().isEmpty();
  }

  /** Whether a person would write this very expression in a type. */
  private boolean isName(Expr expr) {
    Expr core = Exprs.unfolded(expr);
    if (core instanceof Expr.Str || Merging.numeral(core).isPresent()) {
      return true;
    } else if (core instanceof Expr.ConstantRef
        || Exprs.is(core, Op.INTERVAL)
        || (core instanceof Expr.Binder choose
            && choose.binding() == Expr.Binding.CHOOSE
            && choose.bounds().get(0).set().isEmpty())) {
      return isClosed(core);
    }
    return expr instanceof Expr.Call
        && ConstantTypes.isSet(core)
        && !Exprs.children(core).isEmpty()
        && isClosed(core)
        && Exprs.children(expr).isEmpty();
  }

  private Type construct(Expr expr, Guards scope) {
    if (expr instanceof Expr.Builtin builtin) {
      return builtin(builtin, scope);
    } else if (expr instanceof Expr.VariableRef ref) {
      return variables.getOrDefault(ref.variable(), Type.NONE);
    } else if (expr instanceof Expr.LocalRef ref && ref.arguments().isEmpty()) {
      return scope.locals().getOrDefault(ref.local(), Type.ANY);
    } else if (expr instanceof Expr.Call call) {
      return call.definition().recursive()
          ? recursive(call, scope)
          : of(inlined.computeIfAbsent(call, key -> Substitution.inline(call)), scope);
    } else if (expr instanceof Expr.Binder binder) {
      return binder(binder, scope);
    } else if (expr instanceof Expr.RecordOf record) {
      return fields(record.fields(), value -> of(value, scope));
    } else if (expr instanceof Expr.RecordSet records) {
      return subset(fields(records.fields(), set -> members(set, scope)));
    } else if (expr instanceof Expr.Except except) {
      Expr entry = Exprs.of(Op.APPLY, Span.NONE, except.function(), except.index());
      return projections.except(
          of(except.function(), scope),
          except.index(),
          old -> of(except.value(), scope.with(except.at(), scope.narrow(entry, old, this))));
    } else if (expr instanceof Expr.Case cases) {
      return Type.join(
          Stream.concat(
              cases.arms().stream().map(arm -> of(arm.value(), scope.given(arm.guard()))),
              cases.other().stream().map(other -> of(other, scope))));
    } else if (expr instanceof Expr.RecursiveFunction function) {
      Guards inner = scope.with(function.parameter(), members(function.domain(), scope));
      Type values =
          fixpoint(
              known ->
                  of(
                      function.body(),
                      inner.with(function.self(), Type.of(new Partial(Type.NONE, known)))));
      return function(function.domain(), values, scope);
    } else if (isName(expr)) {
      return constants.literal(expr);
    }
    return expr instanceof Expr.Bool ? Type.BOOLEAN : Type.ANY;
  }

  /** A record of which one field has no value yet has none either. */
  private static Type fields(List<Expr.Field> fields, Function<Expr, Type> typeOf) {
    Map<String, Type> types = new LinkedHashMap<>();
    fields.forEach(field -> types.put(field.name(), typeOf.apply(field.value())));
    return types.containsValue(Type.NONE) ? Type.NONE : Type.of(new Fields(types));
  }

  private static Type tuple(List<Type> items) {
    return items.contains(Type.NONE)
        ? Type.NONE
        : items.size() == 1 ? sequence(items.get(0)) : Type.of(new Tuple(items));
  }

  private static Type fixpoint(UnaryOperator<Type> step) {
    Type known = Type.NONE;
    for (int i = 0; i < MAX_ITERATIONS; i++) {
      Type more = known.join(step.apply(known)).bounded();
      if (more.equals(known)) {
        return known;
      }
      known = more;
    }
    return Type.ANY;
  }

  private Type recursive(Expr.Call call, Guards scope) {
    Definition definition = call.definition();
    List<Type> arguments = call.arguments().stream().map(each -> of(each, scope)).toList();
    Summary outer = active.get(definition);
    if (outer != null) {
      active.put(
          definition,
          new Summary(
              Streams.zip(
                      outer.arguments().stream(), arguments.stream(), (a, b) -> a.join(b).bounded())
                  .toList(),
              outer.result()));
      return outer.result();
    }
    Summary known = new Summary(arguments, Type.NONE);
    for (int i = 0; i < MAX_ITERATIONS; i++) {
      active.put(definition, known);
      Guards inner = Guards.NONE;
      for (int k = 0; k < arguments.size(); k++) {
        inner = inner.with(definition.parameters().get(k), known.arguments().get(k));
      }
      Type result = known.result().join(of(definition.body(), inner)).bounded();
      Summary more =
          new Summary(Objects.requireNonNull(active.remove(definition)).arguments(), result);
      if (more.equals(known)) {
        return result;
      }
      known = more;
    }
    return Type.ANY;
  }

  private Type binder(Expr.Binder binder, Guards scope) {
    if (binder.binding() == Expr.Binding.FORALL || binder.binding() == Expr.Binding.EXISTS) {
      return Type.BOOLEAN;
    }
    Guards inner = scope;
    for (Expr.Bound bound : binder.bounds()) {
      inner =
          inner.with(bound.local(), bound.set().map(set -> members(set, scope)).orElse(Type.ANY));
    }
    Expr.Bound first = binder.bounds().get(0);
    Expr element = Exprs.ref(first.local(), Span.NONE);
    return switch (binder.binding()) {
      case CHOOSE -> of(element, inner.given(binder.body()));
      case FILTER -> subset(of(element, inner.given(binder.body())));
      case MAP -> subset(of(binder.body(), inner));
      default -> function(first.set().orElseThrow(), of(binder.body(), inner), scope);
    };
  }

  private Type function(Expr domain, Type values, Guards scope) {
    Expr core = Exprs.unfolded(domain);
    if (Exprs.is(core, Op.SET) && Exprs.children(core).isEmpty()) {
      return Type.of(new Partial(Type.NONE, Type.NONE));
    } else if (isClosed(domain)) {
      return values.equals(Type.NONE) ? values : Type.of(new Total(constants.of(domain), values));
    } else if (Exprs.is(core, Op.DOMAIN)) {
      return projections.withValues(of(Exprs.children(core).get(0), scope), values);
    } else if (Exprs.is(core, Op.INTERVAL)
        && Merging.numeral(Exprs.children(core).get(0)).equals(Optional.of(BigInteger.ONE))) {
      return sequence(values);
    }
    return Type.of(new Partial(members(domain, scope), values));
  }

  private Type builtin(Expr.Builtin expr, Guards scope) {
    IntFunction<Type> value = index -> of(expr.argument(index), scope);
    IntFunction<Type> members = index -> members(expr.argument(index), scope);
    IntFunction<Type> items = index -> projections.items(value.apply(index));
    Supplier<List<Type>> all =
        () -> expr.arguments().stream().map(each -> of(each, scope)).toList();
    return switch (expr.op()) {
      case AND,
          OR,
          NOT,
          IMPLIES,
          EQUIVALENT,
          EQUAL,
          IN,
          SUBSET_OR_EQUAL,
          IS_FINITE_SET,
          LESS,
          LESS_OR_EQUAL,
          UNCHANGED,
          ENABLED,
          IS_MODEL_VALUE ->
          Type.BOOLEAN;
      case IF ->
          of(expr.argument(1), scope.given(expr.argument(0)))
              .join(of(expr.argument(2), scope.given(Exprs.not(expr.argument(0)))));
      case PRIME -> of(expr.argument(0), new Guards(scope.locals(), List.of()));
      case BOOLEAN -> subset(Type.BOOLEAN);
      case STRING -> subset(Type.of(Plain.STRING));
      case NAT -> subset(Type.NAT);
      case INT -> subset(Type.of(Plain.INT));
      case SET -> subset(Type.join(all.get().stream()));
      case CUP -> subset(members.apply(0).join(members.apply(1)));
      case CAP -> subset(members.apply(0));
      case SET_MINUS -> subset(without(members.apply(0), Exprs.operands(expr.argument(1), Op.SET)));
      case POWERSET -> subset(subset(members.apply(0)));
      case UNION -> subset(projections.members(members.apply(0)));
      case PRODUCT ->
          subset(tuple(IntStream.range(0, expr.arguments().size()).mapToObj(members).toList()));
      case CARDINALITY, LEN -> Type.NAT;
      case PLUS, TIMES, DIV, POWER ->
          ring(expr).orElseGet(() -> projections.arithmetic(Plain.NAT, all.get()));
      case MINUS -> projections.arithmetic(Plain.PROBABLY_NAT, all.get());
      case NEGATE -> Type.of(Plain.INT);
      case MOD -> ring(expr).orElse(Type.NAT);
      case INTERVAL -> subset(interval(expr, scope));
      case APPLY -> apply(value.apply(0), expr.argument(1));
      case DOMAIN -> subset(projections.keys(value.apply(0)));
      case FUNCTION_SET -> subset(function(expr.argument(0), members.apply(1), scope));
      case TUPLE -> tuple(all.get());
      case SINGLETON_FUNCTION -> Type.of(new Partial(value.apply(0), value.apply(1)));
      case MERGE_FUNCTIONS -> projections.merge(value.apply(0), value.apply(1));
      case SEQ -> subset(sequence(members.apply(0)));
      case APPEND -> sequence(items.apply(0).join(value.apply(1)));
      case CONCAT -> sequence(items.apply(0).join(items.apply(1)));
      case HEAD -> items.apply(0);
      case TAIL, SELECT_SEQ -> sequence(items.apply(0));
      case SUB_SEQ -> {
        Place.of(expr.argument(1))
            .ifPresent(start -> keyRanges.putIfAbsent(start, constants.of(Merging.POSITIVE)));
        yield sequence(items.apply(0));
      }
    };
  }

  private Type apply(Type functions, Expr key) {
    functions
        .all(Total.class)
        .map(Total::domain)
        .filter(domain -> Exprs.is(Exprs.unfolded(domain.expr()), Op.INTERVAL))
        .forEach(domain -> Place.of(key).ifPresent(place -> keyRanges.putIfAbsent(place, domain)));
    return projections.apply(functions, key);
  }

  /** For {@code p} in {@code 1..N}, the members of {@code 1..p-1} are in that range too. */
  private Type interval(Expr.Builtin interval, Guards scope) {
    Expr high = interval.argument(1);
    Type top = of(Exprs.is(high, Op.MINUS) ? Exprs.children(high).get(0) : high, scope);
    Optional<BigInteger> low = Merging.numeral(interval.argument(0));
    return low.isPresent()
            && top.alternatives().size() == 1
            && top.alternatives().get(0) instanceof Member range
            && Merging.least(range).equals(low)
        ? top
        : projections.arithmetic(Plain.NAT, List.of(of(interval.argument(0), scope)));
  }

  /** The type less the values of those of the expressions that are constant. */
  Type without(Type type, List<Expr> values) {
    return type.filter(
        each ->
            !(each instanceof Literal literal
                && values.stream().anyMatch(value -> Exprs.same(value, literal.value().expr()))));
  }

  /**
   * The positions on a ring: {@code e % N} is in {@code 0..N-1}, and one more is in {@code 1..N}.
   */
  private Optional<Type> ring(Expr.Builtin expr) {
    Expr one = new Expr.Int(BigInteger.ONE, Span.NONE);
    boolean fromOne = expr.op() == Op.PLUS && Exprs.same(expr.argument(1), one);
    return Exprs.operands(fromOne ? expr.argument(0) : expr, Op.MOD).stream()
        .skip(1)
        .filter(this::isClosed)
        .map(
            size ->
                fromOne
                    ? Exprs.of(Op.INTERVAL, Span.NONE, one, size)
                    : Exprs.of(
                        Op.INTERVAL,
                        Span.NONE,
                        new Expr.Int(BigInteger.ZERO, Span.NONE),
                        Exprs.of(Op.MINUS, Span.NONE, size, one)))
        .map(range -> Type.of(new Member(constants.of(range))))
        .findFirst();
  }
}

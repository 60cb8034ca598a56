package induct.spec;

import induct.spec.Expr.Binding;
import induct.spec.Expr.Bound;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Seeded random expressions that pass SANY's level check. They need not make sense. */
final class RandomExprs {
  /** Among them a variable, a constant, a definition, a keyword and the name of a tuple pattern. */
  private static final List<String> NAMES =
      List.of("a", "a", "b", "a2", "v", "S", "Len", "Inc", "IF", "<<a, b>>");

  private static final List<String> STRINGS =
      List.of("f", "g", "1a", "", "a b", "IF", "\\\"\n\t", "(*", "é");
  private static final Span NOWHERE = Span.NONE;

  private final Random random;
  private final List<Expr> templates;

  /**
   * A generator whose templates are calls, constants and variables. It replaces their arguments.
   */
  RandomExprs(long seed, List<Expr> templates) {
    this.random = new Random(seed);
    this.templates = templates;
  }

  Expr next() {
    return expr(1 + random.nextInt(4), List.of(), true);
  }

  private Expr expr(int depth, List<Local> scope, boolean mayPrime) {
    if (depth == 0) {
      return leaf(scope);
    }
    Supplier<Expr> part = () -> expr(random.nextInt(3) == 0 ? 0 : depth - 1, scope, mayPrime);
    return switch (random.nextInt(20)) {
      case 0, 1, 2, 3 -> binder(depth, scope, mayPrime, part);
      case 4, 5 -> except(depth, scope);
      case 6 ->
          random.nextBoolean()
              ? new Expr.RecordOf(fields(part), NOWHERE)
              : new Expr.RecordSet(fields(part), NOWHERE);
      case 7 ->
          new Expr.Case(
              some(1, () -> new Expr.Arm(part.get(), part.get())),
              random.nextBoolean() ? Optional.of(part.get()) : Optional.empty(),
              NOWHERE);
      case 8 -> call(depth, scope);
      case 9 -> random.nextBoolean() ? recursiveFunction(depth, scope) : call(depth, scope);
      default -> builtin(pick(List.of(Op.values())), depth, scope, mayPrime, part);
    };
  }

  private Expr leaf(List<Local> scope) {
    return switch (random.nextInt(7)) {
      case 0 -> new Expr.Bool(random.nextBoolean(), NOWHERE);
      case 1 -> new Expr.Int(BigInteger.valueOf(random.nextInt(6) - 2L), NOWHERE);
      case 2 -> new Expr.Str(pick(STRINGS), NOWHERE);
      default ->
          scope.isEmpty() || random.nextInt(3) == 0
              ? pick(templates.stream().filter(each -> Exprs.children(each).isEmpty()).toList())
              : Exprs.ref(pick(scope), NOWHERE);
    };
  }

  private Expr builtin(Op op, int depth, List<Local> scope, boolean mayPrime, Supplier<Expr> part) {
    Supplier<Expr> unprimed = () -> expr(depth - 1, scope, false);
    return switch (op) {
      case IS_MODEL_VALUE -> part.get();
      case PRIME, UNCHANGED -> mayPrime ? Exprs.of(op, NOWHERE, unprimed.get()) : part.get();
      case BOOLEAN, STRING, NAT, INT -> Exprs.of(op, NOWHERE);
      case AND, OR, SET, TUPLE -> new Expr.Builtin(op, some(0, part), NOWHERE);
      case PRODUCT -> new Expr.Builtin(op, some(2, part), NOWHERE);
      case NOT,
          POWERSET,
          UNION,
          CARDINALITY,
          IS_FINITE_SET,
          NEGATE,
          DOMAIN,
          SEQ,
          LEN,
          HEAD,
          TAIL,
          ENABLED ->
          Exprs.of(op, NOWHERE, part.get());
      case IF, SUB_SEQ -> Exprs.of(op, NOWHERE, part.get(), part.get(), part.get());
      case SELECT_SEQ -> Exprs.of(op, NOWHERE, unprimed.get(), lambda(depth, scope));
      default -> Exprs.of(op, NOWHERE, part.get(), part.get());
    };
  }

  private Expr binder(int depth, List<Local> scope, boolean mayPrime, Supplier<Expr> part) {
    Binding binding = pick(List.of(Binding.values()));
    boolean quantifier = binding == Binding.FORALL || binding == Binding.EXISTS;
    boolean mayBeUnbounded = quantifier || binding == Binding.CHOOSE;
    Expr shared = part.get();
    Supplier<Bound> bound =
        () ->
            new Bound(
                local(),
                mayBeUnbounded && random.nextInt(4) == 0
                    ? Optional.empty()
                    : Optional.of(random.nextBoolean() ? shared : part.get()));
    List<Bound> bounds =
        quantifier || binding == Binding.MAP ? some(1, bound) : List.of(bound.get());
    List<Local> inner = new ArrayList<>(scope);
    bounds.forEach(each -> inner.add(each.local()));
    return new Expr.Binder(binding, bounds, expr(depth - 1, inner, mayPrime), NOWHERE);
  }

  private Expr except(int depth, List<Local> scope) {
    Supplier<Expr> part = () -> expr(random.nextInt(depth), scope, false);
    Local at = new Local("@");
    return new Expr.Except(
        part.get(), part.get(), at, expr(depth - 1, with(scope, at), false), NOWHERE);
  }

  private Expr recursiveFunction(int depth, List<Local> scope) {
    Local self = local();
    Local parameter = local();
    Expr argument = expr(depth - 1, with(with(scope, self), parameter), false);
    Expr body = Exprs.of(Op.APPLY, NOWHERE, Exprs.ref(self, NOWHERE), argument);
    return new Expr.RecursiveFunction(
        self, parameter, expr(depth - 1, scope, false), body, NOWHERE);
  }

  private Expr call(int depth, List<Local> scope) {
    Expr template = pick(templates);
    List<Expr> arguments =
        Exprs.children(template).stream()
            .map(
                old ->
                    old instanceof Expr.Lambda
                        ? lambda(depth, scope)
                        : expr(depth - 1, scope, false))
            .toList();
    if (template instanceof Expr.Call call) {
      return new Expr.Call(call.definition(), arguments, NOWHERE);
    }
    return template instanceof Expr.ConstantRef ref
        ? new Expr.ConstantRef(ref.constant(), arguments, NOWHERE)
        : template;
  }

  private Expr lambda(int depth, List<Local> scope) {
    Local parameter = local();
    return new Expr.Lambda(
        List.of(parameter), expr(depth - 1, with(scope, parameter), false), NOWHERE);
  }

  private List<Expr.Field> fields(Supplier<Expr> part) {
    return Stream.of("f", "v", "1a")
        .limit(1L + random.nextInt(3))
        .map(name -> new Expr.Field(name, part.get()))
        .toList();
  }

  private Local local() {
    return new Local(pick(NAMES));
  }

  private static List<Local> with(List<Local> scope, Local local) {
    return Stream.concat(scope.stream(), Stream.of(local)).toList();
  }

  private <T> List<T> some(int least, Supplier<T> item) {
    return Stream.generate(item).limit(least + (long) random.nextInt(4 - least)).toList();
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}

package induct.encode.rules;

import induct.spec.Definition;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Local;
import induct.spec.Op;
import induct.spec.Substitution;
import induct.spec.Usage;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A recursive definition in one form, whether it was a function or an operator: {@code
 * self(parameters) == body}, where every recursive call stands in the body itself.
 *
 * @param measured the position of the parameter that the calls seem to make smaller
 */
record Recurrence(Local self, List<Local> parameters, Expr body, int measured, Measure measure) {
  private static final int MAX_INLINED = 200;

  /** What is to get smaller. That it does is for the solver to show. */
  enum Measure {
    NUMBER,
    SET,
    SEQUENCE
  }

  /**
   * Makes the applications of the function calls of {@code self}. Empty if it is used otherwise.
   */
  static Optional<Recurrence> of(Expr.RecursiveFunction function, Usage.Finder usages) {
    Local self = Local.byValue(function.self().name(), 1);
    Expr body =
        expose(
            function.body(),
            Set.of(function.self(), function.parameter()),
            definition -> false,
            usages,
            expr -> {
              List<Expr> operands = Exprs.operands(expr, Op.APPLY);
              return !operands.isEmpty() && Exprs.isLocal(operands.get(0), function.self())
                  ? Optional.of(new Expr.LocalRef(self, List.of(operands.get(1)), expr.span()))
                  : Optional.empty();
            });
    return usages.of(body).locals().contains(function.self())
        ? Optional.empty()
        : of(self, List.of(function.parameter()), body);
  }

  /**
   * The operator as a lambda over {@code self} and those of its parameters that its calls change.
   */
  static Optional<Expr.Lambda> asLambda(Definition operator, Usage.Finder usages) {
    List<Local> parameters = operator.parameters();
    Local wide = new Local(operator.name(), parameters.size());
    Expr body =
        expose(
            operator.body(),
            Set.of(),
            other -> reaches(other, operator),
            usages,
            expr ->
                expr instanceof Expr.Call call && call.definition().equals(operator)
                    ? Optional.of(new Expr.LocalRef(wide, call.arguments(), expr.span()))
                    : Optional.empty());
    List<Expr.LocalRef> calls = calls(body, wide);
    List<Integer> varying =
        IntStream.range(0, parameters.size())
            .filter(
                i ->
                    calls.stream()
                        .anyMatch(call -> !isPassedOn(call.arguments().get(i), parameters.get(i))))
            .boxed()
            .toList();
    boolean hidden =
        subexpressions(body).stream()
            .anyMatch(
                expr -> expr instanceof Expr.Call call && reaches(call.definition(), operator));
    // What ENABLED gets hold of may be an action, which cannot be passed by value.
    if (hidden
        || reachesEnabled(operator)
        || varying.stream()
            .map(parameters::get)
            .anyMatch(
                local ->
                    local.arity() > 0
                        || usages.of(operator.body()).primedLocals().contains(local))) {
      return Optional.empty();
    }
    Local self = Local.byValue(operator.name(), varying.size());
    List<Local> bound =
        Stream.concat(Stream.of(self), varying.stream().map(parameters::get)).toList();
    return Optional.of(
        new Expr.Lambda(
            bound,
            Substitution.rewrite(
                body,
                expr ->
                    expr instanceof Expr.LocalRef call && call.local().equals(wide)
                        ? Optional.of(
                            new Expr.LocalRef(
                                self,
                                varying.stream().map(call.arguments()::get).toList(),
                                expr.span()))
                        : Optional.empty()),
            operator.span()));
  }

  /** Reads back what {@link #asLambda} made. */
  static Optional<Recurrence> of(Expr.Lambda lambda, Usage.Finder usages) {
    List<Local> bound = lambda.parameters();
    Expr body =
        expose(
            lambda.body(),
            Set.copyOf(bound),
            definition -> false,
            usages,
            expr -> Optional.empty());
    return of(bound.get(0), bound.subList(1, bound.size()), body);
  }

  private static Optional<Recurrence> of(Local self, List<Local> parameters, Expr body) {
    List<Expr.LocalRef> calls = calls(body, self);
    for (int i = 0; i < parameters.size(); i++) {
      int position = i;
      Optional<Measure> measure =
          calls.stream()
              .map(call -> measureOf(call.arguments().get(position)))
              .flatMap(Optional::stream)
              .findFirst();
      if (measure.isPresent() || parameters.size() == 1) {
        return Optional.of(
            new Recurrence(self, parameters, body, i, measure.orElse(Measure.NUMBER)));
      }
    }
    return Optional.empty();
  }

  private static Optional<Measure> measureOf(Expr argument) {
    return argument instanceof Expr.Builtin builtin
        ? switch (builtin.op()) {
          case SET_MINUS -> Optional.of(Measure.SET);
          case TAIL, SUB_SEQ -> Optional.of(Measure.SEQUENCE);
          case MINUS, DIV, MOD -> Optional.of(Measure.NUMBER);
          default -> Optional.empty();
        }
        : Optional.empty();
  }

  /** Applies the rule, after opening the definitions that could hide what it looks for. */
  private static Expr expose(
      Expr body,
      Set<Local> wanted,
      Predicate<Definition> alsoOpen,
      Usage.Finder usages,
      Function<Expr, Optional<Expr>> rule) {
    AtomicInteger inlined = new AtomicInteger();
    return Substitution.rewrite(
        body,
        expr ->
            rule.apply(expr)
                .or(
                    () ->
                        expr instanceof Expr.Call call
                                && (alsoOpen.test(call.definition())
                                    || (!call.definition().recursive()
                                        && !Collections.disjoint(usages.of(call).locals(), wanted)))
                                && inlined.incrementAndGet() <= MAX_INLINED
                            ? Optional.of(Substitution.inline(call))
                            : Optional.empty()));
  }

  private static boolean isPassedOn(Expr argument, Local parameter) {
    if (argument instanceof Expr.Lambda lambda
        && lambda.body() instanceof Expr.LocalRef call
        && call.local().equals(parameter)) {
      return IntStream.range(0, call.arguments().size())
          .allMatch(i -> Exprs.isLocal(call.arguments().get(i), lambda.parameters().get(i)));
    }
    return Exprs.isLocal(argument, parameter);
  }

  /** Whether the definition is the recursive target, or calls it through recursive ones. */
  private static boolean reaches(Definition from, Definition target) {
    return from.equals(target)
        || (from.recursive()
            && Exprs.reachable(from.body(), Definition::recursive).stream()
                .anyMatch(
                    expr -> expr instanceof Expr.Call call && call.definition().equals(target)));
  }

  private static boolean reachesEnabled(Definition operator) {
    return Exprs.reachable(operator.body(), definition -> true).stream()
        .anyMatch(expr -> Exprs.is(expr, Op.ENABLED));
  }

  static List<Expr.LocalRef> calls(Expr body, Local self) {
    return subexpressions(body).stream()
        .filter(expr -> Exprs.isLocal(expr, self))
        .map(Expr.LocalRef.class::cast)
        .toList();
  }

  /** The expression and all within it, without the bodies of the definitions that it calls. */
  static List<Expr> subexpressions(Expr root) {
    return Exprs.reachable(root, definition -> false);
  }

  Local measuredParameter() {
    return parameters.get(measured);
  }

  /** The comparisons in the body that have the measured parameter on one side. */
  Stream<Expr> comparisons() {
    Local parameter = measuredParameter();
    return subexpressions(body).stream()
        .filter(
            expr ->
                Stream.of(Op.EQUAL, Op.LESS, Op.LESS_OR_EQUAL).anyMatch(op -> Exprs.is(expr, op)))
        .filter(
            test -> Exprs.children(test).stream().anyMatch(side -> Exprs.isLocal(side, parameter)));
  }

  /** The integer literals that the measured parameter is compared with. */
  Stream<BigInteger> thresholds() {
    return comparisons()
        .flatMap(test -> Exprs.children(test).stream())
        .filter(Expr.Int.class::isInstance)
        .map(literal -> ((Expr.Int) literal).value());
  }
}

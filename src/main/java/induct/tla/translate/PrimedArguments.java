package induct.tla.translate;

import induct.spec.Definition;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Local;
import induct.spec.Op;
import induct.spec.Usage;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds the two kinds of call whose meaning the IR cannot give, because of how an argument is
 * primed.
 *
 * <ul>
 *   <li>An instance renames its primed variables under ENABLED apart from those that an argument
 *       brings. With {@code t <- x}, {@code ENABLED (t' = 1 /\ v' = 0)} is true of the argument x,
 *       but would be false with x in place of both.
 *   <li>SelectSeq applies its test to the expression {@code s[i]}, so that a test such as {@code
 *       LAMBDA e : e' # e} reads the next state. The built-in operator passes only a value.
 * </ul>
 */
final class PrimedArguments {
  private final Set<Definition> unfinished;
  private final Set<Definition> reachEnabled = new HashSet<>();
  private final Set<Local> parameters = new HashSet<>();
  private final Set<Local> lambdaParameters = new HashSet<>();

  /**
   * @param unfinished the definitions whose bodies are being translated at any moment
   */
  PrimedArguments(Set<Definition> unfinished) {
    this.unfinished = unfinished;
  }

  /**
   * Unlike a bound variable, a parameter or an {@code @} may stand for an expression that reads the
   * state.
   */
  void noteParameters(List<Local> locals) {
    parameters.addAll(locals);
  }

  /** The parameters of a LAMBDA may stand for actions, and its arguments are not known here. */
  void noteLambdaParameters(List<Local> ofLambda) {
    lambdaParameters.addAll(ofLambda);
  }

  /**
   * Records that the definitions being translated reach an ENABLED, in an instance, whose action
   * mentions a parameter.
   */
  void noteEnabled() {
    reachEnabled.addAll(unfinished);
  }

  /**
   * The application itself, or else an unsupported construct in its place.
   *
   * @param entersInstance whether the operator belongs to another instance than its arguments
   */
  Expr checked(Expr application, boolean entersInstance) {
    if (application instanceof Expr.Call call && reachEnabled.contains(call.definition())) {
      reachEnabled.addAll(unfinished);
      if (bringsPrimes(call, entersInstance)) {
        return new Expr.Unsupported(
            "a primed argument of an ENABLED under an INSTANCE", call.span());
      }
    }
    return Exprs.children(application).stream().anyMatch(test -> mayPrimeItem(application, test))
        ? new Expr.Unsupported("a test of SelectSeq that primes its argument", application.span())
        : application;
  }

  private boolean bringsPrimes(Expr.Call call, boolean entersInstance) {
    if (unfinished.stream().anyMatch(Definition::recursive)) {
      return !call.arguments().isEmpty();
    }
    Usage.Finder usages = new Usage.Finder();
    Definition callee = call.definition();
    for (int i = 0; i < call.arguments().size(); i++) {
      Usage argument = usages.of(call.arguments().get(i));
      boolean mayReadState =
          !argument.isConstant() || !Collections.disjoint(parameters, argument.locals());
      boolean primedByCallee =
          callee.recursive()
              || usages.of(callee.body()).primedLocals().contains(callee.parameters().get(i));
      if (!argument.primed().isEmpty()
          || (entersInstance && !argument.primedLocals().isEmpty())
          || (entersInstance && mayReadState && primedByCallee)
          || !Collections.disjoint(argument.locals(), lambdaParameters)
          || primesItsParameter(call.arguments().get(i))) {
        return true;
      }
    }
    return false;
  }

  /** Whether the operand may become the test of a SelectSeq, and prime the item. */
  private boolean mayPrimeItem(Expr application, Expr operand) {
    if (!(operand instanceof Expr.Lambda)) {
      return false;
    } else if (reachable(application).noneMatch(expr -> Exprs.is(expr, Op.SELECT_SEQ))) {
      return isUnfinished(application) && primesALocal(operand);
    }
    return isUnfinished(operand) || primesItsParameter(operand);
  }

  /** Applying an operator parameter does not count: what is passed for that one is checked. */
  private boolean primesItsParameter(Expr argument) {
    return argument instanceof Expr.Lambda lambda
        && primesALocal(lambda)
        && !Collections.disjoint(
            new Usage.Finder().of(lambda.body()).primedLocals(), lambda.parameters());
  }

  private boolean primesALocal(Expr root) {
    return reachable(root)
        .filter(expr -> Exprs.is(expr, Op.PRIME) || Exprs.is(expr, Op.UNCHANGED))
        .flatMap(prime -> Exprs.reachable(prime, definition -> false).stream())
        .anyMatch(Expr.LocalRef.class::isInstance);
  }

  /** Whether it calls a definition whose body is not translated yet, and so may hold anything. */
  private boolean isUnfinished(Expr root) {
    return reachable(root)
        .anyMatch(expr -> expr instanceof Expr.Call call && unfinished.contains(call.definition()));
  }

  private Stream<Expr> reachable(Expr root) {
    return Exprs.reachable(root, definition -> !unfinished.contains(definition)).stream();
  }
}

package induct.tla;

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

  /** Unlike a bound variable, a parameter may stand for an expression that reads the state. */
  void noteParameters(List<Local> ofDefinition) {
    parameters.addAll(ofDefinition);
  }

  /** These may also stand for actions, and no call shows which. */
  void noteLambdaParameters(List<Local> ofLambda) {
    lambdaParameters.addAll(ofLambda);
  }

  /** The present place is an ENABLED in an instance, and its action mentions a parameter. */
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
    return Exprs.children(application).stream().anyMatch(this::primesItsParameter)
            && mayReach(application, Set.of(Op.SELECT_SEQ))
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
          !argument.isConstant() || !Collections.disjoint(argument.locals(), parameters);
      boolean primedByCallee =
          callee.recursive()
              || usages.of(callee.body()).primedLocals().contains(callee.parameters().get(i));
      if (!argument.primed().isEmpty()
          || (entersInstance && !argument.primedLocals().isEmpty())
          || (entersInstance && mayReadState && primedByCallee)
          || !Collections.disjoint(argument.locals(), lambdaParameters)) {
        return true;
      }
    }
    return false;
  }

  /** Applying an operator parameter does not count: what is passed for that one is checked. */
  private boolean primesItsParameter(Expr argument) {
    return argument instanceof Expr.Lambda lambda
        && mayReach(lambda, Set.of(Op.PRIME, Op.UNCHANGED))
        && (mayReach(lambda, Set.of())
            || !Collections.disjoint(
                new Usage.Finder().of(lambda.body()).primedLocals(), lambda.parameters()));
  }

  /** An unfinished definition may come to hold any operator. */
  private boolean mayReach(Expr root, Set<Op> operators) {
    return Exprs.reachable(root, definition -> !unfinished.contains(definition)).stream()
        .anyMatch(
            expr ->
                expr instanceof Expr.Builtin builtin
                    ? operators.contains(builtin.op())
                    : expr instanceof Expr.Call call && unfinished.contains(call.definition()));
  }
}

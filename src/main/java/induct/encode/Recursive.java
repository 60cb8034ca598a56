package induct.encode;

import induct.logic.Sort;
import induct.logic.Term;
import induct.logic.Term.Var;
import induct.logic.Terms;
import induct.spec.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A recursive definition, with values for all that it reads.
 *
 * @param domain that of a function; an operator has none
 */
record Recursive(String name, Recurrence recurrence, Optional<Expr> domain, Closure closure) {
  Recursive in(Env env) {
    return new Recursive(name, recurrence, domain, new Closure(closure.expr(), env));
  }

  /** The environment of the body at these arguments, with the given results for its calls. */
  Env entered(List<Sym> arguments, Function<List<Sym>, Sym> calls) {
    Env outer = closure.env();
    Env inner =
        new Env(outer.locals().with(recurrence.self(), new Env.Native(calls)), outer.frame());
    for (int i = 0; i < arguments.size(); i++) {
      inner = inner.with(recurrence.parameters().get(i), arguments.get(i));
    }
    return inner;
  }

  /**
   * The symbol that stands for what is defined, applied to all that it depends on.
   *
   * <p>Its name is that of the template of the encoded domain and body, in which the definition
   * itself, its parameters and its scalar inputs are variables. Two uses therefore share a term
   * only if they have the same equation, and TLA+ gives one equation one solution. No facts are
   * used, so the term means the same on every path: {@code f[i \in 0..(IF b THEN 3 ELSE n)]} under
   * the guard {@code b} is never taken for the function on {@code 0..n}.
   */
  Origin symbol(Context context) {
    return context.facts.withoutAny(
        () -> {
          List<Var> variables = new ArrayList<>();
          List<Term> arguments = new ArrayList<>();
          Env general =
              closure.replacingInputs(
                  context,
                  input -> {
                    if (!(input instanceof Sym.Scalar || input instanceof Sym.Mixed)) {
                      return input;
                    }
                    arguments.add(context.boxes.token(input));
                    return Sym.of(freshIn(variables));
                  });
          Templates.Instance equation = in(general).equation(context, variables);
          return Origin.named(equation.template().name()).at(arguments).at(equation.arguments());
        });
  }

  private Templates.Instance equation(Context context, List<Var> variables) {
    Sym self = Sym.of(freshIn(variables));
    List<Sym> parameters =
        recurrence.parameters().stream().map(parameter -> Sym.of(freshIn(variables))).toList();
    Term inDomain =
        domain
            .map(set -> context.interpreter.set(set, closure.env()))
            .map(set -> context.sets.contains(set, parameters.get(0)))
            .orElse(Terms.TRUE);
    Env inner =
        entered(
            parameters, arguments -> context.boxes.unspecified("call", self, Sym.tuple(arguments)));
    Term body =
        context.facts.under(
            inDomain,
            () -> context.boxes.token(context.interpreter.value(recurrence.body(), inner)));
    return context.templates.lift(
        role(name),
        (domain.isPresent() ? "function" : "operator") + parameters.size(),
        variables,
        List.of(inDomain, body));
  }

  /** What the symbols of a definition with this name begin with. */
  static String role(String name) {
    return "recursive." + name.replace('.', '_');
  }

  private static Var freshIn(List<Var> variables) {
    Var variable = Terms.fresh(Sort.VALUE);
    variables.add(variable);
    return variable;
  }
}

package induct.encode.rules;

import induct.encode.core.Construct;
import induct.encode.core.Construct.Kind;
import induct.encode.core.Env;
import induct.encode.core.Sym;
import induct.encode.core.SymbolStem;
import induct.encode.core.Templates;
import induct.logic.Sort;
import induct.logic.Term;
import induct.logic.Term.Var;
import induct.logic.Terms;
import induct.spec.Expr;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * A recursive definition, with values for all that it reads.
 *
 * @param domain that of a function; an operator has none
 */
record RecursiveDefinition(
    String name, Recurrence recurrence, Optional<Expr> domain, Closure closure) {
  RecursiveDefinition in(Env env) {
    return new RecursiveDefinition(name, recurrence, domain, new Closure(closure.expr(), env));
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
   * itself, its parameters and its inputs are variables. Its arguments are the inputs that this
   * equation reads. Two uses therefore share a term only if they have the same equation, and TLA+
   * gives one equation one solution. The path condition is suspended, so the term means the same on
   * every path: {@code f[i \in 0..(IF b THEN 3 ELSE n)]} under the guard {@code b} is never taken
   * for the function on {@code 0..n}.
   */
  SymbolStem symbol(Rules rules) {
    return rules.path.suspended(
        () -> {
          Map<Var, Sym> inputs = new LinkedHashMap<>();
          Env general = closure.replacingInputs(rules, input -> generalised(input, inputs));
          Templates.Lifted equation = in(general).equation(rules, inputs.keySet());
          return equation
              .template()
              .stem()
              .at(inputs.values().stream().map(rules.boxes::token).toList())
              .at(equation.arguments());
        });
  }

  /** A variable for the value; for a record or a tuple, one for each field. */
  private static Sym generalised(Sym value, Map<Var, Sym> inputs) {
    if (value instanceof Sym.Struct struct) {
      return new Sym.Struct(
          struct.keys(),
          struct.fields().stream().map(field -> generalised(field, inputs)).toList());
    }
    Var variable = Terms.fresh(Sort.VALUE);
    inputs.put(variable, value);
    return Sym.of(variable);
  }

  /**
   * @param inputs loses the variables that the equation does not mention
   */
  private Templates.Lifted equation(Rules rules, Set<Var> inputs) {
    List<Var> variables = new ArrayList<>();
    Sym self = Sym.of(freshIn(variables));
    List<Sym> parameters =
        recurrence.parameters().stream().map(parameter -> Sym.of(freshIn(variables))).toList();
    Term inDomain =
        domain
            .map(set -> rules.interpreter.set(set, closure.env()))
            .map(set -> rules.sets.contains(set, parameters.get(0)))
            .orElse(Terms.TRUE);
    Env inner =
        entered(
            parameters, arguments -> rules.boxes.unspecified("call", self, Sym.tuple(arguments)));
    Term body =
        rules.path.under(
            inDomain, () -> rules.boxes.token(rules.interpreter.value(recurrence.body(), inner)));
    inputs.removeIf(input -> !inDomain.free().contains(input) && !body.free().contains(input));
    variables.addAll(inputs);
    return rules.templates.lift(
        construct(name),
        (domain.isPresent() ? "function" : "operator") + parameters.size(),
        variables,
        List.of(inDomain, body));
  }

  /** What the symbols of a definition with this name stand for. */
  static Construct construct(String name) {
    return Kind.RECURSION.named(name.replace('.', '_'));
  }

  private static Var freshIn(List<Var> variables) {
    Var variable = Terms.fresh(Sort.VALUE);
    variables.add(variable);
    return variable;
  }
}

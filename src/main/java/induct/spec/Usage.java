package induct.spec;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * What an expression may depend on, through every definition that it calls. It errs on the side of
 * too much.
 *
 * @param variables read in the current state
 * @param primed read in the next state
 * @param locals free in the expression
 * @param primedLocals the free locals that occur under a prime
 * @param unsupported whether it holds a construct that may depend on anything
 */
public record Usage(
    Set<Constant> constants,
    Set<Variable> variables,
    Set<Variable> primed,
    Set<Local> locals,
    Set<Local> primedLocals,
    boolean unsupported) {

  private static final Usage NONE =
      new Usage(Set.of(), Set.of(), Set.of(), Set.of(), Set.of(), false);

  public boolean isConstant() {
    return variables.isEmpty() && primed.isEmpty() && !unsupported;
  }

  /** Finds usages and remembers them. One finder belongs to one thread. */
  public static final class Finder {
    private final IdentityHashMap<Expr, Usage> known = new IdentityHashMap<>();
    private final Map<Definition, Usage> recursive = new HashMap<>();

    public Usage of(Expr expr) {
      Usage usage = known.get(expr);
      if (usage == null) {
        usage = find(expr);
        known.put(expr, usage);
      }
      return usage;
    }

    private Usage find(Expr expr) {
      if (expr instanceof Expr.Str || expr instanceof Expr.Int || expr instanceof Expr.Bool) {
        return NONE;
      }
      Builder usage = new Builder();
      if (expr instanceof Expr.Call call) {
        addCall(usage, call);
        return usage.build();
      } else if (Exprs.is(expr, Op.PRIME)) {
        usage.addPrimed(of(Exprs.children(expr).get(0)));
        return usage.build();
      }
      // An operator parameter may prime its arguments, unless it is a declared constant.
      boolean mayPrime =
          Exprs.is(expr, Op.UNCHANGED)
              || (expr instanceof Expr.LocalRef operator && !operator.local().takesValues());
      for (Expr child : Exprs.children(expr)) {
        usage.add(of(child));
        if (mayPrime) {
          usage.addPrimed(of(child));
        }
      }
      if (Exprs.is(expr, Op.ENABLED)) {
        usage.primed.clear();
      } else if (expr instanceof Expr.ConstantRef ref) {
        usage.constants.add(ref.constant());
      } else if (expr instanceof Expr.VariableRef ref) {
        usage.variables.add(ref.variable());
      } else if (expr instanceof Expr.LocalRef ref) {
        usage.locals.add(ref.local());
      } else if (expr instanceof Expr.Unsupported) {
        usage.unsupported = true;
      }
      if (expr instanceof Expr.Except except
          && of(except.value()).primedLocals.contains(except.at())) {
        usage.addPrimed(of(except.function()));
        usage.addPrimed(of(except.index()));
      }
      for (Local local : Exprs.bound(expr)) {
        usage.locals.remove(local);
        usage.primedLocals.remove(local);
      }
      return usage.build();
    }

    private void addCall(Builder usage, Expr.Call call) {
      Definition definition = call.definition();
      Usage body = definition.recursive() ? ofRecursive(definition) : of(definition.body());
      usage.add(body);
      usage.locals.clear();
      usage.primedLocals.clear();
      for (int i = 0; i < call.arguments().size(); i++) {
        Usage argument = of(call.arguments().get(i));
        usage.add(argument);
        if (body.primedLocals.contains(definition.parameters().get(i))) {
          usage.addPrimed(argument);
        }
      }
    }

    /**
     * All that the definition can reach; once a prime or an operator parameter is in reach,
     * anything may be primed.
     */
    private Usage ofRecursive(Definition definition) {
      return recursive.computeIfAbsent(definition, Finder::reachableFrom);
    }

    private static Usage reachableFrom(Definition definition) {
      Builder usage = new Builder();
      boolean primes = false;
      boolean appliesParameters = false;
      for (Expr expr : Exprs.reachable(definition.body(), any -> true)) {
        primes |= Exprs.is(expr, Op.PRIME) || Exprs.is(expr, Op.UNCHANGED);
        appliesParameters |= expr instanceof Expr.LocalRef ref && !ref.arguments().isEmpty();
        usage.unsupported |= expr instanceof Expr.Unsupported;
        if (expr instanceof Expr.ConstantRef ref) {
          usage.constants.add(ref.constant());
        } else if (expr instanceof Expr.VariableRef ref) {
          usage.variables.add(ref.variable());
        }
      }
      if (primes || appliesParameters) {
        usage.primed.addAll(usage.variables);
        usage.primedLocals.addAll(definition.parameters());
      }
      return usage.build();
    }
  }

  private static final class Builder {
    final Set<Constant> constants = new LinkedHashSet<>();
    final Set<Variable> variables = new LinkedHashSet<>();
    final Set<Variable> primed = new LinkedHashSet<>();
    final Set<Local> locals = new LinkedHashSet<>();
    final Set<Local> primedLocals = new LinkedHashSet<>();
    boolean unsupported;

    void add(Usage usage) {
      addStateless(usage);
      variables.addAll(usage.variables);
    }

    void addPrimed(Usage usage) {
      addStateless(usage);
      primed.addAll(usage.variables);
      primedLocals.addAll(usage.locals);
    }

    private void addStateless(Usage usage) {
      constants.addAll(usage.constants);
      primed.addAll(usage.primed);
      locals.addAll(usage.locals);
      primedLocals.addAll(usage.primedLocals);
      unsupported |= usage.unsupported;
    }

    Usage build() {
      return new Usage(constants, variables, primed, locals, primedLocals, unsupported);
    }
  }
}

package induct.encode;

import induct.encode.core.Device;
import induct.encode.core.Entailments;
import induct.encode.core.Env;
import induct.encode.core.Env.Frame;
import induct.encode.core.Hazard;
import induct.encode.core.PathCondition;
import induct.encode.core.Strength;
import induct.encode.core.Sym;
import induct.encode.core.SymSet;
import induct.encode.core.Unencodable;
import induct.encode.rules.Enabled;
import induct.encode.rules.FreshMembers;
import induct.encode.rules.Plan;
import induct.encode.rules.Rules;
import induct.encode.rules.SetsInSight;
import induct.host.Cancellation;
import induct.logic.Sort;
import induct.logic.Term;
import induct.logic.Terms;
import induct.spec.Branch;
import induct.spec.Claim;
import induct.spec.Conjunct;
import induct.spec.Definition;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Op;
import induct.spec.Span;
import induct.spec.Target;
import induct.spec.Usage;
import induct.spec.Variable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Hypotheses, and the values that they give to constants, variables and parameters. Symbolic states
 * nest: the assumptions, then a state, then a step from it. Those that descend from one root must
 * not be used by two threads at once.
 */
public final class SymbolicState {
  private final Rules rules;
  private final Claim claim;
  private final Env env;
  private final PathCondition.Scope scope;
  private final List<Premise> premises;
  private final List<Hazard> hazards;

  private SymbolicState(
      Rules rules, Claim claim, Env env, PathCondition.Scope scope, List<Premise> premises) {
    this.rules = rules;
    this.claim = claim;
    this.env = env;
    this.scope = scope;
    this.premises = premises;
    this.hazards = rules.hazards.drain();
  }

  /**
   * The constants under the claim's assumptions.
   *
   * @param timeLimit a formula that takes longer counts as one that has no encoding
   */
  public static SymbolicState of(
      Claim claim, Entailments entailments, Duration timeLimit, Cancellation cancellation) {
    return of(claim, entailments, timeLimit, false, cancellation);
  }

  /** The same, in an encoding that may take the subsets of written-out sets member by member. */
  public static SymbolicState of(
      Claim claim,
      Entailments entailments,
      Duration timeLimit,
      boolean unrolled,
      Cancellation cancellation) {
    Rules rules = new Rules(entailments, timeLimit, unrolled, cancellation);
    SymbolicState nothing =
        new SymbolicState(
            rules, claim, new Env(Env.Locals.NONE, Frame.EMPTY), rules.path.scope(), List.of());
    List<Expr> conditions = new ArrayList<>();
    Set<Definition> seen = new HashSet<>();
    claim.assumptions().forEach(assumption -> addConjuncts(assumption.formula(), seen, conditions));
    return nothing.extend(conditions, Target.ofConstants(claim), false);
  }

  private static void addConjuncts(Expr expr, Set<Definition> seen, List<Expr> into) {
    if (Exprs.is(expr, Op.AND)) {
      Exprs.children(expr).forEach(operand -> addConjuncts(operand, seen, into));
    } else if (expr instanceof Expr.Call call
        && call.arguments().isEmpty()
        && !call.definition().recursive()) {
      if (seen.add(call.definition())) {
        addConjuncts(call.definition().body(), seen, into);
      }
    } else {
      into.add(expr);
    }
  }

  /** Any state that satisfies the conjuncts. There is one premise for each. */
  public SymbolicState satisfying(List<Conjunct> invariant) {
    Branch all = new Branch(List.of(), invariant.stream().map(Conjunct::formula).toList());
    return extend(all.conditions(), Target.ofBranch(all, claim.variables(), false), true);
  }

  /**
   * One branch of an action from this state, or of the initial predicate from these constants.
   *
   * @param primed whether the branch gives values to the next state
   */
  public SymbolicState taking(Branch branch, boolean primed) {
    return extend(branch.conditions(), Target.ofBranch(branch, claim.variables(), primed), false);
  }

  /**
   * Of an invariant only the conjuncts that shape a variable join the path condition, so that what
   * else a proof uses shows in the solver's core.
   */
  private SymbolicState extend(List<Expr> conditions, List<Target> unknowns, boolean isInvariant) {
    rules.hazards.clear();
    List<Plan.Step> steps = Plan.of(rules.usages, conditions, unknowns, !isInvariant);
    Premise[] found = new Premise[conditions.size()];
    return rules.path.within(
        scope,
        () -> {
          Env inner = env;
          for (Plan.Step step : steps) {
            rules.beginFormula();
            if (step instanceof Plan.Check check) {
              found[check.index()] = check(conditions.get(check.index()), inner, !isInvariant);
            } else if (step instanceof Plan.Define define) {
              inner = define(define, inner, found);
            } else {
              inner = free(((Plan.Free) step).unknown(), inner);
            }
          }
          return new SymbolicState(rules, claim, inner, rules.path.scope(), List.of(found));
        });
  }

  private Premise check(Expr condition, Env inner, boolean joinsPath) {
    try {
      Term formula = rules.interpreter.formula(condition, inner);
      if (joinsPath) {
        rules.path.assume(formula);
      }
      return new Premise(formula, Optional.empty(), Optional.empty());
    } catch (Unencodable e) {
      return omitted(e);
    }
  }

  private Env define(Plan.Define define, Env inner, Premise[] found) {
    Target unknown = define.unknown();
    try {
      SymSet candidates =
          Enabled.candidates(rules, define.form(), rules.interpreter.value(define.source(), inner));
      FreshMembers.Member member =
          rules.freshMembers.member(
              candidates, symbolName(unknown), unknown instanceof Target.OfLocal);
      Term constraint = member.constraint().get();
      rules.path.assume(constraint);
      found[define.index()] =
          new Premise(constraint, Optional.of(unknown.name()), Optional.empty());
      return Plan.bind(inner, unknown, member.value());
    } catch (Unencodable e) {
      found[define.index()] = omitted(e);
      return free(unknown, inner);
    }
  }

  private Env free(Target unknown, Env inner) {
    return Plan.bind(
        inner, unknown, Sym.of(Terms.constant(rules.freshName(symbolName(unknown)), Sort.VALUE)));
  }

  /**
   * The names of the encoding's own symbols begin with {@code tla.}, and no user's name has a dot.
   */
  private static String symbolName(Target unknown) {
    String name = unknown.name().replace('.', '_');
    return (name.equals("tla") ? "tla-" : name)
        + (unknown instanceof Target.OfVariable target && target.primed() ? "-next" : "");
  }

  private static Premise omitted(Unencodable cause) {
    return new Premise(
        Terms.TRUE, Optional.empty(), Optional.of(String.valueOf(cause.getMessage())));
  }

  /** The hypotheses that this state adds to the one that it extends. */
  public List<Premise> premises() {
    return premises;
  }

  /** The places in those hypotheses that may be unspecified. */
  public List<Hazard> hazards() {
    return hazards;
  }

  /**
   * The term for a closed formula.
   *
   * @throws Unencodable if it has none
   */
  public Term encode(Expr formula) {
    rules.beginFormula();
    Term term = rules.path.within(scope, () -> rules.interpreter.formula(formula, env));
    rules.hazards.clear();
    return term;
  }

  /** Whether the step evidently keeps every variable that the state predicate reads. */
  public boolean keeps(Expr predicate) {
    Usage usage = rules.usages.of(predicate);
    for (Variable variable : usage.variables()) {
      Sym before = env.frame().current().get(variable.name(), Span.NONE);
      if (!Sym.SAME.equivalent(before, env.frame().next().get(variable.name(), Span.NONE))) {
        return false;
      }
    }
    return !usage.unsupported();
  }

  /** The devices that this state, or any with the same root, uses. The set grows with them. */
  public Set<Device> devices() {
    return rules.devices();
  }

  /** Whether an unrolled encoding would count a set for which this one needs lemmas. */
  public boolean wantsUnrolling() {
    return rules.unrolling.isWanted();
  }

  public Usage.Finder usages() {
    return rules.usages;
  }

  PathCondition.Scope scope() {
    return scope;
  }

  /** The axioms for terms of this state and of those that it extends. */
  public Theory theory(Strength strength) {
    return new Theory(rules, scope, strength);
  }

  /** Adds to formulas their instances for the sets in sight. */
  public UnaryOperator<Term> setInstantiator(Term goal) {
    List<Definition> predicates = SetsInSight.predicates(claim, rules.usages);
    rules.beginFormula();
    List<Sym> variables = new ArrayList<>();
    for (Env.State state : List.of(env.frame().current(), env.frame().next())) {
      claim.variables().stream()
          .filter(variable -> state.has(variable.name()))
          .forEach(variable -> variables.add(state.get(variable.name(), Span.NONE)));
    }
    List<Function<Sym, Term>> tests =
        predicates.stream()
            .<Function<Sym, Term>>map(
                predicate ->
                    x ->
                        rules.interpreter.truth(
                            rules.interpreter.expand(
                                predicate, List.of(new Env.Known(x)), env.frame())))
            .toList();
    List<Term> candidates =
        rules.path.within(
            scope,
            () -> rules.setsInSight.candidates(goal, env.locals().values(), variables, tests));
    rules.hazards.clear();
    return formula ->
        candidates.isEmpty() ? formula : SetsInSight.withInstances(formula, candidates);
  }
}

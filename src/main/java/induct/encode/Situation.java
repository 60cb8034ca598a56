package induct.encode;

import induct.encode.Env.Frame;
import induct.logic.Sort;
import induct.logic.Term;
import induct.logic.Terms;
import induct.spec.Branch;
import induct.spec.Claim;
import induct.spec.Conjunct;
import induct.spec.Definition;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Local;
import induct.spec.Op;
import induct.spec.Span;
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
 * Hypotheses, and the values that they give to constants, variables and parameters. Situations
 * nest: the assumptions, then a state, then a step from it. Those that descend from one root must
 * not be used by two threads at once.
 */
public final class Situation {
  private final Context context;
  private final Claim claim;
  private final Env env;
  private final Facts.Scope scope;
  private final List<Premise> premises;
  private final List<Hazard> hazards;

  private Situation(
      Context context, Claim claim, Env env, Facts.Scope scope, List<Premise> premises) {
    this.context = context;
    this.claim = claim;
    this.env = env;
    this.scope = scope;
    this.premises = premises;
    this.hazards = context.hazards.drain();
  }

  /**
   * The constants under the claim's assumptions.
   *
   * @param timeLimit a formula that takes longer counts as one that has no encoding
   */
  public static Situation of(Claim claim, Entailments entailments, Duration timeLimit) {
    Context context = new Context(entailments, timeLimit);
    Situation nothing =
        new Situation(
            context,
            claim,
            new Env(Env.Locals.NONE, Frame.EMPTY),
            context.facts.scope(),
            List.of());
    List<Expr> conditions = new ArrayList<>();
    Set<Definition> seen = new HashSet<>();
    claim.assumptions().forEach(assumption -> addConjuncts(assumption.formula(), seen, conditions));
    List<Plan.Unknown> constants =
        claim.constants().stream()
            .filter(constant -> constant.arity() == 0)
            .<Plan.Unknown>map(constant -> new Plan.OfConstant(constant.name()))
            .toList();
    return nothing.extend(conditions, constants, false);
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
  public Situation satisfying(List<Conjunct> invariant) {
    return extend(
        invariant.stream().map(Conjunct::formula).toList(),
        unknowns(List.of(), Plan.OfCurrent::new),
        true);
  }

  /** A state that satisfies one branch of the initial predicate. */
  public Situation initially(Branch branch) {
    return extend(branch.conditions(), unknowns(branch.locals(), Plan.OfCurrent::new), false);
  }

  /** A step from this state by one branch of an action. */
  public Situation stepping(Branch branch) {
    return extend(branch.conditions(), unknowns(branch.locals(), Plan.OfNext::new), false);
  }

  private List<Plan.Unknown> unknowns(
      List<Local> locals, Function<String, Plan.Unknown> ofVariable) {
    List<Plan.Unknown> unknowns = new ArrayList<>();
    locals.forEach(local -> unknowns.add(new Plan.OfLocal(local)));
    claim.variables().forEach(variable -> unknowns.add(ofVariable.apply(variable.name())));
    return unknowns;
  }

  /**
   * Of an invariant only the conjuncts that shape a variable become facts, so that what else a
   * proof uses shows in the solver's core.
   */
  private Situation extend(
      List<Expr> conditions, List<Plan.Unknown> unknowns, boolean isInvariant) {
    context.hazards.clear();
    List<Plan.Step> steps = Plan.of(context.usages, conditions, unknowns, !isInvariant);
    Premise[] found = new Premise[conditions.size()];
    return context.facts.within(
        scope,
        () -> {
          Env inner = env;
          for (Plan.Step step : steps) {
            context.beginFormula();
            if (step instanceof Plan.Check check) {
              found[check.index()] = check(conditions.get(check.index()), inner, !isInvariant);
            } else if (step instanceof Plan.Define define) {
              inner = define(define, inner, found);
            } else {
              inner = free(((Plan.Free) step).unknown(), inner);
            }
          }
          return new Situation(context, claim, inner, context.facts.scope(), List.of(found));
        });
  }

  private Premise check(Expr condition, Env inner, boolean becomesFact) {
    try {
      Term formula = context.interpreter.formula(condition, inner);
      if (becomesFact) {
        context.facts.assume(formula);
      }
      return new Premise(formula, Optional.empty(), Optional.empty());
    } catch (Unencodable e) {
      return omitted(e);
    }
  }

  private Env define(Plan.Define define, Env inner, Premise[] found) {
    Plan.Unknown unknown = define.unknown();
    try {
      SymSet candidates =
          Enabled.candidates(
              context, define.relation(), context.interpreter.value(define.source(), inner));
      Generics.Generic generic =
          context.generics.member(candidates, symbolName(unknown), unknown instanceof Plan.OfLocal);
      Term constraint = generic.constraint().get();
      context.facts.assume(constraint);
      found[define.index()] =
          new Premise(constraint, Optional.of(unknown.name()), Optional.empty());
      return Plan.bind(inner, unknown, generic.value());
    } catch (Unencodable e) {
      found[define.index()] = omitted(e);
      return free(unknown, inner);
    }
  }

  private Env free(Plan.Unknown unknown, Env inner) {
    return Plan.bind(
        inner, unknown, Sym.of(Terms.constant(context.freshName(symbolName(unknown)), Sort.VALUE)));
  }

  /**
   * The names of the encoding's own symbols begin with {@code tla.}, and no user's name has a dot.
   */
  private static String symbolName(Plan.Unknown unknown) {
    String name = unknown.name().replace('.', '_');
    return (name.equals("tla") ? "tla-" : name) + (unknown instanceof Plan.OfNext ? "-next" : "");
  }

  private static Premise omitted(Unencodable cause) {
    return new Premise(
        Terms.TRUE, Optional.empty(), Optional.of(String.valueOf(cause.getMessage())));
  }

  /** The hypotheses that this situation adds to the one that it extends. */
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
    context.beginFormula();
    Term term = context.facts.within(scope, () -> context.interpreter.formula(formula, env));
    context.hazards.clear();
    return term;
  }

  /** Whether the step evidently keeps every variable that the state predicate reads. */
  public boolean keeps(Expr predicate) {
    Usage usage = context.usages.of(predicate);
    for (Variable variable : usage.variables()) {
      Sym before = env.frame().current().get(variable.name(), Span.NONE);
      if (!Sym.SAME.equivalent(before, env.frame().next().get(variable.name(), Span.NONE))) {
        return false;
      }
    }
    return !usage.unsupported();
  }

  /** The devices that this situation, or any with the same root, uses. The set grows with them. */
  public Set<Device> devices() {
    return context.devices();
  }

  public Usage.Finder usages() {
    return context.usages;
  }

  Facts.Scope scope() {
    return scope;
  }

  /** The axioms for terms of this situation and of those that it extends. */
  public Theory theory(Strength strength) {
    return new Theory(context, scope, strength);
  }

  /** Adds to formulas their instances for the sets in sight. */
  public UnaryOperator<Term> setInstantiator(Term goal) {
    List<Definition> predicates = SetsInSight.predicates(claim, context.usages);
    context.beginFormula();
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
                        context.interpreter.truth(
                            context.interpreter.expand(
                                predicate, List.of(new Env.Known(x)), env.frame())))
            .toList();
    List<Term> candidates =
        context.facts.within(
            scope,
            () -> context.setsInSight.candidates(goal, env.locals().values(), variables, tests));
    context.hazards.clear();
    return formula ->
        candidates.isEmpty() ? formula : SetsInSight.withInstances(formula, candidates);
  }
}

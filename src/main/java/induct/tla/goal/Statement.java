package induct.tla.goal;

import induct.spec.Definition;
import induct.spec.Expr;
import induct.spec.Expr.Binding;
import induct.spec.Expr.Bound;
import induct.spec.Exprs;
import induct.spec.Named;
import induct.spec.Op;
import induct.spec.Span;
import induct.spec.SubscriptedAction;
import induct.spec.Substitution;
import induct.spec.Usage;
import induct.tla.goal.Levels.Level;
import induct.tla.translate.Temporal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a theorem or a proof step says, as far as it bears on the choice of a goal. */
sealed interface Statement {
  /**
   * {@code Spec => []P}.
   *
   * @param conclusion all that it concludes, which may be more, as in {@code Spec => []P /\ <>Q}
   */
  record Invariance(Behaviour behaviour, List<Expr> predicates, SafetyPart conclusion)
      implements Statement {}

  /**
   * {@code Spec => F}, where F has no part {@code []P}: a refinement, an action property or
   * liveness.
   *
   * @param quantified whether the theorem declares names of its own
   */
  record Behavioural(Behaviour behaviour, SafetyPart conclusion, boolean quantified)
      implements Statement {}

  /**
   * {@code C /\ H /\ I /\ J' /\ [Next]_v => I'}.
   *
   * @param constant C, the premises that mention no variable
   * @param before H and I
   * @param after J, without its prime
   */
  record Induction(
      List<Expr> constant,
      List<Expr> before,
      List<Expr> after,
      SubscriptedAction step,
      List<Expr> preserved)
      implements Statement {
    /** The predicates that the author takes for invariants. */
    List<Expr> hypotheses() {
      return Stream.concat(before.stream(), after.stream()).toList();
    }
  }

  /** {@code H => P}, between state predicates. */
  record Implication(List<Expr> hypotheses, List<Expr> consequences) implements Statement {}

  /** A fact about constants, or a lemma of another form. */
  record Other(Level level) implements Statement {}

  /** The behaviour formula and what is concluded of it, if the statement is {@code Spec => F}. */
  default Optional<Stated> stated() {
    if (this instanceof Invariance invariance) {
      return Optional.of(new Stated(invariance.behaviour(), invariance.conclusion()));
    }
    return this instanceof Behavioural other
        ? Optional.of(new Stated(other.behaviour(), other.conclusion()))
        : Optional.empty();
  }

  /** That a behaviour formula implies a temporal formula. */
  record Stated(Behaviour behaviour, SafetyPart conclusion) {}

  /** Reads {@code ASSUME NEW declared, assumed PROVE formula}. */
  static Statement of(List<Bound> declared, List<Expr> assumed, Expr formula, Levels levels) {
    List<Expr> hypotheses = new ArrayList<>();
    assumed.forEach(assumption -> hypotheses.addAll(GoalFormulas.conjuncts(assumption)));
    Level level = hypotheses.stream().map(levels::of).reduce(levels.of(formula), Level::max);
    if (level == Level.TEMPORAL) {
      return temporal(new ArrayList<>(declared), hypotheses, formula, levels);
    } else if (!declared.isEmpty()) {
      return new Other(level);
    }
    Expr conclusion = formula;
    while (!levels.of(conclusion).isPredicate()
        && GoalFormulas.definition(conclusion).filter(named -> !named.recursive()).isPresent()) {
      conclusion = GoalFormulas.definition(conclusion).orElseThrow().body();
    }
    if (conclusion instanceof Expr.Builtin implies
        && implies.op() == Op.IMPLIES
        && (assumed.isEmpty() || !levels.of(implies).isPredicate())) {
      hypotheses.addAll(GoalFormulas.conjuncts(implies.argument(0)));
      conclusion = implies.argument(1);
    }
    if (level == Level.ACTION) {
      return induction(hypotheses, GoalFormulas.conjuncts(conclusion), levels);
    } else if (!hypotheses.isEmpty()
        && hypotheses.stream().allMatch(hypothesis -> levels.of(hypothesis) == Level.STATE)) {
      return new Implication(hypotheses, GoalFormulas.conjuncts(conclusion));
    }
    return new Other(level);
  }

  /** Moves quantifiers and premises out of the formula, until a behaviour is among them. */
  private static Statement temporal(
      List<Bound> declared, List<Expr> hypotheses, Expr formula, Levels levels) {
    Expr conclusion = formula;
    while (true) {
      List<Expr> sides = Exprs.operands(conclusion, Op.IMPLIES);
      boolean found = hypotheses.stream().anyMatch(each -> levels.of(each) == Level.TEMPORAL);
      if (!sides.isEmpty() && (!found || levels.of(sides.get(0)) != Level.CONSTANT)) {
        hypotheses.addAll(GoalFormulas.conjuncts(sides.get(0)));
        conclusion = sides.get(1);
      } else if (!found && conclusion instanceof Expr.Call call && GoalFormulas.canOpen(call)) {
        conclusion = Substitution.inline(call);
      } else if (!found
          && conclusion instanceof Expr.Binder all
          && TemporalParts.isForAllConstants(all, levels)) {
        declared.addAll(all.bounds());
        conclusion = all.body();
      } else {
        return quantified(declared, hypotheses, conclusion, levels);
      }
    }
  }

  /** For a Spec without n, {@code \A n : C(n) /\ Spec => F} is {@code Spec => \A n : C(n) => F}. */
  private static Statement quantified(
      List<Bound> declared, List<Expr> hypotheses, Expr conclusion, Levels levels) {
    Usage.Finder usages = new Usage.Finder();
    List<Expr> closed = new ArrayList<>();
    List<Expr> conditions = new ArrayList<>();
    hypotheses.forEach(
        each ->
            (declared.isEmpty() || usages.of(each).locals().isEmpty() ? closed : conditions)
                .add(each));
    if (conditions.stream().anyMatch(each -> levels.of(each) != Level.CONSTANT)) {
      return new Other(Level.TEMPORAL);
    }
    Expr claimed = conclusion;
    for (int i = conditions.size() - 1; i >= 0; i--) {
      claimed = Exprs.of(Op.IMPLIES, conclusion.span(), conditions.get(i), claimed);
    }
    Optional<Behaviour> behaviour = behaviour(closed, conclusion.span(), levels);
    if (behaviour.isEmpty()) {
      return new Other(Level.TEMPORAL);
    }
    Expr whole = Exprs.quantify(Binding.FORALL, declared, claimed);
    return about(
        behaviour.get(), SafetyPart.of(GoalFormulas.named(whole), levels), !declared.isEmpty());
  }

  /** That the behaviour formula implies the conclusion. */
  static Statement about(Behaviour behaviour, SafetyPart conclusion, boolean quantified) {
    return conclusion.invariants().isEmpty()
        ? new Behavioural(behaviour, conclusion, quantified)
        : new Invariance(
            behaviour,
            conclusion.invariants().stream().flatMap(Statement::predicates).toList(),
            conclusion);
  }

  /** An invariant that was put together from parts has no text of its own, so it keeps its name. */
  private static Stream<Expr> predicates(Named invariant) {
    return GoalFormulas.named(invariant.formula()).name().equals(invariant.name())
        ? GoalFormulas.conjuncts(invariant.formula()).stream()
        : Stream.of(GoalFormulas.defined(invariant, ""));
  }

  private static Optional<Behaviour> behaviour(List<Expr> hypotheses, Span span, Levels levels) {
    String name =
        hypotheses.stream()
            .map(each -> GoalFormulas.named(each).name())
            .collect(Collectors.joining(" /\\ "));
    Expr formula = GoalFormulas.conjunction(hypotheses, span);
    List<Expr> premises =
        hypotheses.stream().filter(each -> levels.of(each) == Level.CONSTANT).toList();
    // Without an initial predicate it is a step of some temporal proof.
    return Behaviour.read(new Named(name, formula, formula.span()), levels)
        .filter(read -> hasInit(formula, levels, new HashSet<>()))
        .map(read -> read.withPremises(premises));
  }

  private static boolean hasInit(Expr formula, Levels levels, Set<Definition> opened) {
    return levels.of(formula) == Level.STATE
        || (Exprs.is(formula, Op.AND)
            && Exprs.children(formula).stream().anyMatch(each -> hasInit(each, levels, opened)))
        || (formula instanceof Expr.Call call
            && !Temporal.isOperator(call.definition())
            && opened.add(call.definition())
            && hasInit(Substitution.inline(call), levels, opened));
  }

  private static Statement induction(List<Expr> given, List<Expr> conclusions, Levels levels) {
    List<Expr> actions =
        given.stream()
            .filter(each -> levels.of(each) == Level.ACTION && !Exprs.is(each, Op.PRIME))
            .toList();
    Other other = new Other(Level.ACTION);
    if (actions.size() != 1 || !conclusions.stream().allMatch(each -> Exprs.is(each, Op.PRIME))) {
      return other;
    }
    List<Expr> preserved = unprimed(conclusions);
    Induction induction =
        new Induction(
            given.stream().filter(each -> levels.of(each) == Level.CONSTANT).toList(),
            given.stream().filter(each -> levels.of(each) == Level.STATE).toList(),
            unprimed(given),
            SubscriptedAction.of(actions.get(0)),
            preserved);
    // A hypothesis that has no name and is not preserved is a case of the proof, not an invariant.
    boolean inductive =
        GoalFormulas.covers(induction.before(), preserved)
            && induction.hypotheses().stream()
                .allMatch(
                    each ->
                        GoalFormulas.definition(each).isPresent()
                            || GoalFormulas.covers(preserved, List.of(each)));
    return inductive ? induction : other;
  }

  private static List<Expr> unprimed(List<Expr> formulas) {
    return formulas.stream()
        .flatMap(each -> Exprs.operands(each, Op.PRIME).stream())
        .flatMap(each -> GoalFormulas.conjuncts(each).stream())
        .toList();
  }
}

package induct.tla.goal;

import induct.spec.Expr;
import induct.spec.Expr.Binding;
import induct.spec.Expr.Bound;
import induct.spec.Exprs;
import induct.spec.InputException;
import induct.spec.Named;
import induct.spec.Op;
import induct.spec.SubscriptedAction;
import induct.spec.Substitution;
import induct.tla.goal.Levels.Level;
import induct.tla.parse.Limits;
import induct.tla.translate.Temporal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The conjuncts of a temporal formula, by kind. */
final class TemporalParts {
  /** What holds of the first state. */
  final List<Expr> initial = new ArrayList<>();

  /** The P of each {@code []P}. */
  final List<Named> invariants = new ArrayList<>();

  /** The A and v of each {@code [][A]_v}. */
  final List<SubscriptedAction> steps = new ArrayList<>();

  /** Fairness, liveness, and all other conjuncts. */
  final List<Expr> others = new ArrayList<>();

  private final Levels levels;
  private final boolean claimed;
  private int opened;

  private TemporalParts(Levels levels, boolean claimed) {
    this.levels = levels;
    this.claimed = claimed;
  }

  /** The parts of a behaviour formula. */
  static TemporalParts ofBehaviour(Expr formula, Levels levels) {
    TemporalParts parts = new TemporalParts(levels, false);
    parts.add(formula, false);
    return parts;
  }

  /**
   * The parts of a formula that is to be proved. Its steps include the {@code P => P'} of each
   * {@code [](P => []P)}, and all of them hold of a step that changes nothing.
   */
  static TemporalParts ofClaim(Expr formula, Levels levels) {
    TemporalParts parts = new TemporalParts(levels, true);
    parts.add(formula, false);
    return parts;
  }

  /** Whether the formula quantifies universally over sets that are the same in every state. */
  static boolean isForAllConstants(Expr formula, Levels levels) {
    return formula instanceof Expr.Binder all
        && all.binding() == Binding.FORALL
        && all.bounds().stream()
            .flatMap(bound -> bound.set().stream())
            .allMatch(set -> levels.of(set) == Level.CONSTANT);
  }

  boolean hasOnlyInvariants() {
    return initial.isEmpty() && steps.isEmpty() && others.isEmpty();
  }

  private void add(Expr formula, boolean always) {
    Level level = levels.of(formula);
    Optional<Expr> underAlways = Temporal.underAlways(formula);
    Optional<SubscriptedAction> step = Temporal.underAlwaysStep(formula);
    List<Expr> sides = Exprs.operands(formula, Op.IMPLIES);
    if (level != Level.TEMPORAL) {
      addPlain(formula, level, always);
    } else if (underAlways.isPresent()) {
      add(underAlways.get(), true);
    } else if (step.isPresent()) {
      steps.add(step.get());
    } else if (Exprs.is(formula, Op.AND)) {
      Exprs.children(formula).forEach(conjunct -> add(conjunct, always));
    } else if (formula instanceof Expr.Call call && GoalFormulas.canOpen(call)) {
      addCall(call, always);
    } else if (formula instanceof Expr.Binder all && isForAllConstants(all, levels)) {
      addUnder(
          new Prefix(
              all,
              "\\A " + label(all.bounds()) + " : ",
              body -> new Expr.Binder(Binding.FORALL, all.bounds(), body, all.span())),
          all.body(),
          always);
    } else if (!sides.isEmpty() && levels.of(sides.get(0)) == Level.CONSTANT) {
      addUnder(
          new Prefix(
              formula,
              sides.get(0).span().label() + " => ",
              body -> Exprs.of(Op.IMPLIES, formula.span(), sides.get(0), body)),
          sides.get(1),
          always);
    } else if (claimed && always && !sides.isEmpty() && staysTrue(sides.get(0), sides.get(1))) {
      Expr kept = Exprs.of(Op.IMPLIES, formula.span(), sides.get(0), Exprs.prime(sides.get(0)));
      steps.add(new SubscriptedAction(kept, Optional.empty()));
    } else {
      others.add(formula);
    }
  }

  /** Whether the two are P and {@code []P}, for a state predicate P. */
  private boolean staysTrue(Expr predicate, Expr consequence) {
    TemporalParts later = ofClaim(consequence, levels);
    return levels.of(predicate).isPredicate()
        && later.hasOnlyInvariants()
        && GoalFormulas.leaves(List.of(predicate))
            .equals(GoalFormulas.leaves(later.invariants.stream().map(Named::formula).toList()));
  }

  private void addPlain(Expr formula, Level level, boolean always) {
    if (claimed && level == Level.ACTION) {
      others.add(formula);
    } else if (!always) {
      initial.add(formula);
    } else if (level.isPredicate()) {
      invariants.add(GoalFormulas.named(formula));
    } else {
      steps.add(SubscriptedAction.of(formula));
    }
  }

  private void addCall(Expr.Call call, boolean always) {
    if (++opened > Limits.DEFINITIONS) {
      throw new InputException(
          Optional.of(call.span()),
          "the behaviour formula expands to more than " + Limits.DEFINITIONS + " parts",
          "Name its initial predicate and action with --init and --next.");
    }
    int kept = kept();
    int dropped = others.size();
    int first = invariants.size();
    add(Substitution.inline(call), always);
    if (kept() == kept) {
      others.subList(dropped, others.size()).clear();
      others.add(call);
    } else if (kept() == kept + 1 && invariants.size() > first && others.size() == dropped) {
      invariants.set(first, nameAfter(call, invariants.get(first)));
    }
  }

  /** After {@code Safe == []P}, the user knows an unnamed P as Safe. */
  private static Named nameAfter(Expr.Call call, Named invariant) {
    boolean unnamed =
        GoalFormulas.conjuncts(invariant.formula()).stream()
            .anyMatch(part -> GoalFormulas.definition(part).isEmpty());
    if (!unnamed || !call.arguments().isEmpty()) {
      return invariant;
    }
    Named renamed =
        new Named(call.definition().name(), invariant.formula(), call.definition().span());
    return GoalFormulas.named(GoalFormulas.defined(renamed, call.definition().module()));
  }

  /** The {@code \A x \in S :} or {@code C =>} with which a whole formula begins. */
  private record Prefix(Expr whole, String text, UnaryOperator<Expr> before) {}

  /** A prefix that mentions no variable goes inside a conjunction and inside {@code []}. */
  private void addUnder(Prefix prefix, Expr body, boolean always) {
    TemporalParts inner = new TemporalParts(levels, claimed);
    inner.opened = opened;
    inner.add(body, always);
    opened = inner.opened;
    UnaryOperator<Expr> before = prefix.before();
    inner.initial.forEach(formula -> initial.add(before.apply(formula)));
    for (Named each : inner.invariants) {
      invariants.add(
          new Named(
              prefix.text() + each.name(), before.apply(each.formula()), prefix.whole().span()));
    }
    inner.steps.forEach(
        step -> steps.add(new SubscriptedAction(before.apply(step.formula()), Optional.empty())));
    others.addAll(inner.kept() == 0 ? List.of(prefix.whole()) : inner.others);
  }

  private static String label(List<Bound> bounds) {
    return bounds.stream()
        .map(
            bound ->
                bound.local().name()
                    + bound.set().map(set -> " \\in " + set.span().label()).orElse(""))
        .collect(Collectors.joining(", "));
  }

  /** How many parts are not among the others. */
  int kept() {
    return initial.size() + invariants.size() + steps.size();
  }
}

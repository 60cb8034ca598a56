package induct.tla.goal;

import induct.spec.Definition;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Named;
import induct.spec.Op;
import induct.spec.Property;
import induct.spec.Span;
import induct.spec.SubscriptedAction;
import induct.spec.Substitution;
import induct.tla.goal.Levels.Level;
import induct.tla.translate.Temporal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What can be checked of a temporal formula that is claimed.
 *
 * @param invariants the P of each {@code []P}
 * @param property all else
 * @param checkable whether it has any part of a form that can be checked
 */
record SafetyPart(Named formula, List<Named> invariants, Property property, boolean checkable) {
  /** A part that is neither checkable nor liveness becomes an obligation that stays unknown. */
  static SafetyPart of(Named formula, Levels levels) {
    TemporalParts parts = TemporalParts.ofClaim(formula.formula(), levels);
    List<Expr> initial = new ArrayList<>(parts.initial);
    List<Span> liveness = new ArrayList<>();
    for (Expr other : parts.others) {
      if (isLiveness(other, levels, new HashSet<>())) {
        liveness.add(other.span());
      } else {
        initial.add(new Expr.Unsupported("a temporal formula of this form", other.span()));
      }
    }
    Optional<Named> start =
        Optional.of(GoalFormulas.conjunction(initial, formula.span()))
            .filter(unused -> !initial.isEmpty())
            .map(
                all ->
                    GoalFormulas.definition(all).isPresent()
                        ? GoalFormulas.named(all)
                        : new Named(formula.name() + " at first", all, all.span()));
    List<Named> steps = parts.steps.stream().map(SafetyPart::named).toList();
    return new SafetyPart(
        formula,
        List.copyOf(parts.invariants),
        new Property(
            formula.name(),
            start,
            steps,
            !parts.invariants.isEmpty(),
            liveness.stream().findFirst()),
        parts.kept() > 0);
  }

  /** That the predicate always holds. */
  static SafetyPart invariant(Named predicate) {
    Named always =
        new Named(
            predicate.name(),
            Temporal.always(predicate.formula(), predicate.span()),
            predicate.span());
    return new SafetyPart(
        always,
        List.of(predicate),
        new Property(predicate.name(), Optional.empty(), List.of(), true, Optional.empty()),
        true);
  }

  /**
   * Whether the two are parts of the same formula. No fingerprint tells one liveness formula from
   * another.
   */
  boolean sameAs(SafetyPart other) {
    if (property.liveness().isPresent() || other.property.liveness().isPresent()) {
      return property.liveness().equals(other.property.liveness())
          && Exprs.same(formula.formula(), other.formula.formula());
    }
    return GoalFormulas.leaves(List.of(formula.formula()))
        .equals(GoalFormulas.leaves(List.of(other.formula.formula())));
  }

  private static Named named(SubscriptedAction step) {
    Named action = GoalFormulas.named(step.action());
    List<Expr> sides = Exprs.operands(step.action(), Op.IMPLIES);
    String text = action.name();
    if (step.subscript().isPresent()) {
      text = "[" + text + "]_" + GoalFormulas.named(step.subscript().get()).name();
    } else if (!sides.isEmpty() && Exprs.is(sides.get(1), Op.PRIME)) {
      String predicate = GoalFormulas.named(sides.get(0)).name();
      String operand =
          GoalFormulas.definition(sides.get(0)).isPresent() ? predicate : "(" + predicate + ")";
      text = operand + " => " + operand + "'";
    }
    return new Named(text, step.formula(), action.span());
  }

  /**
   * Whether all that the formula demands is that something happens eventually, or again and again.
   */
  private static boolean isLiveness(Expr formula, Levels levels, Set<Definition> known) {
    Predicate<Expr> live = part -> isLiveness(part, levels, known);
    Optional<Expr> underAlways = Temporal.underAlways(formula);
    if (levels.of(formula) != Level.TEMPORAL) {
      return false;
    } else if (underAlways.isPresent()) {
      return live.test(underAlways.get());
    } else if (formula instanceof Expr.Call call && GoalFormulas.canOpen(call)) {
      return known.contains(call.definition())
          || (live.test(Substitution.inline(call))
              && (!call.arguments().isEmpty() || known.add(call.definition())));
    } else if (formula instanceof Expr.Binder quantified) {
      return live.test(quantified.body());
    } else if (formula instanceof Expr.Builtin builtin) {
      List<Expr> operands = builtin.arguments();
      return switch (builtin.op()) {
        case AND -> operands.stream().allMatch(live);
        case OR -> operands.stream().anyMatch(live);
        case IMPLIES -> live.test(operands.get(1));
        case IF -> live.test(operands.get(1)) && live.test(operands.get(2));
        default -> false;
      };
    }
    return Temporal.isLiveness(formula);
  }
}

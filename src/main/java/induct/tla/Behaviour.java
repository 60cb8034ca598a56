package induct.tla;

import induct.spec.Expr;
import induct.spec.Expr.Binding;
import induct.spec.Exprs;
import induct.spec.InputException;
import induct.spec.Named;
import induct.spec.Op;
import induct.spec.Substitution;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The safety part of a behaviour formula.
 *
 * @param ignored the conjuncts that only rule out behaviours, such as fairness
 */
record Behaviour(
    String name, Named init, Named next, Optional<Expr> subscript, List<Expr> ignored) {
  static Behaviour of(Named init, Named next) {
    return new Behaviour(
        init.name() + " /\\ [][" + next.name() + "]", init, next, Optional.empty(), List.of());
  }

  /** Empty unless the formula is a conjunction with a part {@code [][A]_v}. */
  static Optional<Behaviour> read(Named formula, Levels levels) {
    Parts parts = new Parts(levels);
    parts.add(formula.formula(), false);
    if (parts.steps.isEmpty()) {
      return Optional.empty();
    }
    List<Expr> initial = new ArrayList<>(parts.initial);
    initial.addAll(parts.constraints);
    Named init = called("Init", Formulas.conjunction(initial, formula.span()));
    if (parts.steps.size() == 1 && parts.constraints.isEmpty()) {
      Step step = parts.steps.get(0);
      return Optional.of(
          new Behaviour(
              formula.name(),
              init,
              called("Next", step.action()),
              step.subscript(),
              parts.ignored));
    }
    List<Expr> conditions = new ArrayList<>(parts.constraints);
    parts.steps.forEach(step -> conditions.add(step.formula()));
    parts.constraints.forEach(constraint -> conditions.add(Exprs.prime(constraint)));
    Named next = called("Next", Formulas.conjunction(conditions, formula.span()));
    return Optional.of(new Behaviour(formula.name(), init, next, Optional.empty(), parts.ignored));
  }

  /** Whether the two differ at most in their fairness. */
  boolean sameAs(Behaviour other) {
    return Formulas.leaves(List.of(init.formula()))
            .equals(Formulas.leaves(List.of(other.init.formula())))
        && takes(other.next.formula())
        && subscript.map(Formulas::key).equals(other.subscript.map(Formulas::key));
  }

  boolean takes(Expr action) {
    return Formulas.key(next.formula()).equals(Formulas.key(action));
  }

  Optional<String> note() {
    List<String> labels =
        ignored.stream().map(conjunct -> Formulas.named(conjunct).name()).toList();
    return labels.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Fairness and liveness in "
                + name
                + " are ignored: "
                + Formulas.listing(labels, 2)
                + ".");
  }

  private static Named called(String fallback, Expr formula) {
    return Formulas.definition(formula).isPresent()
        ? Formulas.named(formula)
        : new Named(fallback, formula, formula.span());
  }

  /** The conjuncts of a temporal formula, by kind. */
  private static final class Parts {
    private final Levels levels;
    private final List<Expr> initial = new ArrayList<>();
    private final List<Expr> constraints = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();
    private final List<Expr> ignored = new ArrayList<>();
    private int opened;

    Parts(Levels levels) {
      this.levels = levels;
    }

    void add(Expr formula, boolean always) {
      Levels.Level level = levels.of(formula);
      Optional<Expr> underAlways = Temporal.underAlways(formula);
      Optional<Step> step = Temporal.underAlwaysStep(formula);
      if (level != Levels.Level.TEMPORAL) {
        addPlain(formula, level, always);
      } else if (underAlways.isPresent()) {
        add(underAlways.get(), true);
      } else if (step.isPresent()) {
        steps.add(step.get());
      } else if (Exprs.is(formula, Op.AND)) {
        Exprs.children(formula).forEach(conjunct -> add(conjunct, always));
      } else if (formula instanceof Expr.Call call
          && !Temporal.isOperator(call.definition())
          && !call.definition().recursive()) {
        addCall(call, always);
      } else if (formula instanceof Expr.Binder all && all.binding() == Binding.FORALL) {
        addForAll(all, always);
      } else {
        ignored.add(formula);
      }
    }

    private void addPlain(Expr formula, Levels.Level level, boolean always) {
      if (!always) {
        initial.add(formula);
      } else if (level.isPredicate()) {
        constraints.add(formula);
      } else {
        steps.add(Step.of(formula));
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
      int dropped = ignored.size();
      add(Substitution.inline(call), always);
      if (kept() == kept) {
        ignored.subList(dropped, ignored.size()).clear();
        ignored.add(call);
      }
    }

    /** A universal quantifier goes inside a conjunction and inside {@code []}. */
    private void addForAll(Expr.Binder all, boolean always) {
      Parts inner = new Parts(levels);
      inner.opened = opened;
      inner.add(all.body(), always);
      opened = inner.opened;
      UnaryOperator<Expr> quantify =
          body -> new Expr.Binder(Binding.FORALL, all.bounds(), body, all.span());
      inner.initial.forEach(formula -> initial.add(quantify.apply(formula)));
      inner.constraints.forEach(formula -> constraints.add(quantify.apply(formula)));
      inner.steps.forEach(
          step -> steps.add(new Step(quantify.apply(step.formula()), Optional.empty())));
      ignored.addAll(inner.kept() == 0 ? List.of(all) : inner.ignored);
    }

    private int kept() {
      return initial.size() + constraints.size() + steps.size();
    }
  }
}

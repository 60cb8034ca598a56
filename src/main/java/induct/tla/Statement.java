package induct.tla;

import induct.spec.Definition;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Named;
import induct.spec.Op;
import induct.spec.Substitution;
import induct.tla.Levels.Level;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** What a theorem or a proof step says, as far as it bears on the choice of a goal. */
sealed interface Statement {
  /** {@code Spec => []P}. */
  record Invariance(Behaviour behaviour, List<Expr> predicates) implements Statement {}

  /** {@code H /\ I /\ [Next]_v => I'}, where the hypotheses are H and I, without primes. */
  record Induction(List<Expr> hypotheses, Expr action, List<Expr> preserved) implements Statement {}

  /** {@code H => P}, between state predicates. */
  record Implication(List<Expr> hypotheses, List<Expr> consequences) implements Statement {}

  /** Liveness, refinement, or a lemma of another form. */
  record Other(boolean temporal, Optional<Behaviour> behaviour) implements Statement {}

  static Statement of(List<Expr> assumed, Expr formula, Levels levels) {
    List<Expr> hypotheses = new ArrayList<>();
    assumed.forEach(assumption -> hypotheses.addAll(Formulas.conjuncts(assumption)));
    Expr conclusion = formula;
    while (!levels.of(conclusion).isPredicate()
        && Formulas.definition(conclusion).filter(named -> !named.recursive()).isPresent()) {
      conclusion = Formulas.definition(conclusion).orElseThrow().body();
    }
    if (conclusion instanceof Expr.Builtin implies
        && implies.op() == Op.IMPLIES
        && (assumed.isEmpty() || !levels.of(implies).isPredicate())) {
      hypotheses.addAll(Formulas.conjuncts(implies.argument(0)));
      conclusion = implies.argument(1);
    }
    Level level = hypotheses.stream().map(levels::of).reduce(levels.of(conclusion), Level::max);
    if (level == Level.TEMPORAL) {
      return temporal(hypotheses, conclusion, levels);
    } else if (level == Level.ACTION) {
      return induction(hypotheses, Formulas.conjuncts(conclusion), levels);
    } else if (!hypotheses.isEmpty()
        && hypotheses.stream().allMatch(hypothesis -> levels.of(hypothesis) == Level.STATE)) {
      return new Implication(hypotheses, Formulas.conjuncts(conclusion));
    }
    return new Other(false, Optional.empty());
  }

  private static Statement temporal(List<Expr> hypotheses, Expr conclusion, Levels levels) {
    String name =
        hypotheses.stream()
            .map(each -> Formulas.named(each).name())
            .collect(Collectors.joining(" /\\ "));
    Expr formula = Formulas.conjunction(hypotheses, conclusion.span());
    // Without an initial predicate it is a step of some temporal proof.
    Optional<Behaviour> behaviour =
        Behaviour.read(new Named(name, formula, formula.span()), levels)
            .filter(read -> hasInit(formula, levels, new HashSet<>()));
    List<Expr> predicates = new ArrayList<>();
    return behaviour.isPresent() && addInvariants(conclusion, levels, predicates, new HashSet<>())
        ? new Invariance(behaviour.get(), predicates)
        : new Other(true, behaviour);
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

  /** Whether the formula is a conjunction of formulas {@code []P}. */
  private static boolean addInvariants(
      Expr formula, Levels levels, List<Expr> into, Set<Definition> opened) {
    for (Expr conjunct : Formulas.conjuncts(formula)) {
      Optional<Expr> predicate =
          Temporal.underAlways(conjunct).filter(each -> levels.of(each).isPredicate());
      Optional<Definition> definition =
          Formulas.definition(conjunct).filter(each -> !each.recursive());
      if (predicate.isPresent()) {
        into.addAll(Formulas.conjuncts(predicate.get()));
      } else if (definition.isEmpty()
          || (opened.add(definition.get())
              && !addInvariants(namedBody(definition.get()), levels, into, opened))) {
        return false;
      }
    }
    return true;
  }

  /** After {@code Safe == []P}, the user knows an unnamed P as Safe. */
  private static Expr namedBody(Definition definition) {
    Optional<Expr> predicate =
        Temporal.underAlways(definition.body())
            .filter(
                each ->
                    Formulas.conjuncts(each).stream()
                        .anyMatch(part -> Formulas.definition(part).isEmpty()));
    if (predicate.isEmpty()) {
      return definition.body();
    }
    Definition named =
        new Definition(
            definition.name(), definition.module(), List.of(), 0, false, definition.span());
    named.define(predicate.get());
    return Temporal.always(new Expr.Call(named, List.of(), definition.span()), definition.span());
  }

  private static Statement induction(List<Expr> given, List<Expr> conclusions, Levels levels) {
    List<Expr> before = given.stream().filter(each -> levels.of(each) == Level.STATE).toList();
    List<Expr> actions =
        given.stream()
            .filter(each -> levels.of(each) == Level.ACTION && !Exprs.is(each, Op.PRIME))
            .toList();
    List<Expr> preserved = unprimed(conclusions);
    List<Expr> hypotheses = new ArrayList<>(before);
    hypotheses.addAll(unprimed(given));
    // A hypothesis that has no name and is not preserved is a case of the proof, not an invariant.
    boolean inductive =
        actions.size() == 1
            && conclusions.stream().allMatch(each -> Exprs.is(each, Op.PRIME))
            && Formulas.covers(before, preserved)
            && hypotheses.stream()
                .allMatch(
                    each ->
                        Formulas.definition(each).isPresent()
                            || Formulas.covers(preserved, List.of(each)));
    return inductive
        ? new Induction(hypotheses, Step.of(actions.get(0)).action(), preserved)
        : new Other(false, Optional.empty());
  }

  private static List<Expr> unprimed(List<Expr> formulas) {
    return formulas.stream()
        .flatMap(each -> Exprs.operands(each, Op.PRIME).stream())
        .flatMap(each -> Formulas.conjuncts(each).stream())
        .toList();
  }
}

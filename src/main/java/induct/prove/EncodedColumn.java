package induct.prove;

import com.google.common.collect.Comparators;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import induct.encode.Premise;
import induct.encode.SymbolicState;
import induct.encode.core.Entailments;
import induct.host.Cancellation;
import induct.logic.Skolemizer;
import induct.logic.Term;
import induct.logic.Terms;
import induct.prove.EncodedSequent.Hypothesis;
import induct.spec.Branch;
import induct.spec.Conjunct;
import induct.spec.Goal;
import induct.spec.Premises;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * The premises of a session as formulas. Each session has an encoding of its own, so that columns
 * do not wait for each other and the terms do not depend on the order of the work. The encoder is
 * not thread-safe: callers lock this object to use its symbolic states.
 */
final class EncodedColumn {
  /**
   * One way to take the step.
   *
   * @param omitted the constructs because of which conditions were left out
   */
  record EncodedBranch(
      int number,
      Branch source,
      SymbolicState state,
      List<Term> conditions,
      List<String> omitted) {}

  final Prover prover;
  final Premises premises;

  /** Ends with the session, and frees its solvers. */
  final Cancellation lifetime;

  /** The constants and, unless the step is initial, a state that satisfies the invariant. */
  final SymbolicState state;

  final List<Term> assumptions = new ArrayList<>();

  /** One for each conjunct of the invariant. */
  final List<Hypothesis> hypotheses = new ArrayList<>();

  /** Less those that are plainly false. Without a step there is one, with no conditions. */
  final List<EncodedBranch> branches = new ArrayList<>();

  final Entailments entailments;
  final boolean unrolled;

  /**
   * The conjuncts of the hypotheses that give variables their structure, on which every proof
   * relies.
   */
  private final Set<Term> shapes = new HashSet<>();

  private final boolean cores;
  private final List<String> omitted = new ArrayList<>();

  EncodedColumn(Prover prover, Premises premises, boolean cores, boolean unrolled) {
    this.unrolled = unrolled;
    this.prover = prover;
    this.premises = premises;
    this.cores = cores;
    this.lifetime = prover.cancellation().child();
    this.entailments = new Entailments(lifetime);
    SymbolicState constants =
        SymbolicState.of(
            prover.claim(), entailments, timeForOneFormula(prover.timeout()), unrolled, lifetime);
    collect(constants, Skolemizer.named("assumption"), assumptions, omitted);
    this.state = premises.isInitial() ? constants : constants.satisfying(premises.invariant());
    for (Conjunct conjunct : premises.invariant()) {
      Premise premise = state.premises().get(hypotheses.size());
      premise.omitted().ifPresent(omitted::add);
      premise.shapes().ifPresent(name -> shapes.addAll(Terms.conjuncts(premise.formula())));
      hypotheses.add(
          new Hypothesis(premise.formula(), List.of(conjunct), premise.shapes().isPresent()));
    }
    premises
        .step()
        .ifPresentOrElse(
            step ->
                step.branches(state.usages())
                    .forEach(branch -> addBranch(branch, state.taking(branch, !step.initial()))),
            () ->
                branches.add(
                    new EncodedBranch(
                        0, new Branch(List.of(), List.of()), state, List.of(), List.of())));
  }

  /** A share of the timeout, so that a hypothesis that takes it all leaves time for the others. */
  private static Duration timeForOneFormula(Duration timeout) {
    return Comparators.min(timeout, Comparators.max(timeout.dividedBy(4), Duration.ofSeconds(1)));
  }

  private void addBranch(Branch source, SymbolicState branch) {
    List<Term> conditions = new ArrayList<>();
    List<String> missing = new ArrayList<>();
    collect(branch, Skolemizer.named("step"), conditions, missing);
    if (!Terms.and(conditions).isFalse()) {
      branches.add(new EncodedBranch(branches.size(), source, branch, conditions, missing));
    }
  }

  private static void collect(
      SymbolicState state, Skolemizer skolemizer, List<Term> formulas, List<String> omitted) {
    for (Premise premise : state.premises()) {
      premise.omitted().ifPresent(omitted::add);
      if (!premise.formula().isTrue()) {
        formulas.add(skolemizer.apply(premise.formula()));
      }
    }
  }

  <T> T encoding(Supplier<T> work) {
    return prover.supervisor().encoding(work);
  }

  /**
   * Whether the goal holds after the step for the mere reason that it held before. It must be a
   * hypothesis, and the branch must give each of its variables the very value that it had, as
   * {@code UNCHANGED y} does for {@code y \in Nat}.
   */
  boolean keeps(EncodedBranch branch, Goal goal) {
    return goal.primed()
        && premises.action().isPresent()
        && branch.state().keeps(goal.conjunct().formula())
        && premises.invariant().contains(goal.conjunct());
  }

  /**
   * The goal as a formula, less the parts that the types say as they stand, such as those about the
   * fields of a record that the step keeps. What speaks of the current state alone is shared by the
   * branches.
   */
  Term encode(EncodedBranch branch, Goal goal, boolean asLemma) {
    boolean shared = asLemma && !goal.primed() && !premises.isInitial();
    Term formula = encoding(() -> (shared ? state : branch.state()).encode(goal.formula()));
    return asLemma
        ? formula
        : Terms.and(
            Terms.conjuncts(formula).stream().filter(part -> !shapes.contains(part)).toList());
  }

  EncodedSequent sequent(EncodedBranch branch, Term goal) {
    return new EncodedSequent(
        branch.state(),
        assumptions,
        branch.conditions(),
        hypotheses,
        goal,
        ImmutableList.copyOf(Iterables.concat(omitted, branch.omitted())));
  }

  /** The hypotheses as a solver is to get them. */
  Offer offer(List<Hypothesis> chosen) {
    return new Offer(chosen, cores);
  }
}

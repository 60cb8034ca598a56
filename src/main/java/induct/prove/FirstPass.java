package induct.prove;

import com.google.common.base.Suppliers;
import induct.encode.core.Unencodable;
import induct.host.Cancellation;
import induct.logic.Indices;
import induct.logic.Skolemizer;
import induct.logic.Term;
import induct.logic.Terms;
import induct.prove.EncodedColumn.EncodedBranch;
import induct.prove.EncodedSequent.Hypothesis;
import induct.prove.LoadedSolver.Refutation;
import induct.solver.Budget;
import induct.solver.Session;
import induct.spec.Conjunct;
import induct.spec.Goal;
import induct.spec.Usage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Supplier;

/**
 * Takes goals through one incremental solver with a small budget. The hypotheses are read once, and
 * nearly every obligation ends here. Callers hold the column's lock.
 */
final class FirstPass {
  private static final long EFFORT = 200_000;

  /** Implications are few, and one that is not plain usually needs the lemmas of the rounds. */
  private static final long STEPLESS_EFFORT = 70_000;

  /** Unrolled formulas are large, and the solver's work on them does not go astray. */
  private static final long UNROLLED_EFFORT = 3_000_000;

  private final EncodedColumn column;
  private final Supplier<Session> session;
  private Optional<LoadedSolver> full = Optional.empty();
  private boolean loaded;

  FirstPass(EncodedColumn column) {
    this.column = column;
    this.session = Suppliers.memoize(() -> Session.withScopes(Map.of(), column.lifetime));
  }

  /**
   * @param persists whether a goal that fails on one branch is still tried on the others
   */
  void over(List<PartialProof> goals, boolean persists, Cancellation limit) {
    if (!loaded && column.premises.action().isPresent()) {
      overClusters(goals);
    }
    solver()
        .ifPresent(
            solver ->
                over(
                    goals,
                    solver,
                    (goal, branch) ->
                        !limit.isCancelled()
                            && goal.isUntried(branch)
                            && (persists || !goal.hasFailed()),
                    PartialProof::noteTried));
    if (persists && column.premises.step().isPresent()) {
      goals.stream().filter(goal -> goal.hasFailed() && !limit.isCancelled()).forEach(this::alone);
    }
  }

  /** Tries the goal from its own conjunct and the types, as other conjuncts may only distract. */
  private void alone(PartialProof goal) {
    List<Hypothesis> own =
        column.hypotheses.stream()
            .filter(
                each ->
                    each.shaping()
                        || each.source().isEmpty()
                        || each.formula().quantifierDepth() == 0
                        || each.source().contains(goal.goal().conjunct()))
            .toList();
    if (own.size() == column.hypotheses.size()) {
      return;
    }
    try (Session fresh = Session.withScopes(Map.of(), column.lifetime)) {
      LoadedSolver solver = new LoadedSolver(column, fresh, own);
      for (EncodedBranch branch : column.branches) {
        if (goal.isOpen(branch)) {
          solver.within(branch, () -> attempt(goal, branch, solver));
        }
        if (goal.isOpen(branch)) {
          return;
        }
      }
    } catch (Unencodable e) {
      // The rounds will report it.
    }
  }

  /** The solver with all hypotheses; empty if their axioms are too many. */
  Optional<LoadedSolver> solver() {
    if (!loaded) {
      loaded = true;
      full = load(column.hypotheses);
    }
    return full;
  }

  private Optional<LoadedSolver> load(List<Hypothesis> hypotheses) {
    try {
      return Optional.of(new LoadedSolver(column, session.get(), hypotheses));
    } catch (Unencodable e) {
      return Optional.empty(); // Later attempts take fewer hypotheses and fewer axioms.
    }
  }

  private void overClusters(List<PartialProof> goals) {
    List<Conjunct> conjuncts = column.premises.invariant();
    Usage.Finder usages = column.state.usages();
    for (Cluster cluster :
        Cluster.of(
            conjuncts.stream().map(each -> usages.of(each.formula()).variables()).toList())) {
      List<Conjunct> members = cluster.members().stream().map(conjuncts::get).toList();
      List<PartialProof> inside =
          goals.stream().filter(each -> members.contains(each.goal().conjunct())).toList();
      if (!inside.isEmpty() && !column.lifetime.isCancelled()) {
        session.get().push();
        load(cluster.hypotheses().stream().map(column.hypotheses::get).toList())
            .ifPresent(solver -> over(inside, solver, PartialProof::isOpen, (goal, branch) -> {}));
        session.get().pop();
      }
    }
  }

  private void over(
      List<PartialProof> goals,
      LoadedSolver solver,
      BiPredicate<PartialProof, EncodedBranch> isDue,
      BiConsumer<PartialProof, EncodedBranch> afterwards) {
    for (EncodedBranch branch : column.branches) {
      List<PartialProof> open = goals.stream().filter(goal -> isDue.test(goal, branch)).toList();
      try {
        if (!open.isEmpty() && !column.lifetime.isCancelled()) {
          solver.within(branch, () -> open.forEach(goal -> attempt(goal, branch, solver)));
          open.forEach(goal -> afterwards.accept(goal, branch));
        }
      } catch (Unencodable e) {
        return; // The axioms of the branch are too many.
      }
    }
  }

  private void attempt(PartialProof proof, EncodedBranch branch, LoadedSolver solver) {
    long start = System.nanoTime();
    boolean kept = column.keeps(branch, proof.goal());
    if (kept) {
      proof.useOwnConjunct();
      proof.noteBranch(branch, true, () -> List.of(Terms.FALSE));
    }
    try {
      // A kept conjunct needs no encoding, unless a second solver is to see why it holds.
      if (kept ? column.prover.certifies() : proof.spent().compareTo(column.prover.timeout()) < 0) {
        ask(proof, branch, solver, kept);
      }
    } catch (Unencodable e) {
      // The rounds will report it.
    }
    proof.spend(System.nanoTime() - start);
  }

  private void ask(PartialProof proof, EncodedBranch branch, LoadedSolver solver, boolean kept) {
    Budget budget = Budget.of(effort(), column.prover.timeout());
    Optional<AbstractActions> actions = proof.abstractActions();
    if (actions.isPresent()) {
      new RefinementQueries(proof, actions.get(), branch, solver, budget).ask();
      return;
    }
    Term goal = column.encode(branch, proof.goal(), false);
    List<Hypothesis> same =
        column.hypotheses.stream()
            .filter(each -> !goal.isTrue() && each.formula().equals(goal))
            .limit(1)
            .toList();
    if (goal.isTrue() || !same.isEmpty()) {
      proof.use(same);
      proof.noteBranch(branch, true, () -> List.of(Terms.FALSE));
      return;
    }
    Term before = before(proof.goal());
    List<Term> query = new ArrayList<>(List.of(Indices.restated(denial(goal))));
    query.addAll(solver.axiomsFor(List.of(query.get(0), before)));
    Optional<Refutation> found = Optional.of(new Refutation(List.of(), List.of()));
    if (!kept) {
      proof.noteSolver();
      found = solver.refute(query, before.isTrue() ? List.of() : List.of(before), budget);
    }
    found.map(Refutation::used).ifPresent(proof::use);
    if (found.filter(refutation -> !refutation.needed().isEmpty()).isPresent()) {
      proof.useOwnConjunct();
    }
    query.add(before);
    proof.noteBranch(branch, found.isPresent(), () -> solver.problem(query));
  }

  private long effort() {
    if (column.unrolled) {
      return UNROLLED_EFFORT;
    }
    return column.premises.step().isPresent() ? EFFORT : STEPLESS_EFFORT;
  }

  private static Term denial(Term formula) {
    return Skolemizer.named("goal").apply(Terms.not(formula));
  }

  /**
   * The goal's conjunct before the step, if that is a hypothesis, for the witnesses of the goal's
   * denial. The hypothesis implies it whatever they are. Most proofs need this instance, and the
   * solver's triggers often miss it.
   */
  private Term before(Goal goal) {
    return Terms.and(
        column.hypotheses.stream()
            .filter(each -> !each.shaping() && each.source().equals(List.of(goal.conjunct())))
            .filter(each -> each.formula().quantifierDepth() > 0)
            .map(each -> Terms.not(denial(each.formula())))
            .toList());
  }
}

package induct.prove;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import induct.logic.Term;
import induct.prove.EncodedColumn.EncodedBranch;
import induct.prove.EncodedSequent.Hypothesis;
import induct.spec.Action;
import induct.spec.Conjunct;
import induct.spec.Goal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;

/** What is proved so far of one goal. One thread at a time advances it. */
final class PartialProof {
  private final EncodedColumn column;
  private final Goal goal;
  private final Supplier<Optional<AbstractActions>> abstractActions;
  private final Set<Conjunct> core = new HashSet<>();
  private final Set<String> implemented = new HashSet<>();

  /** The numbers of the branches that the first pass has proved. */
  private final Set<Integer> closed = new HashSet<>();

  /** The numbers of those that it has tried in vain. */
  private final Set<Integer> failed = new HashSet<>();

  /** For the certificate: the whole problem of each branch, and the proved cases of open ones. */
  private final Map<Integer, List<Term>> problems = new TreeMap<>();

  private final List<List<Term>> cases = new ArrayList<>();
  private boolean usedSolver;
  private boolean byCvc5;
  private Duration spent = Duration.ZERO;

  PartialProof(EncodedColumn column, Goal goal) {
    this.column = column;
    this.goal = goal;
    this.abstractActions = Suppliers.memoize(() -> AbstractActions.of(column, goal));
    // Every formula that reads a variable relies on the conjunct that gave it its structure.
    use(column.hypotheses.stream().filter(Hypothesis::shaping).toList());
  }

  Goal goal() {
    return goal;
  }

  /** Empty unless the goal is a step of a refinement. The caller holds the column's lock. */
  Optional<AbstractActions> abstractActions() {
    return abstractActions.get();
  }

  boolean isOpen(EncodedBranch branch) {
    return !closed.contains(branch.number());
  }

  boolean isUntried(EncodedBranch branch) {
    return isOpen(branch) && !failed.contains(branch.number());
  }

  boolean hasFailed() {
    return !failed.isEmpty();
  }

  /** The first pass has tried the branch with all hypotheses. */
  void noteTried(EncodedBranch branch) {
    if (isOpen(branch)) {
      failed.add(branch.number());
    }
  }

  boolean hasOpenBranch() {
    return closed.size() < column.branches.size();
  }

  void use(List<Hypothesis> hypotheses) {
    hypotheses.forEach(hypothesis -> core.addAll(hypothesis.source()));
  }

  void useOwnConjunct() {
    core.add(goal.conjunct());
  }

  /** Notes that a branch takes a step of one of these alternatives of the goal. */
  void noteImplemented(List<Action> alternatives) {
    alternatives.forEach(each -> implemented.add(each.name()));
  }

  void noteSolver() {
    usedSolver = true;
  }

  /** Records what the first pass made of a branch. */
  void noteBranch(EncodedBranch branch, boolean proved, Supplier<List<Term>> problem) {
    if (proved) {
      closed.add(branch.number());
    }
    // A failure with fewer hypotheses does not replace the one with all.
    if (column.prover.certifies() && (proved || !failed.contains(branch.number()))) {
      problems.put(branch.number(), problem.get());
    }
  }

  /** Records an unsatisfiable case of a branch that was not proved as a whole. */
  void noteCase(List<Term> problem, boolean foundByCvc5) {
    usedSolver = true;
    byCvc5 |= foundByCvc5;
    if (column.prover.certifies()) {
      cases.add(problem);
    }
  }

  void spend(long nanoseconds) {
    spent = spent.plusNanos(nanoseconds);
  }

  Duration spent() {
    return spent;
  }

  /** Requires that every branch is closed, or has all its cases proved. */
  ProofResult proof() {
    Iterable<List<Term>> all =
        Iterables.concat(Maps.filterKeys(problems, closed::contains).values(), cases);
    return new ProofResult.Proof(
        Set.copyOf(core),
        usedSolver,
        Set.copyOf(column.state.devices()),
        certificate(ImmutableList.copyOf(all)),
        Set.copyOf(implemented));
  }

  /** A branch without an encoding is the empty problem, which is satisfiable. */
  Certificate openCertificate() {
    return certificate(
        column.branches.stream()
            .map(each -> problems.getOrDefault(each.number(), List.of()))
            .toList());
  }

  private Certificate certificate(List<List<Term>> all) {
    if (!column.prover.certifies()) {
      return Certificate.NONE;
    }
    synchronized (column) {
      return new Certificate(all, column.entailments.sideConditions(), byCvc5);
    }
  }
}

package induct.prove;

import com.google.common.collect.Multimaps;
import induct.encode.core.Hazard;
import induct.encode.core.Unencodable;
import induct.host.Cancellation;
import induct.logic.Skolemizer;
import induct.logic.Term;
import induct.logic.Terms;
import induct.prove.EncodedColumn.EncodedBranch;
import induct.prove.ProofSession.Inspection;
import induct.prove.ProofSession.Scrutiny;
import induct.solver.Budget;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;

/**
 * Asks whether a step can be taken, and whether its partial operators are defined. The answers are
 * only warnings. Both questions need all the hypotheses: with fewer, a step that cannot be taken or
 * an application that is always defined would not be seen as such.
 */
final class DefinednessChecker {
  private static final long EFFORT = 100_000;

  /** A step can usually be taken, and then E-matching may go on until the effort is spent. */
  private static final long EFFORT_ON_STEP = 25_000;

  private final EncodedColumn column;
  private final FirstPass firstPass;
  private final Scrutiny scrutiny;
  private final Cancellation limit;
  private final List<Hazard> reachable = new ArrayList<>();
  private boolean possible;

  DefinednessChecker(
      EncodedColumn column, FirstPass firstPass, Scrutiny scrutiny, Cancellation limit) {
    this.scrutiny = scrutiny;
    this.column = column;
    this.firstPass = firstPass;
    this.limit = limit;
  }

  Inspection inspect() {
    try {
      firstPass.solver().ifPresentOrElse(this::inspect, () -> possible = true);
    } catch (Unencodable e) {
      possible = true;
    }
    return new Inspection(possible, reachable);
  }

  private void inspect(LoadedSolver solver) {
    if (scrutiny == Scrutiny.EVERYTHING) {
      inspect(solver, column.state.hazards());
    }
    for (EncodedBranch branch : column.branches) {
      List<Hazard> hazards =
          scrutiny == Scrutiny.POSSIBILITY ? List.of() : branch.state().hazards();
      if (limit.isCancelled()) {
        possible = true;
      } else if (!possible || !hazards.isEmpty()) {
        solver.within(
            branch,
            () -> {
              possible = possible || maySucceed(solver);
              inspect(solver, hazards);
            });
      }
    }
  }

  /** E-matching alone gives up on a satisfiable query sooner. */
  private boolean maySucceed(LoadedSolver solver) {
    solver.useModels(false);
    boolean refuted = isRefuted(solver, List::of, EFFORT_ON_STEP);
    solver.useModels(true);
    return !refuted;
  }

  private void inspect(LoadedSolver solver, List<Hazard> hazards) {
    Collection<Collection<Hazard>> places = Multimaps.index(hazards, Hazard::span).asMap().values();
    if (places.size() <= 1 || !isNeverReached(solver, hazards)) {
      places.stream()
          .filter(atPlace -> !isNeverReached(solver, atPlace) && !limit.isCancelled())
          .forEach(atPlace -> reachable.add(atPlace.iterator().next()));
    }
  }

  private boolean isNeverReached(LoadedSolver solver, Collection<Hazard> hazards) {
    Term reached = Terms.or(hazards.stream().map(Hazard::reached).toList());
    return isRefuted(solver, () -> solver.query(Skolemizer.named("hazard").apply(reached)), EFFORT);
  }

  private boolean isRefuted(LoadedSolver solver, Supplier<List<Term>> query, long effort) {
    return !limit.isCancelled()
        && solver.refute(query.get(), Budget.of(effort, limit.remaining())).isPresent();
  }
}

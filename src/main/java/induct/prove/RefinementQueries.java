package induct.prove;

import com.google.common.collect.Lists;
import induct.logic.Skolemizer;
import induct.logic.Term;
import induct.logic.Terms;
import induct.prove.AbstractActions.Guess;
import induct.prove.EncodedColumn.EncodedBranch;
import induct.prove.EncodedSequent.Hypothesis;
import induct.solver.Budget;
import induct.spec.Action;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The first pass on one branch of a step that is to refine: it finds out which abstract actions the
 * branch takes.
 */
final class RefinementQueries {

  private final PartialProof proof;
  private final AbstractActions actions;
  private final EncodedBranch branch;
  private final LoadedSolver solver;
  private final Budget budget;

  /** A proof that the branch takes one of the actions. */
  private record Found(List<Action> taken, List<Hypothesis> used, List<Term> query) {}

  RefinementQueries(
      PartialProof proof,
      AbstractActions actions,
      EncodedBranch branch,
      LoadedSolver solver,
      Budget budget) {
    this.proof = proof;
    this.actions = actions;
    this.branch = branch;
    this.solver = solver;
    this.budget = budget;
  }

  void ask() {
    Optional<Found> found = find();
    found.ifPresent(
        it -> {
          proof.use(it.used());
          proof.noteImplemented(it.taken());
        });
    proof.noteBranch(
        branch,
        found.isPresent(),
        () ->
            solver.problem(
                found
                    .map(Found::query)
                    .orElseGet(() -> query(negations(whole(actions.ranked(branch)))))));
  }

  private Optional<Found> find() {
    if (actions.evidentlyStutters(branch)) {
      return Optional.of(new Found(List.of(actions.stuttering()), List.of(), List.of(Terms.FALSE)));
    }
    for (Guess guess : actions.guesses(branch)) {
      Optional<Found> alone = oneOf(List.of(guess));
      if (alone.isPresent()) {
        return alone;
      }
    }
    return oneOf(whole(actions.ranked(branch))).map(this::fewest);
  }

  private List<Guess> whole(List<Action> some) {
    return some.stream().map(action -> new Guess(action, actions.encode(branch, action))).toList();
  }

  /** A core need not be minimal, so each action is left out in turn, the least likely first. */
  private Found fewest(Found first) {
    Found best = first;
    for (Action spare : Lists.reverse(first.taken())) {
      if (best.taken().size() > 1 && best.taken().contains(spare)) {
        best =
            oneOf(whole(best.taken().stream().filter(each -> !each.equals(spare)).toList()))
                .orElse(best);
      }
    }
    return best;
  }

  private Optional<Found> oneOf(List<Guess> some) {
    List<Term> negations = negations(some);
    List<Term> query = query(negations);
    proof.noteSolver();
    return solver
        .refute(query.subList(negations.size(), query.size()), negations, budget)
        .map(
            refutation ->
                new Found(
                    IntStream.range(0, some.size())
                        .filter(i -> refutation.needed().contains(negations.get(i)))
                        .mapToObj(i -> some.get(i).action())
                        .toList(),
                    refutation.used(),
                    query));
  }

  /** One skolemizer names the witnesses of them all, so that those are apart. */
  private List<Term> negations(List<Guess> some) {
    Skolemizer skolemizer = Skolemizer.named("goal");
    return some.stream().map(guess -> skolemizer.apply(Terms.not(guess.formula()))).toList();
  }

  private List<Term> query(List<Term> negations) {
    return Stream.concat(negations.stream(), solver.axiomsFor(negations).stream()).toList();
  }
}

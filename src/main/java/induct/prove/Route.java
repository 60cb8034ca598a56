package induct.prove;

import induct.logic.Skolemizer;
import induct.logic.Term;
import induct.logic.Terms;
import induct.prove.EncodedColumn.EncodedBranch;
import induct.spec.Action;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * One way to prove a branch: the goal or a formula that implies it, and the cases of its negation
 * that are still open.
 */
final class Route {
  final EncodedBranch branch;
  final EncodedSequent sequent;

  /** The abstract actions of which the formula implies one, if the goal has any. */
  final List<Action> implemented;

  /** Whether the formula is equivalent to the goal, so that a model of a case means something. */
  final boolean whole;

  final Deque<Term> cases;

  /** What is yet to be tried on the first case, in this round. */
  final Deque<Attempt> attempts = new ArrayDeque<>();

  private Route(
      EncodedColumn column,
      EncodedBranch branch,
      Term formula,
      List<Action> implemented,
      boolean whole) {
    this.branch = branch;
    this.sequent = column.sequent(branch, formula);
    this.implemented = implemented;
    this.whole = whole;
    this.cases =
        new ArrayDeque<>(
            GoalSplitter.split(Skolemizer.offeringLeast("goal").apply(Terms.not(formula))));
  }

  /**
   * The routes of a branch, with the whole one last. Those of a refinement begin with the likely
   * abstract actions, alone and beside stuttering. The caller holds the column's lock.
   */
  static List<Route> of(EncodedColumn column, EncodedBranch branch, PartialProof proof) {
    if (proof.abstractActions().isEmpty()) {
      return List.of(
          new Route(column, branch, column.encode(branch, proof.goal(), false), List.of(), true));
    }
    AbstractActions actions = proof.abstractActions().get();
    List<Route> routes = new ArrayList<>();
    for (AbstractActions.Guess guess : actions.guesses(branch)) {
      routes.add(new Route(column, branch, guess.formula(), List.of(guess.action()), false));
    }
    List<Action> ranked = actions.ranked(branch);
    if (ranked.size() > 2 && ranked.contains(actions.stuttering())) {
      Action likely = ranked.get(ranked.get(0).equals(actions.stuttering()) ? 1 : 0);
      routes.add(toOneOf(column, branch, actions, List.of(likely, actions.stuttering()), false));
    }
    routes.add(toOneOf(column, branch, actions, ranked, true));
    return routes;
  }

  static Route toOneOf(
      EncodedColumn column,
      EncodedBranch branch,
      AbstractActions actions,
      List<Action> some,
      boolean whole) {
    return new Route(
        column,
        branch,
        Terms.or(some.stream().map(action -> actions.encode(branch, action)).toList()),
        some,
        whole);
  }
}

package induct.prove;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import induct.encode.core.Unencodable;
import induct.host.Cancellation;
import induct.logic.Skolemizer;
import induct.logic.Term;
import induct.logic.Terms;
import induct.prove.EncodedColumn.EncodedBranch;
import induct.prove.EncodedSequent.Hypothesis;
import induct.prove.ProofSession.Lemma;
import induct.solver.Answer;
import induct.solver.Budget;
import induct.solver.Session;
import induct.solver.Solver;
import induct.spec.Action;
import induct.spec.Goal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Works on the branches of a goal that the first pass left open, case by case and round by round.
 */
final class ProofSearch {
  /** So many of the likeliest abstract actions get a route of their own. */
  private static final int LIKELY = 2;

  /**
   * One way to prove a branch: the goal, or a formula that implies it, and the cases of its
   * negation that are still open.
   *
   * @param implemented the abstract actions whose disjunction the formula is, if the goal has any
   * @param whole whether the formula is the goal, so that a model of a case means something
   */
  private record Route(
      EncodedBranch branch,
      EncodedSequent sequent,
      Deque<Term> cases,
      List<Action> implemented,
      boolean whole) {}

  private final EncodedColumn column;
  private final PartialProof progress;

  /** For each open branch its routes, of which the whole one is the last. */
  private final Deque<List<Route>> open = new ArrayDeque<>();

  private final Set<Attempt> tried = new LinkedHashSet<>();

  /** What proved the other cases, the latest first. The cases of one obligation are alike. */
  private final Deque<Attempt> winners = new ArrayDeque<>();

  private Reason obstacle = Reason.Plain.TIMEOUT;
  private int attempts;
  private boolean isSplit;
  private boolean hasModel;
  private boolean hopeless;

  ProofSearch(EncodedColumn column, Goal goal) {
    this.column = column;
    this.progress = new PartialProof(column, goal);
  }

  PartialProof progress() {
    return progress;
  }

  ProofResult result() {
    return (isSplit ? open.isEmpty() : !progress.hasOpenBranch())
        ? progress.proof()
        : new ProofResult.Open(
            obstacle,
            hopeless,
            open.stream().mapToInt(ProofSearch::fewestCases).sum(),
            progress.openCertificate());
  }

  void advance(int round, long effort, List<Lemma> lemmas, Cancellation limit) {
    try {
      if (!isSplit) {
        open.addAll(routes());
        isSplit = true;
      }
      while (!open.isEmpty()
          && open.element().stream()
              .anyMatch(route -> follow(route, round, effort, lemmas, limit))) {
        open.remove();
      }
    } catch (Unencodable e) {
      // An encoding also stops when the session is closed.
      hopeless = true;
      obstacle =
          column.lifetime.isCancelled()
              ? Reason.stoppedBy(column.lifetime)
              : new Reason.Unsupported(String.valueOf(e.getMessage()));
    }
  }

  private static int fewestCases(List<Route> routes) {
    return routes.stream().mapToInt(route -> route.cases().size()).min().orElse(0);
  }

  private List<List<Route>> routes() {
    List<List<Route>> all = new ArrayList<>();
    synchronized (column) {
      for (EncodedBranch branch : Iterables.filter(column.branches, progress::isOpen)) {
        all.add(
            progress
                .abstractActions()
                .map(actions -> routes(branch, actions))
                .orElseGet(
                    () ->
                        List.of(
                            route(
                                branch,
                                column.encode(branch, progress.goal(), false),
                                List.of(),
                                true))));
      }
    }
    return all;
  }

  /** The likely abstract actions, each alone, come before the whole disjunction. */
  private List<Route> routes(EncodedBranch branch, AbstractActions actions) {
    List<Action> ranked = actions.ranked(branch);
    List<Route> routes = new ArrayList<>();
    for (Action action : Iterables.limit(ranked, LIKELY)) {
      routes.add(route(branch, actions.encode(branch, action), List.of(action), false));
    }
    Term any = Terms.or(ranked.stream().map(action -> actions.encode(branch, action)).toList());
    routes.add(route(branch, any, ranked, true));
    return ranked.size() == 1 ? routes.subList(1, 2) : routes;
  }

  private Route route(EncodedBranch branch, Term formula, List<Action> implemented, boolean whole) {
    List<Term> cases =
        GoalSplitter.split(Skolemizer.offeringLeast("goal").apply(Terms.not(formula)));
    return new Route(
        branch, column.sequent(branch, formula), new ArrayDeque<>(cases), implemented, whole);
  }

  /** Whether it gets to the end of the route. */
  private boolean follow(
      Route route, int round, long effort, List<Lemma> lemmas, Cancellation limit) {
    while (!route.cases().isEmpty() && prove(route, round, effort, lemmas, limit)) {
      route.cases().remove();
      hasModel = false;
    }
    if (route.cases().isEmpty()) {
      progress.noteImplemented(route.implemented());
    }
    return route.cases().isEmpty();
  }

  /** Makes the attempts of the round on the route's first open case. */
  private boolean prove(
      Route next, int round, long effort, List<Lemma> lemmas, Cancellation limit) {
    List<Hypothesis> known = encode(next.branch(), lemmas);

    Set<Attempt> inOrder = new LinkedHashSet<>(winners);
    inOrder.addAll(Portfolio.attempts(round));
    for (Attempt attempt : inOrder) {
      if (limit.isCancelled() || column.lifetime.isCancelled() || hopeless) {
        return false;
      }
      int seed = ++attempts;
      tried.add(attempt);
      Problem problem;
      synchronized (column) {
        problem =
            column.encoding(
                () ->
                    Problem.of(
                        next.sequent(),
                        next.cases().element(),
                        progress.goal(),
                        known,
                        attempt,
                        seed));
      }
      Budget budget = Budget.of(effort, limit.remaining());
      Answer answer =
          column
              .prover
              .supervisor()
              .solving(budget.time(), () -> ask(problem, attempt, seed, budget));
      if (answer instanceof Answer.Unsatisfiable) {
        winners.remove(attempt);
        winners.addFirst(attempt);
        progress.noteCase(problem.formulas(), attempt.engine() == Attempt.Engine.CVC5);
        return true;
      } else if (answer instanceof Answer.Satisfiable && problem.isComplete() && !next.whole()) {
        return false;
      } else if (answer instanceof Answer.Satisfiable && problem.isComplete()) {
        hasModel = true;
        hopeless = problem.formulas().stream().allMatch(formula -> formula.quantifierDepth() == 0);
        obstacle = Reason.Plain.UNCONFIRMED_MODEL;
      } else if (answer instanceof Answer.Undecided undecided && !hasModel) {
        obstacle =
            undecided.cause() == Answer.Cause.ERROR
                ? new Reason.SolverError(undecided.message())
                : Reason.Plain.TIMEOUT;
      }
    }
    // A model of quantified formulas may only lack a set or a lemma, which later attempts bring.
    hopeless |= hasModel && round > 0 && next.whole();
    return false;
  }

  private List<Hypothesis> encode(EncodedBranch branch, List<Lemma> lemmas) {
    List<Hypothesis> hypotheses = new ArrayList<>();
    synchronized (column) {
      for (Lemma lemma : lemmas) {
        try {
          if (!column.keeps(branch, lemma.goal())) {
            hypotheses.add(
                new Hypothesis(column.encode(branch, lemma.goal(), true), lemma.core(), false));
          }
        } catch (Unencodable e) {
          // A proof can do without a lemma.
        }
      }
    }
    return hypotheses;
  }

  /** Notes the hypotheses that a proof uses. */
  private Answer ask(Problem problem, Attempt attempt, int seed, Budget budget) {
    Map<String, String> options = attempt.engine().options(seed);
    if (attempt.hypotheses() == Attempt.Hypotheses.GROWING) {
      try (Session session = Session.withScopes(options, column.lifetime)) {
        session.add(problem.fixed());
        Optional<List<Hypothesis>> used =
            new HypothesisSelector(session, budget, column.lifetime.within(budget.time()))
                .search(problem.optional(), progress.goal().conjunct(), seed);
        used.ifPresent(progress::use);
        return used.isPresent() ? new Answer.Unsatisfiable(List.of()) : Answer.STOPPED;
      }
    }
    Solver solver =
        attempt.engine() == Attempt.Engine.CVC5 ? column.prover.cvc5() : Solver.z3(column.lifetime);
    Offer offer = column.offer(problem.optional());
    List<Term> asserted = ImmutableList.copyOf(Iterables.concat(problem.fixed(), offer.asserted()));
    Answer answer = solver.check(asserted, offer.assumed(), options, budget);
    if (answer instanceof Answer.Unsatisfiable proof) {
      progress.use(offer.usedBy(proof));
    }
    return answer;
  }

  Reason obstacle() {
    return obstacle;
  }

  boolean isHopeless() {
    return hopeless;
  }

  Set<Attempt> tried() {
    return tried;
  }

  /** The sequent of a case that is still open. */
  Optional<EncodedSequent> openSequent() {
    return open.stream().findFirst().map(routes -> routes.get(routes.size() - 1).sequent());
  }
}

package induct.prove;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import induct.encode.core.Unencodable;
import induct.host.Cancellation;
import induct.logic.Term;
import induct.prove.EncodedColumn.EncodedBranch;
import induct.prove.EncodedSequent.Hypothesis;
import induct.prove.ProofSession.Lemma;
import induct.solver.Answer;
import induct.solver.Budget;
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
import java.util.stream.Stream;

/**
 * Works on the branches of a goal that the first pass left open, case by case and round by round.
 */
final class ProofSearch {

  /** What one call of {@link #advance} has to work with. */
  private record Turn(int round, long effort, List<Lemma> lemmas, Cancellation limit) {}

  private final EncodedColumn column;
  private final PartialProof progress;

  /** For each open branch its routes, of which the whole one is the last. */
  private final Deque<List<Route>> open = new ArrayDeque<>();

  private final Set<Attempt> tried = new LinkedHashSet<>();

  /** What proved the other cases, the latest first. The cases of one obligation are alike. */
  private final Deque<Attempt> winners = new ArrayDeque<>();

  private Reason obstacle = Reason.Plain.TIMEOUT;
  private int rounds;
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
    if (round < rounds) {
      return;
    }
    rounds = round + 1;
    try {
      if (!isSplit) {
        open.addAll(routes());
        isSplit = true;
      }
      while (!open.isEmpty() && prove(open.element(), new Turn(round, effort, lemmas, limit))) {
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
    return routes.stream().mapToInt(route -> route.cases.size()).min().orElse(0);
  }

  private List<List<Route>> routes() {
    List<List<Route>> all = new ArrayList<>();
    synchronized (column) {
      for (EncodedBranch branch : Iterables.filter(column.branches, progress::isOpen)) {
        all.add(Route.of(column, branch, progress));
      }
    }
    return all;
  }

  /** The routes of a branch take turns, an attempt at a time, until one has no case left. */
  private boolean prove(List<Route> routes, Turn turn) {
    List<Hypothesis> known = encode(routes.get(0).branch, turn.lemmas());
    routes.forEach(route -> plan(route, turn));
    do {
      for (Route route : routes) {
        if (isOver(turn)) {
          return false;
        }
        while (!route.cases.isEmpty()
            && !route.attempts.isEmpty()
            && !isOver(turn)
            && attempt(route, known, turn)) {
          plan(route, turn);
        }
        if (route.cases.isEmpty()) {
          progress.noteImplemented(fewest(route, known, turn));
          return true;
        }
      }
    } while (routes.stream().anyMatch(route -> !route.attempts.isEmpty()));
    // A model of quantified formulas may only lack a set or a lemma, which later attempts bring.
    hopeless |= hasModel && turn.round() > 0;
    return false;
  }

  private boolean isOver(Turn turn) {
    return turn.limit().isCancelled() || column.lifetime.isCancelled() || hopeless;
  }

  private void plan(Route route, Turn turn) {
    route.attempts.clear();
    boolean chained = column.premises.step().isEmpty() && !turn.lemmas().isEmpty();
    Stream.concat(winners.stream(), Portfolio.attempts(turn.round(), chained).stream())
        .distinct()
        .forEach(route.attempts::add);
  }

  /**
   * Leaves out each abstract action of a proved route in turn, if what has worked so far proves the
   * rest.
   */
  private List<Action> fewest(Route proved, List<Hypothesis> known, Turn turn) {
    List<Action> needed = proved.implemented;
    for (Action spare :
        Lists.reverse(proved.implemented.size() > 2 ? proved.implemented : List.<Action>of())) {
      List<Action> others = needed.stream().filter(each -> !each.equals(spare)).toList();
      Route narrower;
      synchronized (column) {
        narrower =
            Route.toOneOf(
                column, proved.branch, progress.abstractActions().orElseThrow(), others, false);
      }
      narrower.attempts.addAll(winners);
      while (!narrower.cases.isEmpty() && !narrower.attempts.isEmpty() && !isOver(turn)) {
        if (attempt(narrower, known, turn)) {
          narrower.attempts.clear();
          narrower.attempts.addAll(winners);
        }
      }
      needed = narrower.cases.isEmpty() ? others : needed;
    }
    return needed;
  }

  /**
   * Makes the route's next attempt on its first case, and says whether that has closed the case.
   */
  private boolean attempt(Route route, List<Hypothesis> known, Turn turn) {
    Attempt attempt = route.attempts.remove();
    int seed = ++attempts;
    tried.add(attempt);
    Problem problem;
    synchronized (column) {
      problem =
          column.encoding(
              () ->
                  Problem.of(
                      route.sequent, route.cases.element(), progress.goal(), known, attempt));
    }
    // What proved the last case is the best hope, so it gets the effort of the next round.
    long effort = turn.effort() * (attempt.equals(winners.peek()) ? Portfolio.GROWTH : 1);
    Budget budget = Budget.of(effort, turn.limit().remaining());
    Answer answer =
        column
            .prover
            .supervisor()
            .solving(budget.time(), () -> ask(problem, attempt, seed, budget));
    if (answer instanceof Answer.Unsatisfiable) {
      winners.remove(attempt);
      winners.addFirst(attempt);
      progress.noteCase(problem.certificate(), attempt.engine() == Attempt.Engine.CVC5);
      route.cases.remove();
      hasModel &= !route.whole && !route.cases.isEmpty();
      return true;
    } else if (answer instanceof Answer.Satisfiable && problem.isComplete() && !route.whole) {
      route.attempts.clear();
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
    Solver solver =
        switch (attempt.engine()) {
          case CVC5 -> column.prover.cvc5();
          case Z3_GUIDED -> Solver.guided(column.lifetime, problem::noteRefuted);
          default -> Solver.z3(column.lifetime);
        };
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
    return open.stream().findFirst().map(routes -> routes.get(routes.size() - 1).sequent);
  }
}

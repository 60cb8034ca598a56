package induct.verify;

import induct.encode.core.Unencodable;
import induct.logic.Skolemizer;
import induct.logic.SmtLib;
import induct.logic.Term;
import induct.logic.Term.Operator;
import induct.logic.Terms;
import induct.logic.Traversal;
import induct.solver.Answer;
import induct.solver.Budget;
import induct.solver.Deadline;
import induct.solver.Session;
import induct.spec.Conjunct;
import induct.verify.Sequent.Hypothesis;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Works on an obligation that the first pass left open, case by case and round by round. */
final class Prover {
  private static final int MAX_CASES = 12;

  private static final long CVC5_NANOS_PER_EFFORT = 700;

  /** A conjunct that is proved, from its support, in the state before the step or the one after. */
  record Lemma(Conjunct conjunct, boolean after, List<Conjunct> support) {}

  /** One case of the negated goal of one branch. */
  private record Case(Subject.Way way, Sequent sequent, Term negatedGoal) {}

  private final Run run;
  private final Subject subject;
  private final Cell progress;
  private final List<Case> open = new ArrayList<>();
  private final Set<Attempt> tried = new LinkedHashSet<>();

  /** What proved the other cases, the latest first. The cases of one obligation are alike. */
  private final Deque<Attempt> winners = new ArrayDeque<>();

  private int attempts;
  private boolean hasModel;

  /**
   * @throws Unencodable if the goal has no encoding
   */
  Prover(Run run, Subject subject, Cell progress) {
    this.run = run;
    this.subject = subject;
    this.progress = progress;
    synchronized (subject) {
      for (Subject.Way way : subject.ways()) {
        if (progress.openWays.filter(numbers -> !numbers.contains(way.branch())).isPresent()) {
          continue;
        }
        Sequent sequent = run.encoding(() -> subject.sequent(way, progress.conjunct()));
        for (Term negatedGoal :
            split(Skolemizer.offeringLeast("goal").apply(Terms.not(sequent.goal())))) {
          open.add(new Case(way, sequent, negatedGoal));
        }
      }
    }
  }

  /** Formulas whose disjunction is the formula. */
  private static List<Term> split(Term formula) {
    List<Term> cases = new ArrayList<>(List.of(formula));
    for (int i = 0; i < cases.size(); ) {
      List<Term> conjuncts = new ArrayList<>(Terms.conjuncts(cases.get(i)));
      Optional<Term> disjunction =
          conjuncts.stream()
              .filter(
                  term ->
                      term.is(Operator.OR)
                          && !term.operands().contains(Terms.not(Skolemizer.LEAST))
                          && isWorthSplitting(term)
                          && cases.size() + term.operands().size() <= MAX_CASES + 1)
              .findFirst();
      if (disjunction.isEmpty()) {
        i++;
      } else {
        conjuncts.remove(disjunction.get());
        cases.remove(i);
        cases.addAll(
            i,
            disjunction.get().operands().stream()
                .map(disjunct -> Terms.and(Terms.and(conjuncts), disjunct))
                .toList());
      }
    }
    return cases;
  }

  /** A solver splits plain cases by itself; quantifiers and witnesses get in each other's way. */
  private static boolean isWorthSplitting(Term disjunction) {
    return Skolemizer.withLeast(disjunction, false).quantifierDepth() > 0
        || Traversal.subterms(List.of(disjunction)).size() > 30;
  }

  /** Makes the attempts of one round, and tells whether every case is now proved. */
  boolean advance(int round, long effort, List<Lemma> lemmas, Deadline deadline) {
    while (!open.isEmpty() && prove(open.get(0), round, effort, lemmas, deadline)) {
      open.remove(0);
      hasModel = false;
    }
    return open.isEmpty();
  }

  private boolean prove(Case next, int round, long effort, List<Lemma> lemmas, Deadline deadline) {
    List<Hypothesis> known = encode(next.way(), lemmas);
    Set<Attempt> inOrder = new LinkedHashSet<>(winners);
    inOrder.addAll(Portfolio.attempts(round));
    for (Attempt attempt : inOrder) {
      if (deadline.hasPassed() || run.cancellation.isCancelled() || progress.hopeless) {
        return false;
      }
      int seed = ++attempts;
      tried.add(attempt);
      Problem problem;
      synchronized (subject) {
        problem =
            run.encoding(
                () ->
                    Problem.of(
                        next.sequent(),
                        next.negatedGoal(),
                        progress.conjunct(),
                        known,
                        attempt,
                        seed));
      }

      Answer answer =
          attempt.engine() == Attempt.Engine.CVC5
              ? askCvc5(problem, deadline.cap(Duration.ofNanos(effort * CVC5_NANOS_PER_EFFORT)))
              : askZ3(problem, attempt, seed, Budget.of(effort, deadline.remaining()));
      if (answer instanceof Answer.Unsatisfiable) {
        winners.remove(attempt);
        winners.addFirst(attempt);
        if (run.wantsCertificates()) {
          progress.evidence.addCase(problem.formulas(), attempt.engine() == Attempt.Engine.CVC5);
        }
        subject.noteBasisIn(progress, run);
        return true;
      } else if (answer instanceof Answer.Satisfiable && problem.isComplete()) {
        hasModel = true;
        progress.hopeless =
            problem.formulas().stream().allMatch(formula -> formula.quantifierDepth() == 0);
        progress.obstacle = "the solver found a model, but no counterexample could be confirmed";
      } else if (answer instanceof Answer.Undecided undecided && !hasModel) {
        progress.obstacle =
            undecided.reason().startsWith("solver error") ? undecided.reason() : "timeout";
      }
    }
    // A model of quantified formulas may only lack a set or a lemma, which later attempts bring.
    if (hasModel && round > 0) {
      progress.hopeless = true;
    }
    return false;
  }

  private List<Hypothesis> encode(Subject.Way way, List<Lemma> lemmas) {
    List<Hypothesis> hypotheses = new ArrayList<>();
    synchronized (subject) {
      for (Lemma lemma : lemmas) {
        if (!lemma.after() || !subject.keeps(way, lemma.conjunct())) {
          try {
            Term term =
                run.encoding(
                    () ->
                        lemma.after()
                            ? subject.goal(way, lemma.conjunct())
                            : subject.state().encode(lemma.conjunct().formula()));
            hypotheses.add(new Hypothesis(term, lemma.support(), false));
          } catch (Unencodable e) {
            // A proof can do without a lemma.
          }
        }
      }
    }
    return hypotheses;
  }

  private Answer askZ3(Problem problem, Attempt attempt, int seed, Budget budget) {
    Map<String, String> options = new HashMap<>(attempt.engine().options);
    options.put("random_seed", Integer.toString(seed));
    boolean growing = attempt.hypotheses() == Attempt.Hypotheses.GROWING;
    Switches switches = new Switches(problem.optional(), run.wantsCores() || progress.needsCore);
    return run.solving(
        budget.time(),
        () -> {
          try (Session session =
              growing
                  ? Session.withScopes(options, run.cancellation)
                  : Session.plain(options, run.cancellation)) {
            session.add(problem.fixed());
            if (growing) {
              return grow(session, problem, seed, budget);
            }
            session.add(switches.formulas());
            Answer answer = session.check(budget, switches.all());
            if (answer instanceof Answer.Unsatisfiable) {
              progress.support.addAll(switches.used(session));
            }
            return answer;
          }
        });
  }

  private Answer grow(Session session, Problem problem, int seed, Budget budget) {
    Optional<List<Hypothesis>> used =
        new Growth(session, budget, Deadline.after(budget.time()))
            .search(problem.optional(), progress.conjunct(), seed);
    used.ifPresent(
        hypotheses ->
            hypotheses.forEach(hypothesis -> progress.support.addAll(hypothesis.source())));
    return used.isPresent() ? new Answer.Unsatisfiable() : new Answer.Undecided("timeout");
  }

  private Answer askCvc5(Problem problem, Duration time) {
    try {
      Answer answer =
          run.solving(
              time,
              () ->
                  run.cvc5.check(
                      SmtLib.problem(problem.formulas()), List.of("enum-inst true"), time));
      if (answer instanceof Answer.Unsatisfiable) {
        problem.optional().forEach(hypothesis -> progress.support.addAll(hypothesis.source()));
      }
      return answer;
    } catch (SmtLib.TooLarge e) {
      return new Answer.Undecided("solver error: " + e.getMessage());
    }
  }

  int openCases() {
    return open.size();
  }

  int attempts() {
    return attempts;
  }

  Set<Attempt> tried() {
    return tried;
  }

  /** The sequent of a case that is still open. */
  Optional<Sequent> openSequent() {
    return open.stream().findFirst().map(Case::sequent);
  }
}

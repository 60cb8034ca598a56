package induct.verify;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import induct.encode.Theory;
import induct.encode.core.Strength;
import induct.encode.core.Unencodable;
import induct.logic.Skolemizer;
import induct.logic.Term;
import induct.logic.Terms;
import induct.solver.Answer;
import induct.solver.Budget;
import induct.solver.Session;
import induct.spec.Conjunct;
import induct.spec.Obligation;
import induct.spec.Usage;
import induct.verify.Sequent.Hypothesis;
import induct.verify.Subject.Way;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Takes a column of the matrix through one incremental solver with a small budget. The hypotheses
 * are read once, and nearly every obligation ends here.
 */
final class FirstPass {
  private static final long EFFORT = 200_000;

  private final Run run;
  private final Subject subject;
  private final Session session;
  private final Budget budget;
  private final List<Hypothesis> hypotheses;
  private final Switches switches;
  private final List<Term> shared = new ArrayList<>();

  private FirstPass(Run run, Subject subject, Session session, List<Hypothesis> hypotheses) {
    this.run = run;
    this.subject = subject;
    this.session = session;
    this.budget = Budget.of(EFFORT, run.options.timeout());
    this.hypotheses = hypotheses;
    this.switches = new Switches(hypotheses, run.wantsCores());
  }

  /** Settles what it can of the obligations, and reports what it notices about the column. */
  static void over(Run run, Subject subject, List<Cell> column, WarningCollector remarks) {
    try (Session session = Session.withScopes(Map.of(), run.cancellation)) {
      overClusters(run, subject, session, column);
      new FirstPass(run, subject, session, subject.invariant())
          .go(column.stream().filter(Cell::isOpen).toList(), Optional.of(remarks));
    } catch (Unencodable e) {
      // The axioms of the hypotheses are too many. Later attempts take fewer of both.
    }
  }

  private static void overClusters(Run run, Subject subject, Session session, List<Cell> column) {
    if (!(subject.sample() instanceof Obligation.Consecution)) {
      return;
    }
    List<Conjunct> conjuncts = subject.matrix().invariant();
    Usage.Finder usages = subject.state().usages();
    for (Cluster cluster :
        Cluster.of(
            conjuncts.stream().map(each -> usages.of(each.formula()).variables()).toList())) {
      List<Conjunct> members = cluster.members().stream().map(conjuncts::get).toList();
      List<Cell> cells =
          column.stream()
              .filter(cell -> cell.isOpen() && members.contains(cell.conjunct()))
              .toList();
      if (!cells.isEmpty() && !run.cancellation.isCancelled()) {
        session.push();
        new FirstPass(
                run,
                subject,
                session,
                cluster.hypotheses().stream().map(subject.invariant()::get).toList())
            .go(cells, Optional.empty());
        session.pop();
      }
    }
  }

  /** Remarks are true only of a pass that has all the hypotheses. */
  private void go(List<Cell> column, Optional<WarningCollector> remarks) {
    shared.addAll(subject.assumptions());
    hypotheses.forEach(hypothesis -> shared.add(hypothesis.formula()));
    Theory theory = subject.state().theory(Strength.BASIC);
    List<Term> axioms = run.encoding(() -> theory.axiomsFor(shared));
    shared.addAll(axioms);
    session.add(subject.assumptions());
    session.add(switches.formulas());
    session.add(axioms);
    Optional<Inspector> inspector =
        remarks.map(notes -> new Inspector(run, session, switches, notes));
    inspector.ifPresent(present -> present.inspectState(subject, theory));
    Map<Cell, Set<Integer>> open = new HashMap<>();
    boolean possible = false;
    for (int i = 0; i < subject.ways().size() && !run.cancellation.isCancelled(); i++) {
      Way way = subject.ways().get(i);
      Theory ofWay = theory.copyFor(way.state());
      List<Term> conditions = new ArrayList<>(way.conditions());
      conditions.addAll(run.encoding(() -> ofWay.axiomsFor(way.conditions())));
      session.push();
      session.add(conditions);
      if (inspector.isPresent()) {
        possible = possible || inspector.get().maySucceed();
        inspector.get().inspect(way.state().hazards(), ofWay);
      }
      for (Cell progress : column) {
        long start = System.nanoTime();
        if (progress.isOpen() && !prove(way, ofWay, conditions, progress)) {
          open.computeIfAbsent(progress, key -> new TreeSet<>()).add(way.branch());
        }
        progress.spend(System.nanoTime() - start);
      }
      session.pop();
    }
    if (run.cancellation.isCancelled()) {
      return;
    } else if (!possible) {
      remarks.ifPresent(notes -> notes.noteImpossible(subject.sample()));
    }
    for (Cell progress : column) {
      progress.support.addAll(subject.shaping());
      subject.noteBasisIn(progress, run);
      progress.openWays = Optional.ofNullable(open.get(progress));
      if (progress.openWays.isEmpty()) {
        progress.settleAsProved(run.matrix);
      }
    }
  }

  private boolean prove(Way way, Theory ofWay, List<Term> conditions, Cell progress) {
    boolean kept = subject.keeps(way, progress.conjunct());
    if (kept) {
      progress.support.add(progress.conjunct());
      if (!run.wantsCertificates()) {
        return true;
      }
    } else if (progress.spent().compareTo(run.options.timeout()) >= 0) {
      progress.evidence.setBranch(way.branch(), List.of(), false);
      return false;
    }
    try {
      Term goal = run.encoding(() -> subject.goal(way, progress.conjunct()));
      Optional<Hypothesis> same =
          subject.invariant().stream()
              .filter(hypothesis -> hypothesis.formula().equals(goal))
              .findFirst();
      if (goal.isTrue() || same.isPresent()) {
        same.filter(hypothesis -> !goal.isTrue())
            .ifPresent(hypothesis -> progress.support.addAll(hypothesis.source()));
        progress.evidence.setBranch(way.branch(), List.of(Terms.FALSE), true);
        return true;
      }
      List<Term> query = new ArrayList<>(List.of(Skolemizer.named("goal").apply(Terms.not(goal))));
      query.addAll(run.encoding(() -> ofWay.copy().axiomsFor(List.copyOf(query))));
      boolean proved = kept || refutes(query, progress);
      if (run.wantsCertificates()) {
        List<Term> problem = ImmutableList.copyOf(Iterables.concat(shared, conditions, query));
        progress.evidence.setBranch(way.branch(), problem, proved);
      }
      return proved;
    } catch (Unencodable e) {
      progress.evidence.setBranch(way.branch(), List.of(Terms.bool(!kept)), kept);
      return kept;
    }
  }

  private boolean refutes(List<Term> query, Cell progress) {
    progress.usedSolver = true;
    return run.solving(
        budget.time(),
        () -> {
          session.push();
          session.add(query);
          boolean proved = session.check(budget, switches.all()) instanceof Answer.Unsatisfiable;
          if (proved) {
            progress.support.addAll(switches.used(session));
          }
          session.pop();
          return proved;
        });
  }
}

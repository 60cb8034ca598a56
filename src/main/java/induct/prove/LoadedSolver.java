package induct.prove;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import induct.encode.Theory;
import induct.encode.core.Strength;
import induct.logic.Term;
import induct.prove.EncodedColumn.EncodedBranch;
import induct.prove.EncodedSequent.Hypothesis;
import induct.solver.Answer;
import induct.solver.Budget;
import induct.solver.Session;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An incremental solver that holds the assumptions, some hypotheses and their axioms. Each branch
 * and each query gets a scope of its own on top of those.
 */
final class LoadedSolver {
  private final EncodedColumn column;
  private final Session session;
  private final Offer offer;
  private final List<Term> assumed;
  private final List<Term> shared = new ArrayList<>();
  private Theory theory;

  /**
   * @throws Unencodable if the axioms of the hypotheses are too many
   */
  LoadedSolver(EncodedColumn column, Session session, List<Hypothesis> hypotheses) {
    this.column = column;
    this.session = session;
    this.offer = column.offer(hypotheses);
    this.assumed = offer.assumed();
    this.theory = column.state.theory(Strength.BASIC);
    shared.addAll(column.assumptions);
    hypotheses.forEach(hypothesis -> shared.add(hypothesis.formula()));
    List<Term> axioms = column.encoding(() -> theory.axiomsFor(shared));
    shared.addAll(axioms);
    session.add(column.assumptions);
    session.add(offer.asserted());
    session.track(assumed);
    session.add(axioms);
  }

  /** Runs the queries with the conditions of the branch added. */
  void within(EncodedBranch branch, Runnable queries) {
    Theory outer = theory;
    int size = shared.size();
    session.push();
    try {
      theory = outer.copyFor(branch.state());
      shared.addAll(branch.conditions());
      shared.addAll(column.encoding(() -> theory.axiomsFor(branch.conditions())));
      session.add(shared.subList(size, shared.size()));
      queries.run();
    } finally {
      session.pop();
      shared.subList(size, shared.size()).clear();
      theory = outer;
    }
  }

  /** The formula and the axioms that it needs besides those in the solver. */
  List<Term> query(Term formula) {
    List<Term> query = new ArrayList<>(List.of(formula));
    query.addAll(axiomsFor(query));
    return query;
  }

  /** The axioms that the formulas need besides those in the solver. */
  List<Term> axiomsFor(List<Term> formulas) {
    return column.encoding(() -> theory.copy().axiomsFor(formulas));
  }

  /** All that the solver sees when it checks the query. */
  List<Term> problem(List<Term> query) {
    return ImmutableList.copyOf(Iterables.concat(shared, query));
  }

  /**
   * What contradicts a query.
   *
   * @param needed those of the optional formulas that it takes
   */
  record Refutation(List<Hypothesis> used, List<Term> needed) {}

  /** The hypotheses that contradict the query, if the solver finds that they do. */
  Optional<List<Hypothesis>> refute(List<Term> query, Budget budget) {
    return refute(query, List.of(), budget).map(Refutation::used);
  }

  /** The same, with formulas beside the query of which the proof may need only some. */
  Optional<Refutation> refute(List<Term> query, List<Term> optional, Budget budget) {
    List<Term> all = Stream.concat(assumed.stream(), optional.stream()).toList();
    Answer answer =
        column
            .prover
            .supervisor()
            .solving(
                budget.time(),
                () -> {
                  session.push();
                  try {
                    session.add(query);
                    return session.check(budget, all);
                  } finally {
                    session.pop();
                  }
                });
    return answer instanceof Answer.Unsatisfiable proof
        ? Optional.of(
            new Refutation(
                offer.usedBy(proof), optional.stream().filter(proof.core()::contains).toList()))
        : Optional.empty();
  }

  /** Whether Z3 may instantiate quantifiers from models, and not only by their triggers. */
  void useModels(boolean wanted) {
    session.configure(Map.of("mbqi", Boolean.toString(wanted)));
  }
}

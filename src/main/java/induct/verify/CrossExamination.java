package induct.verify;

import induct.encode.core.Device;
import induct.host.Cancellation;
import induct.refute.Counterexample;
import induct.spec.Conjunct;
import induct.spec.Expr;
import induct.spec.Goal;
import induct.spec.Op;
import induct.spec.Sequent;
import induct.spec.Span;
import induct.verify.Workers.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Sets the two encoders against each other: the search of small instances looks for a
 * counterexample to what the prover has proved. It challenges each proof whose encoding uses a
 * {@link Device}, and on request every proof. A cached proof was challenged before it was stored.
 * Beside a counterexample, the proofs decide no verdict and get only a short time.
 */
final class CrossExamination {
  private CrossExamination() {}

  /**
   * @throws Disagreement if the evaluator confirms a counterexample to a proof
   */
  static void of(Run run, List<Column> columns) {
    Cancellation limit = run.options.recheck() ? run.cancellation : run.aftermath.limitOfStage();
    List<Task> tasks = new ArrayList<>();
    for (Column column : columns) {
      List<Cell> proofs =
          column.cells.stream()
              .filter(cell -> cell.proof().isPresent())
              .filter(cell -> run.options.recheck() || !cell.devices().isEmpty())
              .toList();
      if (!proofs.isEmpty()) {
        tasks.add(new Task(() -> examine(run, proofs, limit), reason -> {}));
      }
    }
    run.workers.runAll(tasks);
  }

  /** The proofs of one column share their step, so one search covers them all. */
  private static void examine(Run run, List<Cell> proofs, Cancellation limit) {
    Optional<Counterexample> found = challenge(run, proofs, limit);
    if (found.isEmpty()) {
      if (!limit.isCancelled()) {
        proofs.forEach(Cell::noteChallenged);
      }
      return;
    }
    if (proofs.size() > 1) {
      proofs.forEach(proof -> examine(run, List.of(proof), run.cancellation));
    }
    throw new Disagreement(
        run.matrix.claim().module() + " " + together(proofs).name(),
        proofs.get(0).devices(),
        found.get());
  }

  private static Optional<Counterexample> challenge(
      Run run, List<Cell> proofs, Cancellation limit) {
    Sequent all = together(proofs);
    Cancellation deadline = limit.within(run.options.timeout());
    return run.solving(
        deadline.remaining(),
        () ->
            run.refuter
                .challenge(all, deadline)
                .or(
                    () ->
                        run.options.recheck()
                            ? run.refuter.search(all).advance(0, deadline)
                            : Optional.empty()));
  }

  private static Sequent together(List<Cell> proofs) {
    List<Conjunct> conjuncts = proofs.stream().map(Cell::conjunct).toList();
    Span span = conjuncts.get(0).span();
    String name = conjuncts.stream().map(Conjunct::name).collect(Collectors.joining(", "));
    Expr formula =
        new Expr.Builtin(Op.AND, proofs.stream().map(CrossExamination::proved).toList(), span);
    return new Sequent(
        proofs.get(0).sequent.premises(), new Goal(new Conjunct(name, name, formula, span), false));
  }

  /** The goal, from as much of what is given as its proof uses. */
  private static Expr proved(Cell cell) {
    Goal goal = cell.sequent.goal();
    List<Conjunct> support = cell.proof().orElseThrow().support();
    List<Goal> used =
        goal.given().stream().filter(each -> support.contains(each.conjunct())).toList();
    return new Goal(goal.conjunct(), goal.primed(), used, goal.allowed()).implication();
  }
}

package induct.solver;

import induct.host.Cancellation;
import induct.logic.Term;
import induct.logic.ground.Allowance;
import induct.logic.ground.GroundProblem;
import induct.logic.ground.GroundProblem.Instance;
import induct.logic.ground.InstanceChooser;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/**
 * Gives Z3 no quantifiers, and answers each model that it finds with instances that the model
 * breaks, until it finds no model. Z3 and the choice of instances draw on one allowance.
 */
record GuidedSolver(Cancellation lifetime, Consumer<List<Term>> onProof) implements Solver {
  /**
   * Z3's units on ground problems and the steps of choosing instances are both this much cheaper.
   */
  private static final int STEPS_PER_EFFORT = 3;

  @Override
  public Answer check(
      List<Term> formulas, List<Term> assumed, Map<String, String> options, Budget budget) {
    GroundProblem problem = new GroundProblem();
    try (Session session = Session.plain(options, lifetime)) {
      session.add(formulas.stream().map(problem::add).toList());
      Map<Term, Term> originals = new LinkedHashMap<>();
      assumed.forEach(formula -> originals.putIfAbsent(problem.add(formula), formula));
      session.add(problem.definitions());
      Answer answer = refine(problem, session, List.copyOf(originals.keySet()), budget);
      if (answer instanceof Answer.Unsatisfiable proof) {
        onProof.accept(problem.formulas());
        return new Answer.Unsatisfiable(proof.core().stream().map(originals::get).toList());
      }
      return answer;
    } catch (CancellationException closed) {
      return Answer.STOPPED;
    }
  }

  private Answer refine(GroundProblem problem, Session session, List<Term> assumed, Budget budget) {
    Cancellation deadline = lifetime.within(budget.time());
    Allowance allowance = new Allowance(STEPS_PER_EFFORT * budget.effort(), deadline);
    while (true) {
      long before = session.effortSpent();
      long effort = Math.min(budget.effort(), allowance.left());
      Answer answer = session.check(new Budget(effort, deadline.remaining()), assumed);
      if (!(answer instanceof Answer.Satisfiable)) {
        return answer;
      }
      allowance.spend(session.effortSpent() - before);
      List<Instance> instances =
          InstanceChooser.against(session.interpretation(), problem, allowance);
      if (allowance.isSpent()) {
        return Answer.STOPPED;
      } else if (instances.isEmpty()) {
        return new Answer.Undecided(Answer.Cause.INCOMPLETE, "");
      }
      session.add(instances.stream().map(problem::add).toList());
    }
  }
}

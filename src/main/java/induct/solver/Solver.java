package induct.solver;

import induct.host.Cancellation;
import induct.logic.Term;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Decides one problem at a time, and remembers nothing of it. Any thread may call it. */
public interface Solver {
  /**
   * Checks the formulas and the assumed ones together. A failure of the solver is an answer too.
   *
   * @param assumed those that the core is to choose from; a solver without cores names them all
   * @param options in the solver's own words
   */
  Answer check(List<Term> formulas, List<Term> assumed, Map<String, String> options, Budget budget);

  /** Z3, in this process. For a series of related problems, use a {@link Session}. */
  static Solver z3(Cancellation cancellation) {
    return (formulas, assumed, options, budget) -> {
      try (Session session = Session.plain(options, cancellation)) {
        session.add(formulas);
        return session.check(budget, assumed);
      }
    };
  }

  /**
   * Z3 without quantifiers, and instances that its models call for. It never says that a problem is
   * satisfiable.
   *
   * @param onProof gets the formulas of a proof, among them its instances
   */
  static Solver guided(Cancellation cancellation, Consumer<List<Term>> onProof) {
    return new GuidedSolver(cancellation, onProof);
  }
}

package induct.solver;

import induct.host.Cancellation;
import induct.logic.Term;
import java.util.List;
import java.util.Map;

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
}

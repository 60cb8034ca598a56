package induct.encode.core;

import com.google.common.base.Suppliers;
import induct.host.Cancellation;
import induct.logic.Term;
import induct.logic.Terms;
import induct.logic.Traversal;
import induct.solver.Answer;
import induct.solver.Budget;
import induct.solver.Session;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Asks a solver whether the path condition implies a guard that it does not literally contain, as
 * when a member of a quorum is an acceptor. A guard that is settled leaves no trace in the formula.
 * The solver is freed by the cancellation.
 */
public final class Entailments {
  private static final long EFFORT = 20_000;
  private static final Duration TIME = Duration.ofSeconds(1);
  private static final Map<String, String> FEW_INSTANCES =
      Map.of("mbqi", "false", "qi.eager_threshold", "4.0", "qi.lazy_threshold", "4.0");

  /** Past this many questions without an answer, the guards are left to the main proof. */
  private static final int MAX_FAILURES = 150;

  private final Supplier<Session> solver;
  private final Set<List<Term>> answered = new LinkedHashSet<>();
  private int failures;

  public Entailments(Cancellation cancellation) {
    this.solver = Suppliers.memoize(() -> Session.withScopes(FEW_INSTANCES, cancellation));
  }

  /**
   * Some of the hypotheses and of the guards on the path that together imply the guard, if such are
   * found. The hypotheses must be closed. Free variables of the others stand for the same value in
   * all of them, so they become constants.
   */
  Optional<List<Term>> reasonsFor(
      Term guard, List<Term> hypotheses, List<Term> path, Cancellation deadline) {
    if (failures >= MAX_FAILURES || deadline.isCancelled()) {
      return Optional.empty();
    }
    List<Term> facts = Stream.concat(hypotheses.stream(), path.stream()).toList();
    List<Term> closed = withNegated(guard, facts);
    List<Term> assumed = closed.subList(1, closed.size());
    Session session = solver.get();
    session.track(hypotheses);
    session.push();
    Answer answer;
    try {
      session.add(closed.subList(0, 1));
      answer = session.check(new Budget(EFFORT, deadline.cap(TIME)), assumed);
    } finally {
      session.pop();
    }
    if (!(answer instanceof Answer.Unsatisfiable proof)) {
      failures++;
      return Optional.empty();
    }
    List<Term> reasons =
        proof.core().stream().map(used -> facts.get(assumed.indexOf(used))).toList();
    answered.add(withNegated(guard, reasons));
    return Optional.of(reasons);
  }

  /**
   * The side conditions of the encoding so far: problems that the solver called unsatisfiable, and
   * whose answers are built into the formulas.
   */
  public List<List<Term>> sideConditions() {
    return List.copyOf(answered);
  }

  /** The negated guard and then the facts, with a constant for each free variable. */
  private static List<Term> withNegated(Term guard, List<Term> facts) {
    List<Term> formulas = Stream.concat(Stream.of(Terms.not(guard)), facts.stream()).toList();
    List<Term.Var> variables =
        formulas.stream().flatMap(formula -> formula.free().stream()).distinct().toList();
    List<Term> constants =
        IntStream.range(0, variables.size())
            .mapToObj(i -> Terms.constant("variable." + i, variables.get(i).sort()))
            .toList();
    return formulas.stream()
        .map(
            formula ->
                formula.isGround() ? formula : Traversal.substitute(formula, variables, constants))
        .toList();
  }
}

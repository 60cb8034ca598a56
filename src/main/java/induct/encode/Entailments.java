package induct.encode;

import induct.logic.Sort;
import induct.logic.Term;
import induct.logic.Terms;
import induct.logic.Traversal;
import induct.solver.Answer;
import induct.solver.Budget;
import induct.solver.Cancellation;
import induct.solver.Session;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Asks a solver whether the facts in force imply a guard that they do not literally contain, as
 * when a member of a quorum is an acceptor. A guard that is settled leaves no trace in the formula.
 */
public final class Entailments implements AutoCloseable {
  private static final Budget BUDGET = new Budget(20_000, Duration.ofSeconds(1));

  /** Past this many questions without an answer, the guards are left to the main proof. */
  private static final int MAX_FAILURES = 150;

  private final Cancellation cancellation;
  private final Map<Term, Term> hypothesisSwitches = new HashMap<>();
  private @Nullable Session session;
  private int failures;

  public Entailments(Cancellation cancellation) {
    this.cancellation = cancellation;
  }

  /** Facts that imply the guard, if some are found. */
  Optional<List<Term>> reasonsFor(Term guard, List<Term> hypotheses, List<Term> path) {
    if (failures >= MAX_FAILURES) {
      return Optional.empty();
    } else if (session == null) {
      session =
          new Session(
              Map.of("mbqi", "false", "qi.eager_threshold", "4.0", "qi.lazy_threshold", "4.0"),
              cancellation);
    }
    Session solver = session;
    Map<Term, Term> factBySwitch = new LinkedHashMap<>();
    for (Term hypothesis : hypotheses) {
      Term on =
          hypothesisSwitches.computeIfAbsent(
              hypothesis,
              key -> {
                Term created = Terms.constant("hypothesis." + hypothesisSwitches.size(), Sort.BOOL);
                solver.add(Terms.implies(created, key));
                return created;
              });
      factBySwitch.put(on, hypothesis);
    }
    List<Term> question = new ArrayList<>(List.of(Terms.not(guard)));
    for (Term fact : path) {
      Term on = Terms.constant("guard." + question.size(), Sort.BOOL);
      factBySwitch.put(on, fact);
      question.add(Terms.implies(on, fact));
    }
    List<Term> switches = List.copyOf(factBySwitch.keySet());
    solver.push();
    solver.add(withConstants(question));
    Optional<List<Term>> reasons =
        solver.check(BUDGET, switches) instanceof Answer.Unsatisfiable
            ? Optional.of(solver.core(switches).stream().map(factBySwitch::get).toList())
            : Optional.empty();
    solver.pop();
    failures += reasons.isEmpty() ? 1 : 0;
    return reasons;
  }

  private static List<Term> withConstants(List<Term> formulas) {
    List<Term.Var> variables =
        formulas.stream().flatMap(formula -> formula.free().stream()).distinct().toList();
    List<Term> constants =
        IntStream.range(0, variables.size())
            .mapToObj(i -> Terms.constant("variable." + i, variables.get(i).sort()))
            .toList();
    return formulas.stream()
        .map(formula -> Traversal.substitute(formula, variables, constants))
        .toList();
  }

  /** Frees the solver. A later question opens a new one. */
  @Override
  public void close() {
    if (session != null) {
      session.close();
      session = null;
      hypothesisSwitches.clear();
    }
  }
}

package induct.encode.core;

import induct.logic.Sort;
import induct.logic.Term;
import induct.logic.Terms;
import induct.logic.Traversal;
import induct.solver.Answer;
import induct.solver.Budget;
import induct.solver.Cancellation;
import induct.solver.Deadline;
import induct.solver.Session;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Asks a solver whether the facts in force imply a guard that they do not literally contain, as
 * when a member of a quorum is an acceptor. A guard that is settled leaves no trace in the formula.
 */
public final class Entailments implements AutoCloseable {
  private static final long EFFORT = 20_000;
  private static final Duration TIME = Duration.ofSeconds(1);

  /** Past this many questions without an answer, the guards are left to the main proof. */
  private static final int MAX_FAILURES = 150;

  private final Cancellation cancellation;
  private final Map<Term, Term> hypothesisSwitches = new HashMap<>();
  private final Set<List<Term>> answered = new LinkedHashSet<>();
  private @Nullable Session session;
  private int failures;

  public Entailments(Cancellation cancellation) {
    this.cancellation = cancellation;
  }

  /** Facts that imply the guard, if some are found. */
  Optional<List<Term>> reasonsFor(
      Term guard, List<Term> hypotheses, List<Term> path, Deadline deadline) {
    if (failures >= MAX_FAILURES || deadline.hasPassed()) {
      return Optional.empty();
    } else if (session == null) {
      session =
          Session.withScopes(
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
        solver.check(new Budget(EFFORT, deadline.cap(TIME)), switches)
                instanceof Answer.Unsatisfiable
            ? Optional.of(solver.core(switches).stream().map(factBySwitch::get).toList())
            : Optional.empty();
    solver.pop();
    failures += reasons.isEmpty() ? 1 : 0;
    reasons.ifPresent(
        facts ->
            answered.add(
                withConstants(
                    Stream.concat(Stream.of(Terms.not(guard)), facts.stream()).toList())));
    return reasons;
  }

  /**
   * The side conditions of the encoding so far: problems that the solver called unsatisfiable, and
   * whose answers are built into the formulas.
   */
  public List<List<Term>> sideConditions() {
    return List.copyOf(answered);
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

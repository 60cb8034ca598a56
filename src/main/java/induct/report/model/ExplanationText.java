package induct.report.model;

import induct.eval.Value;
import induct.explain.Explanation;
import induct.refute.Trace;
import induct.report.Checked;
import induct.spec.Claim;
import induct.spec.Conjunct;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The sentences for what {@code --explain} found. */
public final class ExplanationText {
  public static final String NOT_REACHED = "No reachable violation was found";
  static final String STRENGTHEN =
      "The invariant probably needs strengthening: add a conjunct that rules out the"
          + " counterexample's earlier state.";

  private ExplanationText() {}

  /** The behaviour that violates the invariant, if the search from the initial states found one. */
  public static Optional<Trace> trace(Checked checked) {
    return search(checked, Explanation.Violated.class).map(Explanation.Violated::trace);
  }

  /** What that search covered, if it ran and found no violation. */
  public static Optional<Explanation.NotReached> notReached(Checked checked) {
    return search(checked, Explanation.NotReached.class);
  }

  private static <T> Optional<T> search(Checked checked, Class<T> outcome) {
    return checked
        .explanation()
        .flatMap(Explanation::reachability)
        .filter(outcome::isInstance)
        .map(outcome::cast);
  }

  /** The outcome of the search from the initial states, in one sentence. */
  public static Optional<String> reachability(Checked checked) {
    return trace(checked)
        .map(trace -> violation(checked, trace))
        .or(() -> notReached(checked).map(search -> NOT_REACHED));
  }

  public static String violation(Checked checked, Trace trace) {
    int steps = trace.steps().size();
    return (checked.matrix().conjuncts().contains(trace.violated()) ? "The invariant" : "The claim")
        + " is false: "
        + trace.violated().name()
        + " fails "
        + (steps == 0 ? "in an initial state" : "after " + Wording.count(steps, "step"));
  }

  /**
   * Advice after a search that found no violation. It suggests strengthening only if some instance
   * was searched.
   */
  public static String advice(Checked checked, Explanation.NotReached search) {
    if (Failure.all(checked).stream()
        .allMatch(failure -> failure.configurationAdvice().isPresent())) {
      return "Only constants that fit the configuration were searched. Add the missing assumptions first.";
    }
    return search.searched().isEmpty()
        ? "No instance could be searched, so the invariant may be false or merely too weak."
        : STRENGTHEN;
  }

  public static String coverage(Explanation.Coverage coverage) {
    String instance = coverage.instance().isEmpty() ? "" : coverage.instance() + ": ";
    if (coverage.exhaustive()) {
      return instance
          + "every reachable state"
          + (coverage.states() > 0 ? " (" + coverage.states() + ")" : "");
    }
    return instance
        + "every behaviour of up to "
        + Wording.count(coverage.steps(), "step")
        + (coverage.states() > 0 ? " (" + Wording.count(coverage.states(), "state") + ")" : "");
  }

  /** What is established, for a claim that is not proved as a whole. */
  public static String established(Checked checked) {
    List<Conjunct> established = checked.established();
    if (established.isEmpty()) {
      return "no conjunct yet";
    }
    String all = Wording.count(checked.conjuncts().size(), "conjunct");
    return Wording.conjuncts(checked, established) + " (" + established.size() + " of " + all + ")";
  }

  public static Optional<String> unneeded(Checked checked, Explanation explanation) {
    if (explanation.unneeded().isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        Wording.conjuncts(checked, explanation.goal())
            + " can be proved without "
            + Wording.conjuncts(checked, explanation.unneeded()));
  }

  /**
   * One state of a trace.
   *
   * @param action the step that leads to it
   * @param assignments what the step changes, such as {@code pc[2]' = "cs"}
   */
  public record TraceRow(String action, List<String> assignments) {}

  /** The initial state in full, then the changes. */
  public static List<TraceRow> steps(Claim claim, Trace trace, int width) {
    List<TraceRow> steps = new ArrayList<>();
    List<StateRow> initial =
        new StateRows(width, width, Optional.empty()).of(trace.initial(), Map.of());
    steps.add(
        new TraceRow(
            claim.init().name(),
            initial.stream().map(row -> row.name() + " = " + row.before()).toList()));
    Map<String, Value> state = trace.initial();
    for (Trace.Step step : trace.steps()) {
      List<String> changes = new ArrayList<>();
      for (StateRow row : new StateRows(0, width, Optional.empty()).of(state, step.state())) {
        row.after().ifPresent(after -> changes.add(row.name() + "' = " + after));
      }
      steps.add(new TraceRow(Wording.step(step.action(), step.parameters()), changes));
      state = step.state();
    }
    return steps;
  }
}

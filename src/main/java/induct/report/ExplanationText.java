package induct.report;

import induct.eval.Value;
import induct.explain.Explanation;
import induct.refute.Trace;
import induct.spec.Claim;
import induct.spec.Conjunct;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The sentences for what {@code --explain} found. */
final class ExplanationText {
  static final String NOT_REACHED = "No reachable violation was found";
  static final String STRENGTHEN =
      "The invariant probably needs strengthening: add a conjunct that rules out the"
          + " counterexample's earlier state.";

  private ExplanationText() {}

  static Optional<Trace> trace(Checked checked) {
    return checked
        .explanation()
        .flatMap(Explanation::reachability)
        .flatMap(
            found ->
                found instanceof Explanation.Violated violated
                    ? Optional.of(violated.trace())
                    : Optional.empty());
  }

  /** The outcome of the search from the initial states, in one sentence. */
  static Optional<String> reachability(Checked checked) {
    return checked
        .explanation()
        .flatMap(Explanation::reachability)
        .map(
            found ->
                found instanceof Explanation.Violated violated
                    ? violation(violated.trace())
                    : NOT_REACHED);
  }

  static String violation(Trace trace) {
    int steps = trace.steps().size();
    return "The invariant is false: "
        + trace.violated().name()
        + " fails "
        + (steps == 0 ? "in an initial state" : "after " + Wording.count(steps, "step"));
  }

  /** What to make of a search that found nothing. One that covered nothing tells nothing. */
  static String advice(Explanation.NotReached search) {
    return search.searched().isEmpty()
        ? "No instance could be searched, so the invariant may be false or merely too weak."
        : STRENGTHEN;
  }

  static String coverage(Explanation.Coverage coverage) {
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
  static String established(Checked checked) {
    List<Conjunct> established = checked.established();
    if (established.isEmpty()) {
      return "no conjunct yet";
    }
    return Wording.conjuncts(checked, established)
        + " ("
        + established.size()
        + " of "
        + Wording.count(checked.conjuncts().size(), "conjunct")
        + ")";
  }

  static Optional<String> unneeded(Checked checked, Explanation explanation) {
    if (explanation.unneeded().isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        Wording.conjuncts(checked, explanation.goal())
            + " can be proved without "
            + Wording.conjuncts(checked, explanation.unneeded()));
  }

  /** One state of a trace: the action that leads to it, and what it changes. */
  record Step(String action, List<Assignment> assignments) {}

  /** The value of a variable or of a part of one. */
  record Assignment(String name, String value) {}

  /** The initial state in full, then the changes. */
  static List<Step> steps(Claim claim, Trace trace, int width) {
    List<Step> steps = new ArrayList<>();
    List<Assignment> initial = new ArrayList<>();
    for (StateRow row :
        new StateRows(width, width, Optional.empty()).of(trace.initial(), Map.of())) {
      initial.add(new Assignment(row.name(), row.before()));
    }
    steps.add(new Step(claim.init().name(), initial));
    Map<String, Value> state = trace.initial();
    for (Trace.Step step : trace.steps()) {
      List<Assignment> changes = new ArrayList<>();
      for (StateRow row : new StateRows(0, width, Optional.empty()).of(state, step.state())) {
        row.after().ifPresent(after -> changes.add(new Assignment(row.name() + "'", after)));
      }
      steps.add(new Step(Wording.step(step.action(), step.parameters()), changes));
      state = step.state();
    }
    return steps;
  }
}

package induct.report.json;

import induct.explain.Explanation;
import induct.refute.Trace;
import induct.report.Checked;
import induct.report.model.ExplanationText;
import induct.report.model.Wording;
import induct.spec.Claim;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What {@code --explain} found about a claim. Diagnoses are in {@link ObligationJson}. */
record ExplanationJson(
    Optional<Boolean> reachable,
    Optional<TraceJson> trace,
    Optional<List<Explanation.Coverage>> searched,
    List<String> established,
    Map<String, List<String>> support,
    List<String> goal,
    List<String> unneeded) {

  record TraceJson(
      String violated,
      Map<String, String> constants,
      Map<String, String> falseFor,
      List<StepJson> steps) {
    static TraceJson of(Claim claim, Trace trace) {
      List<StepJson> steps = new ArrayList<>();
      steps.add(new StepJson(claim.init().name(), Map.of(), Wording.texts(trace.initial())));
      for (Trace.Step step : trace.steps()) {
        steps.add(
            new StepJson(
                step.action().name(),
                Wording.texts(step.parameters()),
                Wording.texts(step.state())));
      }
      return new TraceJson(
          trace.violated().name(),
          Wording.texts(trace.constants()),
          Wording.texts(trace.falseFor()),
          steps);
    }
  }

  record StepJson(String action, Map<String, String> parameters, Map<String, String> state) {}

  static ExplanationJson of(Checked checked, Explanation explanation) {
    Map<String, List<String>> support = new LinkedHashMap<>();
    explanation
        .support()
        .forEach((user, used) -> support.put(user.name(), Wording.conjunctNames(used)));
    return new ExplanationJson(
        explanation.reachability().map(Explanation.Violated.class::isInstance),
        ExplanationText.trace(checked).map(trace -> TraceJson.of(checked.claim(), trace)),
        ExplanationText.notReached(checked).map(Explanation.NotReached::searched),
        Wording.conjunctNames(explanation.established()),
        support,
        Wording.conjunctNames(explanation.goal()),
        Wording.conjunctNames(explanation.unneeded()));
  }
}

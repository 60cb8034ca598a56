package induct.report;

import com.google.gson.stream.JsonWriter;
import induct.eval.Value;
import induct.explain.Explanation;
import induct.refute.Trace;
import induct.spec.Claim;
import induct.spec.Conjunct;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** The {@code explanation} of a JSON report. Diagnoses stand with their obligations. */
final class JsonExplanation {
  private JsonExplanation() {}

  static void write(JsonWriter out, Claim claim, Explanation explanation) throws IOException {
    out.name("explanation").beginObject();
    Explanation.Reachability reachability = explanation.reachability().orElse(null);
    if (reachability instanceof Explanation.Violated violated) {
      out.name("reachable").value(true);
      trace(out, claim, violated.trace());
    } else if (reachability instanceof Explanation.NotReached search) {
      out.name("reachable").value(false);
      searched(out, search.searched());
    }
    Json.conjuncts(out, "established", explanation.established());
    out.name("support").beginObject();
    for (Map.Entry<Conjunct, List<Conjunct>> entry : explanation.support().entrySet()) {
      Json.conjuncts(out, entry.getKey().name(), entry.getValue());
    }
    out.endObject();
    Json.conjuncts(out, "goal", explanation.goal());
    Json.conjuncts(out, "unneeded", explanation.unneeded());
    out.endObject();
  }

  private static void searched(JsonWriter out, List<Explanation.Coverage> searched)
      throws IOException {
    out.name("searched").beginArray();
    for (Explanation.Coverage coverage : searched) {
      out.beginObject().name("instance").value(coverage.instance());
      out.name("steps").value(coverage.steps()).name("states").value(coverage.states());
      out.name("exhaustive").value(coverage.exhaustive()).endObject();
    }
    out.endArray();
  }

  private static void trace(JsonWriter out, Claim claim, Trace trace) throws IOException {
    out.name("trace").beginObject().name("violated").value(trace.violated().name());
    Json.values(out, "constants", trace.constants());
    Json.values(out, "falseFor", trace.falseFor());
    out.name("steps").beginArray();
    step(out, claim.init().name(), Map.of(), trace.initial());
    for (Trace.Step step : trace.steps()) {
      step(out, step.action().name(), step.parameters(), step.state());
    }
    out.endArray().endObject();
  }

  private static void step(
      JsonWriter out, String action, Map<String, Value> parameters, Map<String, Value> state)
      throws IOException {
    out.beginObject().name("action").value(action);
    Json.values(out, "parameters", parameters);
    Json.values(out, "state", state);
    out.endObject();
  }
}

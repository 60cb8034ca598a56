package induct.report;

import com.google.gson.stream.JsonWriter;
import induct.eval.Value;
import induct.explain.Explanation.Diagnosis;
import induct.refute.Counterexample;
import induct.spec.Named;
import induct.spec.Obligation;
import induct.spec.Span;
import induct.verify.Outcome;
import induct.verify.Result;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The {@code obligations} of a JSON report. */
final class JsonObligations {
  private JsonObligations() {}

  static void write(JsonWriter out, Checked checked) throws IOException {
    Grid grid = new Grid(checked);
    List<Obligation> obligations = checked.matrix().obligations();
    out.name("total").value(obligations.size());
    out.name("obligations").beginArray();
    for (int index = 0; index < obligations.size(); index++) {
      Optional<Result> result = grid.cell(obligations.get(index)).result();
      if (result.isPresent()) {
        obligation(out, checked, index, result.get());
      }
    }
    out.endArray();
  }

  private static void obligation(JsonWriter out, Checked checked, int index, Result result)
      throws IOException {
    Obligation obligation = result.obligation();
    ObligationText text = new ObligationText(checked.claim(), obligation);
    Optional<Failure> failure = Failure.of(checked, result);
    boolean undefined = failure.isPresent() && failure.get().undefined();
    out.beginObject().name("kind").value(undefined ? "definedness" : Wording.word(text.kind()));
    out.name("action").value(text.premise().map(Named::name).orElse(null));
    out.name("conjunct").value(obligation.conjunct().name());
    Span place = failure.isPresent() ? failure.get().place() : obligation.conjunct().span();
    out.name("location").value(Wording.place(place));
    out.name("status").value(Wording.word(Status.of(result.outcome())));
    Json.seconds(out, "seconds", result.time());
    out.name("index").value(index);
    if (result.outcome() instanceof Outcome.Proved proof) {
      proof(out, proof, checked.explanation().isPresent());
    } else {
      out.name("sequent").value(text.sequent());
    }
    if (result.outcome() instanceof Outcome.Unknown unknown) {
      out.name("message").value("whether " + text.statement());
      out.name("reason").value(unknown.reason());
      Json.strings(out, "details", unknown.details());
    }
    if (failure.isPresent()) {
      failure(out, failure.get());
    }
    out.endObject();
  }

  private static void proof(JsonWriter out, Outcome.Proved proof, boolean withSupport)
      throws IOException {
    out.name("method").value(Wording.word(proof.method()));
    if (proof.recheck() != Outcome.Recheck.NOT_ASKED) {
      out.name("recheck").value(Wording.word(proof.recheck()));
    }
    if (withSupport) {
      Json.conjuncts(out, "support", proof.support());
    }
  }

  private static void failure(JsonWriter out, Failure failure) throws IOException {
    Counterexample counterexample = failure.counterexample();
    out.name("message").value(failure.title());
    if (failure.undefined()) {
      out.name("within").value(Wording.word(failure.text().kind()));
    }
    out.name("counterexample").beginObject();
    Json.values(out, "constants", counterexample.constants());
    Json.values(out, "parameters", counterexample.parameters());
    Json.values(out, "before", counterexample.before());
    Json.values(out, "after", counterexample.after());
    Json.values(out, "falseFor", counterexample.falseFor());
    out.name("unspecified").beginArray();
    for (Counterexample.Unspecified unspecified : counterexample.unspecified()) {
      out.beginObject().name("expression").value(unspecified.span().text());
      out.name("location").value(Wording.place(unspecified.span()));
      out.name("reason").value(unspecified.reason());
      out.name("value").value(unspecified.value().toString()).endObject();
    }
    out.endArray().endObject();
    Json.strings(out, "missingAssumptions", counterexample.missingAssumptions());
    if (failure.diagnosis().isPresent()) {
      diagnosis(out, failure.diagnosis().get());
    }
  }

  private static void diagnosis(JsonWriter out, Diagnosis diagnosis) throws IOException {
    out.name("diagnosis").beginObject();
    Json.strings(out, "facts", diagnosis.facts());
    out.name("lemma").value(diagnosis.lemma());
    out.name("relevant").beginObject();
    for (Map.Entry<String, List<Value>> entry : diagnosis.relevant().entrySet()) {
      Json.strings(out, entry.getKey(), entry.getValue().stream().map(Value::toString).toList());
    }
    out.endObject().endObject();
  }
}

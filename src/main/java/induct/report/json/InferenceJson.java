package induct.report.json;

import induct.infer.Inference;
import induct.report.Checked;
import induct.report.model.InferenceText;
import induct.report.model.Status;
import induct.report.model.Wording;
import induct.verify.Verdict;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The JSON report of {@code induct infer}. */
public record InferenceJson(
    int format,
    String module,
    Verdict verdict,
    Optional<String> inductiveInvariant,
    Map<String, String> types,
    List<String> untyped,
    List<String> assumptions,
    List<LemmaJson> lemmas,
    Optional<ExplanationJson.TraceJson> trace,
    Optional<List<String>> missingAssumptions,
    Optional<List<ObligationJson>> stuck,
    BigDecimal seconds) {
  record LemmaJson(String name, String formula, List<UseJson> neededBy) {}

  record UseJson(String conjunct, String action) {}

  public static InferenceJson of(Inference inference, Duration time) {
    Checked attempt = InferenceText.attempt(inference, time);
    List<LemmaJson> lemmas = new ArrayList<>();
    for (Inference.Lemma lemma : inference.lemmas()) {
      lemmas.add(
          new LemmaJson(
              lemma.name(),
              lemma.formula(),
              lemma.neededBy().stream()
                  .map(
                      user ->
                          new UseJson(
                              user.conjunct().name(), InferenceText.action(inference, user)))
                  .toList()));
    }
    return new InferenceJson(
        1,
        inference.claim().module(),
        inference.verdict(),
        inference.invariant(),
        inference.types(),
        List.copyOf(inference.untyped().keySet()),
        inference.assumptions(),
        lemmas,
        inference.trace().map(trace -> ExplanationJson.TraceJson.of(inference.claim(), trace)),
        inference.trace().map(trace -> InferenceText.missingAssumptions(inference)),
        Optional.of(inference.verdict())
            .filter(Verdict.UNKNOWN::equals)
            .map(
                unknown ->
                    ObligationJson.all(attempt).stream()
                        .filter(each -> each.status() != Status.PROVED)
                        .toList()),
        Wording.decimalSeconds(time));
  }
}

package induct.report.html;

import induct.infer.Inference;
import induct.report.Checked;
import induct.report.model.InferenceText;
import induct.report.model.Wording;
import java.time.Duration;
import java.util.Collection;

/** The article for an inference: the lemmas, and then the matrix and the support graph. */
final class HtmlInference {
  private static final String ID = "claim0";

  private HtmlInference() {}

  static void write(Html html, Inference inference, Duration time) {
    Checked attempt = InferenceText.attempt(inference, time);
    html.open("article", "id", ID).open("h1").text(inference.claim().source().fileName());
    HtmlPage.badge(html, inference.verdict())
        .leaf("span", InferenceText.sentence(inference), "class", "tally")
        .close();
    html.open("dl", "class", "facts").leaf("dt", "Claim").open("dd");
    html.leaf("code", InferenceText.goal(inference))
        .text(" " + Wording.scope(inference.claim()))
        .close();
    formulas(html, "Assuming", inference.assumptions());
    formulas(html, "May be missing", InferenceText.missingAssumptions(inference));
    formulas(html, "Types", inference.types().values());
    inference
        .untyped()
        .forEach(
            (variable, why) -> html.leaf("dt", "Without a type").leaf("dd", variable + ": " + why));
    for (Inference.Lemma lemma : inference.lemmas()) {
      html.leaf("dt", lemma.name()).open("dd").leaf("code", lemma.formula(), "class", "formula");
      html.text(
              lemma.neededBy().isEmpty()
                  ? ""
                  : "Needed by " + InferenceText.neededBy(inference, lemma) + ".")
          .close();
    }
    formulas(html, "Module", inference.module().stream().toList());
    html.close();
    if (inference.trace().isPresent()) {
      HtmlExplanation.reachability(html, attempt);
    } else if (!attempt.verification().results().isEmpty()) {
      HtmlMatrix.write(html, attempt, ID);
      HtmlExplanation.support(html, attempt, ID);
    }
    html.close();
  }

  private static void formulas(Html html, String term, Collection<String> formulas) {
    if (!formulas.isEmpty()) {
      html.leaf("dt", term).open("dd");
      formulas.forEach(formula -> html.leaf("code", formula, "class", "formula"));
      html.close();
    }
  }
}

package induct.report.html;

import induct.eval.Value;
import induct.explain.Explanation.Diagnosis;
import induct.refute.Counterexample;
import induct.report.model.Failure;
import induct.report.model.ObligationText;
import induct.report.model.SourceLines;
import induct.report.model.StateRow;
import induct.report.model.StateRow.Relevance;
import induct.report.model.Wording;
import induct.spec.Conjunct;
import induct.spec.Span;
import induct.verify.Outcome;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The detail panel of one obligation: its sequent, its source and any counterexample. */
final class HtmlDetails {
  private static final int MAX_LINES = 60;
  private static final int COLUMN = 28;

  private HtmlDetails() {}

  static void failure(Html html, Failure failure) {
    Counterexample counterexample = failure.counterexample();
    Conjunct conjunct = failure.conjunct();
    html.leaf("h3", failure.title(), "class", "bad");
    sequent(html, failure.text());
    for (Counterexample.Unspecified unspecified : counterexample.unspecified()) {
      source(html, "The undefined expression", unspecified.span(), true);
      html.leaf("p", Failure.consequence(unspecified));
    }
    source(html, conjunct.name(), conjunct.span(), SourceLines.sharesItsLine(conjunct.span()));
    values(html, "False for ", counterexample.falseFor());
    html.leaf("h4", "Smallest counterexample");
    values(html, "", counterexample.constants());
    values(html, "In the step: ", failure.parameters());
    states(html, failure.rows(COLUMN, 2 * COLUMN), failure.isStep());
    List<StateRow> mapped = failure.abstractRows(COLUMN, 2 * COLUMN);
    if (!mapped.isEmpty()) {
      html.leaf("h4", "The abstract " + (failure.isStep() ? "step" : "state") + " that it maps to");
      states(html, mapped, failure.isStep());
    }
    failure
        .nearest()
        .ifPresent(nearest -> source(html, failure.lead(nearest), nearest.conjunct(), true));
    for (String formula : counterexample.missingAssumptions()) {
      html.open("p", "class", "warning").text("An assumption may be missing. Add ");
      html.leaf("code", "ASSUME " + formula).text(" or pass ");
      html.leaf("code", Failure.assumeOption(formula)).close();
    }
    failure.configurationAdvice().ifPresent(advice -> html.leaf("p", advice));
    if (!failure.missingTypes().isEmpty()) {
      html.open("p", "class", "warning").text(failure.typeAdvice());
      failure.missingTypes().forEach(type -> html.text(" ").leaf("code", type.text()));
      html.close();
    }
    failure.diagnosis().ifPresent(diagnosis -> diagnosis(html, diagnosis));
    premise(html, failure.text());
  }

  static void unknown(Html html, ObligationText text, Outcome.Unknown unknown) {
    Conjunct conjunct = text.obligation().conjunct();
    html.leaf("h3", "Unknown: whether " + text.statement());
    sequent(html, text);
    html.leaf("p", unknown.reason(), "class", "warning").list(unknown.details());
    source(html, conjunct.name(), conjunct.span(), false);
    premise(html, text);
  }

  /** An obligation that is proved, or was not tried. */
  static void plain(Html html, ObligationText text, String note) {
    Conjunct conjunct = text.obligation().conjunct();
    html.leaf("h3", text.statement());
    sequent(html, text);
    html.leaf("p", note);
    source(html, conjunct.name(), conjunct.span(), false);
    premise(html, text);
  }

  /** The source of the action or of the initial predicate. */
  static void premise(Html html, ObligationText text) {
    text.premise().ifPresent(premise -> source(html, premise.name(), premise.span(), false));
  }

  /** The numbered lines of a span, in which the span itself may be marked. */
  static void source(Html html, String caption, Span span, boolean marked) {
    if (!SourceLines.exist(span)) {
      return;
    }
    int last = Math.min(span.endLine(), span.line() + MAX_LINES - 1);
    int indent =
        SourceLines.indentation(
            IntStream.rangeClosed(span.line(), last).mapToObj(span.source()::line).toList());
    html.open("figure").open("figcaption").leaf("b", caption).leaf("span", span.toString()).close();
    html.open("pre", "class", "source");
    for (int number = span.line(); number <= last; number++) {
      int[] points = span.source().line(number).codePoints().toArray();
      int from = Math.min(indent, points.length);
      int start =
          Math.max(from, number == span.line() ? Math.min(span.column() - 1, points.length) : 0);
      int end =
          Math.max(
              start,
              Math.min(number == span.endLine() ? span.endColumn() : points.length, points.length));
      html.leaf("i", "", "data-line", Integer.toString(number));
      if (marked) {
        html.text(new String(points, from, start - from));
        html.leaf("mark", new String(points, start, end - start));
        from = end;
      }
      html.text(new String(points, from, points.length - from) + "\n");
    }
    html.text(last < span.endLine() ? "..." : "").close().close();
  }

  static void values(Html html, String lead, Map<String, Value> values) {
    if (!values.isEmpty()) {
      html.open("p").text(lead).leaf("code", Wording.bindings(values)).close();
    }
  }

  private static void sequent(Html html, ObligationText text) {
    html.leaf("pre", "ASSUME " + text.hypotheses() + "\nPROVE " + text.goal(), "class", "sequent");
  }

  private static void states(Html html, List<StateRow> rows, boolean step) {
    html.open("table", "class", "states").open("thead").open("tr");
    html.leaf("th", "variable", "scope", "col");
    html.leaf("th", step ? "before" : "value", "scope", "col");
    if (step) {
      html.leaf("th", "after", "scope", "col");
    }
    html.close().close().open("tbody");
    for (StateRow row : rows) {
      html.open("tr", "class", Wording.word(row.relevance())).open("th", "scope", "row");
      if (row.relevance() == Relevance.MATTERS) {
        html.leaf("span", "▸", "role", "img", "aria-label", "matters:");
      }
      html.text(row.name()).close().leaf("td", row.before());
      if (row.after().isPresent()) {
        html.open("td").leaf("ins", row.after().get()).close();
      } else if (step) {
        html.leaf("td", "unchanged", "class", "same");
      }
      html.close();
    }
    html.close().close();
  }

  private static void diagnosis(Html html, Diagnosis diagnosis) {
    if (!diagnosis.facts().isEmpty()) {
      html.leaf("h4", "▸ What matters")
          .leaf("pre", String.join(" /\\ ", diagnosis.facts()), "class", "sequent");
    }
    html.leaf("h4", "Candidate lemma").leaf("pre", diagnosis.lemma(), "class", "sequent");
  }
}

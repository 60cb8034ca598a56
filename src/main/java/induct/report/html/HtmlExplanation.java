package induct.report.html;

import com.google.common.collect.Lists;
import induct.explain.Explanation;
import induct.refute.Trace;
import induct.report.Checked;
import induct.report.model.ExplanationText;
import induct.report.model.SupportNodes;
import induct.spec.Claim;
import java.util.List;

/** What {@code --explain} found about a whole claim, on the page. */
final class HtmlExplanation {
  private static final int COLUMN = 80;

  private HtmlExplanation() {}

  static void reachability(Html html, Checked checked) {
    ExplanationText.trace(checked).ifPresent(trace -> trace(html, checked, trace));
    ExplanationText.notReached(checked).ifPresent(search -> notReached(html, checked, search));
  }

  private static void notReached(Html html, Checked checked, Explanation.NotReached search) {
    html.leaf("h2", ExplanationText.NOT_REACHED);
    html.list(
        Lists.transform(search.searched(), one -> "Searched " + ExplanationText.coverage(one)));
    html.leaf("p", ExplanationText.advice(checked, search));
  }

  private static void trace(Html html, Checked checked, Trace trace) {
    Claim claim = checked.claim();
    html.leaf("h2", ExplanationText.violation(checked, trace));
    HtmlDetails.values(html, "The shortest trace for ", trace.constants());
    html.open("table", "class", "states trace").open("thead").open("tr");
    List.of("step", "action", "what changes")
        .forEach(name -> html.leaf("th", name, "scope", "col"));
    html.close().close().open("tbody");
    List<ExplanationText.TraceRow> steps = ExplanationText.steps(claim, trace, COLUMN);
    for (int i = 0; i < steps.size(); i++) {
      html.open("tr").leaf("td", Integer.toString(i));
      html.leaf("th", steps.get(i).action(), "scope", "row").open("td");
      steps.get(i).assignments().forEach(text -> html.leaf("code", text, "class", "formula"));
      html.close().close();
    }
    html.close().close();
    HtmlDetails.values(html, trace.violated().name() + " is now false for ", trace.falseFor());
  }

  static void support(Html html, Checked checked, String id) {
    html.leaf("h2", "Support graph");
    if (checked.explanation().isEmpty()) {
      html.open("p").text("Check with ").leaf("code", "--explain");
      html.text(" to see which conjuncts each proof uses.").close();
      return;
    }
    Explanation explanation = checked.explanation().get();
    ExplanationText.unneeded(checked, explanation)
        .ifPresent(sentence -> html.leaf("p", sentence + "."));
    List<SupportNodes.Node> nodes = SupportNodes.nodes(checked, explanation);
    new SupportGraph(checked, nodes).write(html, id);
    html.open("details").leaf("summary", "The graph as a table").open("table", "class", "plain");
    for (SupportNodes.Node node : nodes) {
      html.open("tr").leaf("th", node.name(), "scope", "row");
      html.leaf("td", SupportGraph.description(checked, node)).close();
    }
    html.close().close();
  }
}

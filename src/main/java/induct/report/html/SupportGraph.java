package induct.report.html;

import induct.report.Checked;
import induct.report.html.GraphLayout.Edge;
import induct.report.model.SupportNodes.Node;
import induct.report.model.Text;
import induct.report.model.Wording;
import induct.spec.Conjunct;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The support graph as SVG: an arrow leads from a conjunct to each one whose proof uses it. The
 * arrows from the most used conjuncts are left out where they would hide the others; choosing a
 * node still marks all of its neighbours.
 */
final class SupportGraph {
  private static final int MAX_EDGES = 90;

  /**
   * A conjunct with more users than this, and than half of the nodes, has no arrows drawn from it.
   */
  private static final int MAX_USERS = 8;

  private static final int MAX_LABEL = 32;
  private static final int HEIGHT = 26;
  private static final int LETTER = 8;

  private final Checked checked;
  private final List<Node> nodes;
  private final Map<Conjunct, Integer> owners = new HashMap<>();
  private final Set<Edge> edges = new LinkedHashSet<>();
  private final Set<Integer> common = new TreeSet<>();

  SupportGraph(Checked checked, List<Node> nodes) {
    this.checked = checked;
    this.nodes = nodes;
    indices().forEach(i -> nodes.get(i).members().forEach(member -> owners.put(member, i)));
    indices().forEach(user -> used(user).forEach(used -> edges.add(new Edge(used, user))));
    thinOut();
  }

  static String description(Checked checked, Node node) {
    if (!node.hasProof()) {
      return "has no proof";
    }
    return "uses "
        + (node.used().isEmpty() ? "no other conjunct" : Wording.conjuncts(checked, node.used()));
  }

  void write(Html html, String id) {
    legend(html);
    // Two conjuncts that use each other share one line with two heads.
    List<Edge> lines =
        edges.stream()
            .filter(edge -> edge.from() < edge.to() || !edges.contains(edge.reversed()))
            .toList();
    GraphLayout layout = GraphLayout.of(indices().map(this::width).toList(), HEIGHT, lines);
    String width = round(layout.width());
    html.open("div", "class", "graph").open("div", "class", "scroll");
    html.open("svg", "viewBox", "0 0 " + width + " " + round(layout.height()), "width", width);
    html.trusted(
        """
        <marker id="%s-arrow" viewBox="0 0 8 8" refX="8" refY="4" orient="auto-start-reverse"
         markerUnits="userSpaceOnUse" markerWidth="8" markerHeight="8">
        <path d="M0 0.5L8 4L0 7.5z"/></marker>
        """
            .formatted(id));
    for (int i = 0; i < lines.size(); i++) {
      line(html, lines.get(i), layout.routes().get(i), "url(#" + id + "-arrow)");
    }
    indices().forEach(i -> node(html, i, layout.corners().get(i)));
    html.close().close();
    html.leaf(
        "p", "Choose a conjunct to see its neighbours.", "class", "chosen", "aria-live", "polite");
    html.close();
  }

  private void thinOut() {
    int[] users = new int[nodes.size()];
    edges.forEach(edge -> users[edge.from()]++);
    for (int node : indices().sorted(Comparator.comparingInt(i -> -users[i])).toList()) {
      boolean ubiquitous = users[node] > Math.max(MAX_USERS, nodes.size() / 2);
      if (ubiquitous || (edges.size() > MAX_EDGES && users[node] > 1)) {
        edges.removeIf(edge -> edge.from() == node);
        common.add(node);
      }
    }
  }

  private void legend(Html html) {
    html.open("p", "class", "legend");
    html.leaf("span", "An arrow leads from a conjunct to one whose proof uses it.");
    if (!nodes.stream().allMatch(Node::established)) {
      html.leaf("span", "* not established");
    }
    if (nodes.stream().anyMatch(Node::unneeded)) {
      html.leaf("span", "dashed: not needed for the goal");
    }
    if (!common.isEmpty()) {
      html.leaf("span", "† used so often that the arrows from it are left out");
    }
    html.close();
  }

  private void line(Html html, Edge edge, List<GraphLayout.Point> route, String head) {
    String points =
        route.stream()
            .map(point -> round(point.x()) + "," + round(point.y()))
            .collect(Collectors.joining(" "));
    html.open("polyline", "points", points, "data-ends", edge.from() + " " + edge.to());
    html.with("marker-end", head)
        .with("marker-start", edges.contains(edge.reversed()) ? head : "")
        .close();
  }

  private void node(Html html, int index, GraphLayout.Point corner) {
    Node node = nodes.get(index);
    html.open("g", "role", "button", "data-name", node.name())
        .with(
            "class",
            (node.established() ? "node" : "node open") + (node.unneeded() ? " unneeded" : ""))
        .with("transform", "translate(" + round(corner.x()) + " " + round(corner.y()) + ")")
        .with("aria-label", node.name() + " " + description(checked, node))
        .with("data-uses", used(index).map(String::valueOf).collect(Collectors.joining(" ")));
    html.leaf("rect", "", "width", round(width(index)), "height", round(HEIGHT), "rx", "5");
    html.leaf("text", label(index), "x", round(width(index) / 2.0), "y", "17").close();
  }

  private Stream<Integer> indices() {
    return IntStream.range(0, nodes.size()).boxed();
  }

  private Stream<Integer> used(int user) {
    return nodes.get(user).used().stream().map(owners::get).distinct();
  }

  private String label(int index) {
    Node node = nodes.get(index);
    return Text.clip(node.name(), MAX_LABEL)
        + (node.established() ? "" : " *")
        + (common.contains(index) ? " †" : "");
  }

  private int width(int index) {
    return LETTER * (Text.width(label(index)) + 2);
  }

  private static String round(double number) {
    return Long.toString(Math.round(number));
  }
}

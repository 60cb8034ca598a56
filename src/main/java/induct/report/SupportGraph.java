package induct.report;

import induct.explain.Explanation;
import induct.spec.Conjunct;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The support graph as SVG: an arrow leads from a conjunct to each one whose proof uses it. Past a
 * number of arrows that the eye can follow, those of the most used conjuncts are left out; choosing
 * a node still marks all of its neighbours.
 */
final class SupportGraph {
  private static final int MAX_EDGES = 90;
  private static final int MAX_LABEL = 32;
  private static final int HEIGHT = 26;
  private static final int LETTER = 8;

  private final Checked checked;
  private final Explanation explanation;
  private final List<Conjunct> nodes;
  private final Set<Conjunct> established;
  private final Map<Conjunct, Integer> indices = new HashMap<>();
  private final List<GraphLayout.Edge> edges = new ArrayList<>();
  private final Set<GraphLayout.Edge> mutual = new HashSet<>();
  private final List<Conjunct> common = new ArrayList<>();

  SupportGraph(Checked checked, Explanation explanation) {
    this.checked = checked;
    this.explanation = explanation;
    this.nodes = checked.conjuncts();
    this.established = Set.copyOf(checked.established());
    nodes.forEach(node -> indices.put(node, indices.size()));
    for (Conjunct user : nodes) {
      used(user).forEach(used -> edges.add(new GraphLayout.Edge(index(used), index(user))));
    }
    int[] users = new int[nodes.size()];
    edges.forEach(edge -> users[edge.from()]++);
    List<Conjunct> byUse = new ArrayList<>(nodes);
    byUse.sort(Comparator.comparingInt(node -> -users[index(node)]));
    for (Conjunct node : byUse) {
      if (edges.size() > MAX_EDGES && users[index(node)] > 1) {
        edges.removeIf(edge -> edge.from() == index(node));
        common.add(node);
      }
    }
    common.sort(Comparator.comparingInt(this::index));
    edges.stream().filter(edge -> edges.contains(edge.reversed())).forEach(mutual::add);
    edges.removeIf(edge -> mutual.contains(edge) && edge.from() > edge.to());
  }

  static String uses(List<Conjunct> used) {
    return used.isEmpty()
        ? "uses no other conjunct"
        : used.stream().map(Conjunct::name).collect(Collectors.joining(", ", "uses ", ""));
  }

  void write(Html html, String id) {
    legend(html);
    GraphLayout layout = GraphLayout.of(nodes.stream().map(this::width).toList(), HEIGHT, edges);
    String box = "0 0 " + round(layout.width()) + " " + round(layout.height());
    html.open("div", "class", "graph").open("div", "class", "scroll");
    html.open(
        "svg",
        "viewBox",
        box,
        "width",
        round(layout.width()),
        "role",
        "group",
        "aria-label",
        "Support graph");
    html.open(
        "marker",
        "id",
        id + "-arrow",
        "viewBox",
        "0 0 8 8",
        "refX",
        "8",
        "refY",
        "4",
        "orient",
        "auto-start-reverse",
        "markerUnits",
        "userSpaceOnUse",
        "markerWidth",
        "8",
        "markerHeight",
        "8");
    html.leaf("path", "", "d", "M0 0.5L8 4L0 7.5z").close();
    for (int i = 0; i < edges.size(); i++) {
      String points =
          layout.routes().get(i).stream()
              .map(point -> round(point.x()) + "," + round(point.y()))
              .collect(Collectors.joining(" "));
      String ends = edges.get(i).from() + " " + edges.get(i).to();
      String head = "url(#" + id + "-arrow)";
      String tail = mutual.contains(edges.get(i)) ? head : "";
      html.leaf(
          "polyline",
          "",
          "points",
          points,
          "data-ends",
          ends,
          "marker-end",
          head,
          "marker-start",
          tail);
    }
    nodes.forEach(node -> node(html, node, layout.corners().get(index(node))));
    html.close()
        .close()
        .leaf(
            "p",
            "Choose a conjunct to see its neighbours.",
            "class",
            "chosen",
            "aria-live",
            "polite");
    html.close();
  }

  private void legend(Html html) {
    html.open("p", "class", "legend");
    html.leaf("span", "An arrow leads from a conjunct to one whose proof uses it.");
    if (established.size() < nodes.size()) {
      html.leaf("span", "* not established");
    }
    if (!explanation.unneeded().isEmpty()) {
      html.leaf("span", "dashed: not needed for the goal");
    }
    html.close();
    if (!common.isEmpty()) {
      String names = Wording.conjuncts(checked, common);
      html.leaf(
          "p",
          "† used so often that the arrows from it are left out: " + names + ".",
          "class",
          "legend");
    }
  }

  private void node(Html html, Conjunct node, GraphLayout.Point corner) {
    String kind =
        (established.contains(node) ? "node" : "node open")
            + (explanation.unneeded().contains(node) ? " unneeded" : "");
    html.open(
        "g",
        "class",
        kind,
        "transform",
        "translate(" + round(corner.x()) + " " + round(corner.y()) + ")",
        "role",
        "button",
        "aria-label",
        node.name()
            + " "
            + (explanation.support().containsKey(node) ? uses(used(node)) : "has no proof"),
        "data-name",
        node.name(),
        "data-uses",
        used(node).stream()
            .map(used -> Integer.toString(index(used)))
            .collect(Collectors.joining(" ")));
    html.leaf("rect", "", "width", round(width(node)), "height", round(HEIGHT), "rx", "5");
    html.leaf("text", label(node), "x", round(width(node) / 2.0), "y", "17").close();
  }

  private List<Conjunct> used(Conjunct user) {
    return explanation.support().getOrDefault(user, List.of());
  }

  private int index(Conjunct node) {
    return Objects.requireNonNull(indices.get(node));
  }

  private String label(Conjunct node) {
    return Text.clip(node.name(), MAX_LABEL)
        + (established.contains(node) ? "" : " *")
        + (common.contains(node) ? " †" : "");
  }

  private int width(Conjunct node) {
    return LETTER * (Text.width(label(node)) + 2);
  }

  private static String round(double number) {
    return Long.toString(Math.round(number));
  }
}

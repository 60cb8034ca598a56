package induct.report.html;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/**
 * A directed graph laid out in layers, from the top down, by the Eclipse Layout Kernel.
 *
 * @param corners the top left corner of each node
 * @param routes the points that each edge passes
 */
record GraphLayout(double width, double height, List<Point> corners, List<List<Point>> routes) {
  record Point(double x, double y) {}

  /** An edge between the nodes with these indices. */
  record Edge(int from, int to) {
    Edge reversed() {
      return new Edge(to, from);
    }
  }

  static synchronized GraphLayout of(List<Integer> widths, int height, List<Edge> edges) {
    LayoutMetaDataService.getInstance()
        .registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    ElkNode graph = ElkGraphUtil.createGraph();
    graph.setProperty(LayeredOptions.DIRECTION, Direction.DOWN);
    graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE, 14.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 5.0);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 28.0);
    graph.setProperty(LayeredOptions.ASPECT_RATIO, 1.8);
    graph.setProperty(
        LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.LINEAR_SEGMENTS);
    List<ElkNode> nodes = new ArrayList<>();
    for (int width : widths) {
      ElkNode node = ElkGraphUtil.createNode(graph);
      node.setDimensions(width, height);
      nodes.add(node);
    }
    List<ElkEdge> links =
        edges.stream()
            .map(
                edge -> ElkGraphUtil.createSimpleEdge(nodes.get(edge.from()), nodes.get(edge.to())))
            .toList();
    new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor());
    return new GraphLayout(
        graph.getWidth(),
        graph.getHeight(),
        nodes.stream().map(node -> new Point(node.getX(), node.getY())).toList(),
        links.stream().map(link -> route(link.getSections().get(0))).toList());
  }

  private static List<Point> route(ElkEdgeSection section) {
    List<Point> points = new ArrayList<>();
    points.add(new Point(section.getStartX(), section.getStartY()));
    section.getBendPoints().forEach(bend -> points.add(new Point(bend.getX(), bend.getY())));
    points.add(new Point(section.getEndX(), section.getEndY()));
    return points;
  }
}

package induct.tla.parse;

import induct.spec.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import tla2sany.semantic.SemanticNode;
import tla2sany.st.Location;
import tla2sany.st.TreeNode;

/** Turns SANY's locations, which name a module, into spans. */
public final class Places {
  private final Map<String, ModuleText> texts = new HashMap<>();

  void add(String module, ModuleText text) {
    texts.put(module, text);
  }

  ModuleText text(String module) {
    return Objects.requireNonNull(texts.get(module), module);
  }

  public Span of(SemanticNode node) {
    return node.getTreeNode() == null ? Span.NONE : of(node.getTreeNode());
  }

  public Span of(TreeNode node) {
    return of(node.getLocation());
  }

  Span of(Location location) {
    ModuleText text = texts.get(location.source());
    return text == null ? Span.NONE : text.span(location);
  }

  /** The first few labels, and how many more there are. */
  public static String listing(List<String> labels, int shown) {
    String first = String.join(", ", labels.subList(0, Math.min(shown, labels.size())));
    return labels.size() <= shown ? first : first + " and " + (labels.size() - shown) + " more";
  }
}

package induct.report.model;

import induct.explain.Explanation;
import induct.report.Checked;
import induct.spec.Conjunct;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Groups conjuncts into the nodes of the support graph. Parts of one definition that all use each
 * other, as those of a type invariant tend to, make one node.
 */
public final class SupportNodes {
  /**
   * A conjunct, or several whose proofs use each other.
   *
   * @param used the conjuncts outside the node that its proofs use
   * @param hasProof whether any of its obligations was proved
   */
  public record Node(
      String name,
      List<Conjunct> members,
      List<Conjunct> used,
      boolean hasProof,
      boolean established,
      boolean unneeded) {

    /** Whether it uses nothing, or has several members and uses only parts of their definition. */
    public boolean isSelfContained() {
      String group = members.get(0).group();
      return used.isEmpty()
          || (members.size() > 1 && used.stream().allMatch(other -> other.group().equals(group)));
    }
  }

  /**
   * Conjuncts with equal keys share a node. The clique is a conjunct with the parts of its own
   * definition that it uses, so conjuncts with equal cliques use each other.
   */
  private record Key(Set<Conjunct> clique, boolean established, boolean unneeded) {}

  private SupportNodes() {}

  public static List<Node> nodes(Checked checked, Explanation explanation) {
    Set<Conjunct> established = Set.copyOf(checked.established());
    Map<Key, List<Conjunct>> groups = new LinkedHashMap<>();
    for (Conjunct conjunct : checked.conjuncts()) {
      Set<Conjunct> clique = new HashSet<>(explanation.support().getOrDefault(conjunct, List.of()));
      clique.removeIf(used -> !used.group().equals(conjunct.group()));
      clique.add(conjunct);
      Key key =
          new Key(
              clique, established.contains(conjunct), explanation.unneeded().contains(conjunct));
      groups.computeIfAbsent(key, absent -> new ArrayList<>()).add(conjunct);
    }
    List<Node> nodes = new ArrayList<>();
    groups.forEach((key, members) -> nodes.add(node(checked, explanation, key, members)));
    return nodes;
  }

  private static Node node(
      Checked checked, Explanation explanation, Key key, List<Conjunct> members) {
    Set<Conjunct> used = new HashSet<>();
    members.forEach(member -> used.addAll(explanation.support().getOrDefault(member, List.of())));
    members.forEach(used::remove);
    return new Node(
        members.size() == 1 ? members.get(0).name() : Wording.conjuncts(checked, members),
        members,
        checked.conjuncts().stream().filter(used::contains).toList(),
        members.stream().anyMatch(explanation.support()::containsKey),
        key.established(),
        key.unneeded());
  }
}

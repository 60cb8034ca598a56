package induct.prove;

import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Conjuncts of a large invariant that share with the others only a few variables, such as the
 * program counter. They are tried on their own first, so that the cost of an obligation does not
 * grow with the parts of the invariant that have no bearing on it.
 *
 * @param members positions in the invariant
 * @param hypotheses the members, and the conjuncts that speak of the shared variables alone
 */
record Cluster(Set<Integer> members, Set<Integer> hypotheses) {
  private static final int LARGE_INVARIANT = 48;
  private static final int MAX_SHARED = 3;
  private static final int MIN_MEMBERS = 3;

  /** The clusters, given the variables of each conjunct; none unless the invariant falls apart. */
  static <V> List<Cluster> of(List<Set<V>> variables) {
    if (variables.size() < LARGE_INVARIANT) {
      return List.of();
    }
    Multiset<V> uses = LinkedHashMultiset.create();
    variables.forEach(uses::addAll);
    List<V> commonestFirst = Multisets.copyHighestCountFirst(uses).elementSet().asList();
    for (int count = 0; count <= Math.min(MAX_SHARED, commonestFirst.size()); count++) {
      List<Cluster> clusters = apartFrom(Set.copyOf(commonestFirst.subList(0, count)), variables);
      if (clusters.size() > 1
          && clusters.stream().allMatch(each -> 2 * each.hypotheses.size() <= variables.size())) {
        return clusters;
      }
    }
    return List.of();
  }

  private static <V> List<Cluster> apartFrom(Set<V> shared, List<Set<V>> variables) {
    Set<Integer> common = new TreeSet<>();
    List<Component<V>> components = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      Set<V> own = Sets.difference(variables.get(i), shared);
      if (own.isEmpty()) {
        common.add(i);
        continue;
      }
      Component<V> joined = new Component<>(new TreeSet<>(Set.of(i)), new HashSet<>(own));
      for (Component<V> other : List.copyOf(components)) {
        if (!Collections.disjoint(other.variables(), own)) {
          components.remove(other);
          joined.members().addAll(other.members());
          joined.variables().addAll(other.variables());
        }
      }
      components.add(joined);
    }
    return components.stream()
        .map(Component::members)
        .filter(members -> members.size() >= MIN_MEMBERS)
        .map(members -> new Cluster(members, new TreeSet<>(Sets.union(members, common))))
        .toList();
  }

  private record Component<V>(Set<Integer> members, Set<V> variables) {}
}

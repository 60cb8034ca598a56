package induct.prove;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.Table;
import induct.encode.core.Unencodable;
import induct.logic.Term;
import induct.prove.EncodedColumn.EncodedBranch;
import induct.spec.Action;
import induct.spec.AllowedSteps;
import induct.spec.Goal;
import induct.spec.Named;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The alternatives of a refinement's step, and a guess at which of them a branch of a concrete
 * action takes.
 */
final class AbstractActions {
  private final EncodedColumn column;
  private final List<Action> all;
  private final List<Named> mapping;
  private final Map<Action, Set<String>> kept = new HashMap<>();
  private final Table<Integer, Action, Term> encoded = HashBasedTable.create();

  /**
   * Empty unless the goal is a step of a refinement. The caller holds the column's lock, as for
   * every method.
   */
  static Optional<AbstractActions> of(EncodedColumn column, Goal goal) {
    return goal.allowed()
        .filter(unused -> !goal.alternatives().isEmpty())
        .map(allowed -> new AbstractActions(column, allowed));
  }

  private AbstractActions(EncodedColumn column, AllowedSteps allowed) {
    this.column = column;
    this.all = allowed.alternatives();
    this.mapping = allowed.mapping();
    all.forEach(action -> kept.put(action, allowed.keptBy(action, column.state.usages())));
  }

  List<Action> all() {
    return all;
  }

  Action stuttering() {
    return all.get(all.size() - 1);
  }

  /** Whether the branch keeps every variable that the mapping reads. */
  boolean evidentlyStutters(EncodedBranch branch) {
    return mapping.stream().allMatch(variable -> branch.state().keeps(variable.formula()));
  }

  /**
   * The alternatives that are not plainly false of the branch, the likeliest first: one with the
   * concrete action's name, and then those that keep the same variables.
   */
  List<Action> ranked(EncodedBranch branch) {
    String own = column.premises.action().map(AbstractActions::bareName).orElse("");
    return all.stream()
        .filter(action -> isPossible(branch, action))
        .sorted(
            Comparator.comparing((Action action) -> !bareName(action).equals(own))
                .thenComparing(action -> distance(branch, action)))
        .toList();
  }

  private boolean isPossible(EncodedBranch branch, Action action) {
    try {
      return !encode(branch, action).isFalse();
    } catch (Unencodable e) {
      return false; // The others may do without it.
    }
  }

  Term encode(EncodedBranch branch, Action action) {
    return encoded
        .row(branch.number())
        .computeIfAbsent(
            action, key -> column.encoding(() -> branch.state().encode(action.formula())));
  }

  /**
   * A variable that the branch keeps counts double, as one that it touches may yet map to the same
   * value.
   */
  private int distance(EncodedBranch branch, Action action) {
    int distance = 0;
    for (Named variable : mapping) {
      boolean stays = branch.state().keeps(variable.formula());
      if (stays != kept.getOrDefault(action, Set.of()).contains(variable.name())) {
        distance += stays ? 2 : 1;
      }
    }
    return distance;
  }

  private static String bareName(Action action) {
    return action.name().replaceAll(".*!|#.*", "").toLowerCase(Locale.ROOT);
  }
}

package induct.verify;

import induct.spec.Conjunct;
import induct.spec.Premises;
import induct.spec.Usage;
import induct.spec.Variable;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Picks the hypotheses with which some goals are tried first, so that the others need not be
 * encoded. That is sound whatever it picks, and a goal that stays open gets all of them.
 */
final class Relevance {
  private Relevance() {}

  /**
   * The premises without the hypotheses that have no bearing on the goals; empty if those are only
   * types, which cost little. A hypothesis has a bearing if shared variables connect it with a goal
   * or the step. If all goals are types, only types count.
   *
   * @param touched the variables of which the step does not just say that it keeps them
   */
  static Optional<Premises> narrow(
      Premises premises, List<Conjunct> goals, Set<Variable> touched, Usage.Finder usages) {
    Set<Variable> variables = new HashSet<>(touched);
    for (Conjunct goal : goals) {
      variables.addAll(usages.of(goal.formula()).variables());
      variables.addAll(usages.of(goal.formula()).primed());
    }
    boolean onlyTypes = goals.stream().allMatch(Relevance::isType);
    Set<Conjunct> relevant = new HashSet<>();
    for (int before = -1; before < relevant.size(); ) {
      before = relevant.size();
      for (Conjunct hypothesis : premises.invariant()) {
        Set<Variable> read = usages.of(hypothesis.formula()).variables();
        if ((!onlyTypes || isType(hypothesis))
            && (read.isEmpty() || !Collections.disjoint(read, variables))) {
          relevant.add(hypothesis);
          variables.addAll(read);
        }
      }
    }
    if (premises.invariant().stream().allMatch(each -> relevant.contains(each) || isType(each))) {
      return Optional.empty();
    }
    return Optional.of(
        new Premises(
            premises.invariant().stream().filter(relevant::contains).toList(), premises.step()));
  }

  private static boolean isType(Conjunct conjunct) {
    return !conjunct.bound().isEmpty();
  }
}

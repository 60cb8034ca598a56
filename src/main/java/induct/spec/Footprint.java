package induct.spec;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What an action does with the variables, as far as its text shows.
 *
 * @param kept those of which every branch says {@code v' = v}
 * @param touched those that some condition mentions, other than such an equation
 */
public record Footprint(Set<Variable> kept, Set<Variable> touched) {
  public static Footprint of(Action action, List<Variable> variables, Usage.Finder usages) {
    Set<Variable> kept = new HashSet<>(variables);
    Set<Variable> touched = new HashSet<>();
    for (Branch branch : Branches.of(action, usages)) {
      Set<Variable> keptHere = new HashSet<>();
      for (Expr condition : branch.conditions()) {
        Optional<Variable> same = keptBy(condition);
        same.ifPresent(keptHere::add);
        if (same.isEmpty()) {
          Usage usage = usages.of(condition);
          touched.addAll(usage.unsupported() ? variables : usage.variables());
          touched.addAll(usage.primed());
        }
      }
      kept.retainAll(keptHere);
    }
    return new Footprint(kept, touched);
  }

  /** The variable {@code v}, if the condition is {@code v' = v}. */
  public static Optional<Variable> keptBy(Expr condition) {
    for (Binding binding : Binding.in(condition)) {
      if (binding.form() == Binding.Form.EQUAL
          && binding.target() instanceof Target.OfVariable next
          && next.primed()
          && Target.of(binding.source())
              .equals(Optional.of(new Target.OfVariable(next.variable(), false)))) {
        return Optional.of(next.variable());
      }
    }
    return Optional.empty();
  }

  /** Whether a state predicate with this usage has the same value before and after the step. */
  public boolean leavesAlone(Usage predicate) {
    return !predicate.unsupported() && kept.containsAll(predicate.variables());
  }
}

package induct.report.model;

import com.google.common.collect.Sets;
import induct.spec.Footprint;
import induct.spec.Usage;
import induct.spec.Variable;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** How much each row of a counterexample's table has to do with the failure. */
public final class Involvement {
  /** From the most telling to the least. */
  public enum Degree {
    /** The conjunct reads it and the step changes it, or a diagnosis says that it matters. */
    DECISIVE,
    READ_BY_CONJUNCT,
    CHANGED,
    READ_BY_ACTION,
    NONE
  }

  private final Set<String> conjunct;
  private final Set<String> action;

  public Involvement(Failure failure) {
    Usage.Finder usages = new Usage.Finder();
    List<Variable> all = failure.text().claim().variables();
    Usage read = usages.of(failure.conjunct().formula());
    this.conjunct = names(read.unsupported() ? all : Sets.union(read.variables(), read.primed()));
    this.action =
        names(
            failure
                .text()
                .action()
                .map(step -> Footprint.of(step, all, usages).touched())
                .orElse(Set.of()));
  }

  private static Set<String> names(Collection<Variable> variables) {
    return variables.stream().map(Variable::name).collect(Collectors.toSet());
  }

  public Degree of(StateRow row) {
    boolean changed = row.after().isPresent();
    if (row.relevance() == StateRow.Relevance.MATTERS) {
      return Degree.DECISIVE;
    } else if (conjunct.contains(row.variable())) {
      return changed ? Degree.DECISIVE : Degree.READ_BY_CONJUNCT;
    } else if (changed) {
      return Degree.CHANGED;
    }
    return action.contains(row.variable()) ? Degree.READ_BY_ACTION : Degree.NONE;
  }
}

package induct.differential;

import induct.spec.Obligation;
import java.util.List;
import java.util.Map;

/**
 * A generated module with TLC's answers.
 *
 * @param valid whether each obligation holds, by {@link #key}; without those that TLC cannot decide
 * @param steps for each action that leaves no variable free, the number of its steps from the
 *     states that satisfy the invariants
 */
record Case(
    String name,
    String text,
    List<String> invariants,
    List<String> implied,
    Map<String, Boolean> valid,
    Map<String, Integer> steps) {

  static final String INIT = "Init";
  static final String IMPLIED = "implied";

  /** The column is an action, {@link #INIT} or {@link #IMPLIED}. */
  static String key(String column, String predicate) {
    return column + "/" + predicate;
  }

  static String column(Obligation obligation) {
    if (obligation instanceof Obligation.Consecution step) {
      String name = step.action().name();
      return name.startsWith("UNCHANGED") ? Spec.STUTTER : name;
    }
    return obligation instanceof Obligation.Initiation ? INIT : IMPLIED;
  }
}

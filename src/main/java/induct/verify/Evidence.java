package induct.verify;

import com.google.common.collect.Maps;
import induct.logic.Term;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The first-order problems behind one obligation, kept for export and for the second solver. */
final class Evidence {
  private final Map<Integer, List<Term>> branches = new TreeMap<>();
  private final Set<Integer> unproved = new HashSet<>();
  private final List<List<Term>> cases = new ArrayList<>();
  private final Set<List<Term>> sideConditions = new LinkedHashSet<>();
  private boolean byCvc5;

  /** The whole problem of one branch of the step, in place of any earlier one. */
  void setBranch(int branch, List<Term> problem, boolean proved) {
    branches.put(branch, problem);
    if (proved) {
      unproved.remove(branch);
    } else {
      unproved.add(branch);
    }
  }

  /** An unsatisfiable case of a branch that was not proved as a whole. */
  void addCase(List<Term> problem, boolean foundByCvc5) {
    cases.add(problem);
    byCvc5 |= foundByCvc5;
  }

  void addSideConditions(List<List<Term>> problems) {
    sideConditions.addAll(problems);
  }

  /** Takes the proof of another obligation, from which this one follows, as its own. */
  void replaceBy(Evidence other) {
    branches.clear();
    cases.clear();
    cases.addAll(other.proof());
    sideConditions.addAll(other.sideConditions);
    byCvc5 = other.byCvc5;
  }

  /** The unsatisfiable problems that make up the proof, if there is one. */
  List<List<Term>> proof() {
    return Stream.concat(
            Maps.filterKeys(branches, branch -> !unproved.contains(branch)).values().stream(),
            cases.stream())
        .toList();
  }

  /**
   * One problem for each branch of an obligation without a proof. What had no encoding is the empty
   * problem, which is satisfiable.
   */
  List<List<Term>> open() {
    List<List<Term>> problems = new ArrayList<>(branches.values());
    if (unproved.isEmpty()) {
      problems.add(List.of());
    }
    return problems;
  }

  /** The unsatisfiable problems whose answers the encoder built into the others. */
  List<List<Term>> sideConditions() {
    return List.copyOf(sideConditions);
  }

  /** Whether a part of the proof was found by cvc5, which therefore is no second opinion on it. */
  boolean isByCvc5() {
    return byCvc5;
  }
}

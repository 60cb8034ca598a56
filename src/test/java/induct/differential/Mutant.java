package induct.differential;

import com.google.common.collect.Lists;
import induct.spec.Action;
import induct.spec.Conjunct;
import induct.spec.Fingerprints;
import induct.spec.Matrix;
import induct.spec.Obligation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * A real claim with one edit.
 *
 * @param seed chooses among the obligations where the edit affects many
 */
record Mutant(String name, Mutator original, Edit edit, long seed) {
  /** An edit of the invariant affects every column, of which this many are tried. */
  private static final int MAX_COLUMNS = 3;

  Matrix matrix() {
    return Matrix.of(original.apply(edit));
  }

  /** Obligations of the edited matrix that the original claim does not have, by their column. */
  List<List<Obligation>> affected(Matrix edited) {
    Matrix before = Matrix.of(original.claim());
    Fingerprints prints = new Fingerprints();
    boolean sameInvariant = of(before.invariant(), prints).equals(of(edited.invariant(), prints));
    List<String> steps = before.actions().stream().map(a -> prints.of(a.formula())).toList();
    List<Action> newActions =
        edited.actions().stream().filter(a -> !steps.contains(prints.of(a.formula()))).toList();
    boolean sameInit =
        prints
            .of(before.claim().init().formula())
            .equals(prints.of(edited.claim().init().formula()));
    boolean sameImplied = of(before.implied(), prints).equals(of(edited.implied(), prints));
    Map<String, List<Obligation>> columns = new LinkedHashMap<>();
    for (Obligation obligation : edited.obligations()) {
      boolean sameColumn =
          obligation instanceof Obligation.Consecution step
              ? !newActions.contains(step.action())
              : obligation instanceof Obligation.Initiation ? sameInit : sameImplied;
      if (!sameColumn || !sameInvariant) {
        columns.computeIfAbsent(Case.column(obligation), key -> new ArrayList<>()).add(obligation);
      }
    }
    List<List<Obligation>> shuffled = new ArrayList<>(columns.values());
    Collections.shuffle(shuffled, new Random(seed));
    return shuffled.subList(0, Math.min(MAX_COLUMNS, shuffled.size()));
  }

  private static List<String> of(List<Conjunct> conjuncts, Fingerprints prints) {
    return Lists.transform(conjuncts, conjunct -> prints.of(conjunct.formula()));
  }

  @Override
  public String toString() {
    return name + " of " + original.claim().module() + " (" + edit.description() + ")";
  }
}

package induct.infer.lemmas;

import induct.host.Cancellation;
import induct.spec.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Takes out of each lemma the labels at which the others already imply it. The search makes label
 * sets as wide as the samples allow, and a reader should see only those that matter.
 */
final class Narrowing {
  private Narrowing() {}

  /**
   * @param checker of steps on a small instance, so the result still has to be proved
   */
  static List<Expr> of(List<Candidate> lemmas, InductionChecker checker, Cancellation limit) {
    List<Candidate> current = new ArrayList<>(lemmas);
    for (Candidate lemma : Candidates.heaviestFirst(lemmas)) {
      if (lemma.cube.isPresent() && !limit.isCancelled()) {
        List<Candidate> others = current.stream().filter(each -> !each.equals(lemma)).toList();
        Cube narrow = narrowed(lemma.cube.get(), piece -> checker.follows(piece.lemma(), others));
        if (!narrow.equals(lemma.cube.get())) {
          current.set(current.indexOf(lemma), new Candidate(lemma.origin, narrow));
        }
      }
    }
    return current.stream().map(each -> each.formula).toList();
  }

  private static Cube narrowed(Cube whole, Predicate<Cube> isRuledOut) {
    Cube cube = whole;
    for (int i = 0; i < cube.literals().size() && cube.literals().size() > 1; i++) {
      Atom atom = cube.literals().get(i).atom();
      for (int answer = 0;
          atom.kind() == Atom.Kind.VALUE && answer < atom.answers() - 1;
          answer++) {
        Cube.Literal literal = cube.literals().get(i);
        long rest = literal.allowed() & ~(1L << answer);
        if (rest != literal.allowed()
            && rest != 0
            && isRuledOut.test(cube.with(i, literal.allowing(1L << answer)))) {
          cube = cube.with(i, literal.allowing(rest));
        }
      }
    }
    return cube;
  }
}

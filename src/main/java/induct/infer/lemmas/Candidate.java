package induct.infer.lemmas;

import induct.spec.Expr;
import induct.spec.Exprs;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A formula that is meant to become a conjunct of the invariant. It equals only itself. */
final class Candidate {
  /** Where it comes from. */
  enum Origin {
    /** It is to be proved, and cannot be given up. */
    GOAL,
    /** It is to be proved of every step, and is no conjunct of the invariant. */
    PROPERTY,
    /** A predicate of the module, a hint, or a linear equation. */
    SUGGESTED,
    /** It blocks a counterexample to induction. */
    LEARNT,
    /** The samples suggest it, and it is given up at its first counterexample. */
    OFFERED
  }

  final Origin origin;
  final Expr formula;
  final Optional<Cube> cube;

  /** For each checker that has passed it, the other candidates that this took. */
  final Map<InductionChecker, List<Candidate>> support = new LinkedHashMap<>();

  /** Those that the prover needs for it, though no small instance does. */
  final Set<Candidate> neededByProver = new LinkedHashSet<>();

  Candidate(Origin origin, Expr formula) {
    this.origin = origin;
    this.formula = formula;
    this.cube = Optional.empty();
  }

  Candidate(Origin origin, Cube cube) {
    this.origin = origin;
    this.formula = cube.lemma();
    this.cube = Optional.of(cube);
  }

  boolean isGoal() {
    return origin == Origin.GOAL || origin == Origin.PROPERTY;
  }

  /** What must be true of a step. */
  Expr ofStep() {
    return origin == Origin.PROPERTY ? formula : Exprs.prime(formula);
  }

  /** Greater for one that a reader would rather do without. */
  int weight() {
    return cube.map(
            own ->
                own.domains().size()
                    + own.literals().stream().mapToInt(literal -> 3 + literal.atom().cost()).sum())
        .orElse(0);
  }
}

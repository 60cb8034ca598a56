package induct.report;

import induct.explain.Explanation;
import induct.infer.InferredTypes;
import induct.spec.Claim;
import induct.spec.Conjunct;
import induct.spec.Matrix;
import induct.spec.NotChecked;
import induct.verify.Verdict;
import induct.verify.Verification;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One claim with the results of its check: the input of every report.
 *
 * @param notChecked other claims that the input states, and that this run did not check
 * @param types those that were inferred and added to the invariant
 */
public record Checked(
    Verification verification,
    Optional<Explanation> explanation,
    Times times,
    Optional<Shard> shard,
    List<NotChecked> notChecked,
    Optional<InferredTypes> types) {
  public Checked {
    notChecked = List.copyOf(notChecked);
  }

  public Checked(
      Verification verification,
      Optional<Explanation> explanation,
      Times times,
      Optional<Shard> shard) {
    this(verification, explanation, times, shard, List.of());
  }

  public Checked(
      Verification verification,
      Optional<Explanation> explanation,
      Times times,
      Optional<Shard> shard,
      List<NotChecked> notChecked) {
    this(verification, explanation, times, shard, notChecked, Optional.empty());
  }

  /** The worst verdict of the claims; unknown, not proved, if there are none. */
  public static Verdict worst(List<Checked> all) {
    return all.stream()
        .map(Checked::verdict)
        .max(Comparator.naturalOrder())
        .orElse(Verdict.UNKNOWN);
  }

  public Verdict verdict() {
    return verification.verdict();
  }

  public Matrix matrix() {
    return verification.matrix();
  }

  public Claim claim() {
    return matrix().claim();
  }

  /**
   * The conjuncts of the invariant, then those of the implied predicates, then the parts of the
   * properties.
   */
  public List<Conjunct> conjuncts() {
    return matrix().goals();
  }

  /**
   * The conjuncts that are proved to hold in every reachable state. There are none for a vacuous
   * specification, where anything would hold, or for a lemma, which is not about reachable states.
   */
  public List<Conjunct> established() {
    if (verification.vacuity().isPresent() || claim().lemma().isPresent()) {
      return List.of();
    } else if (verdict() == Verdict.PROVED) {
      return conjuncts();
    }
    Set<Conjunct> established = new HashSet<>(verification.established());
    explanation.ifPresent(found -> established.addAll(found.established()));
    return conjuncts().stream().filter(established::contains).toList();
  }
}

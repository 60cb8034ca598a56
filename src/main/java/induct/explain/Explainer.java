package induct.explain;

import induct.host.Cancellation;
import induct.refute.Counterexample;
import induct.spec.Conjunct;
import induct.spec.Matrix;
import induct.spec.Named;
import induct.spec.Obligation;
import induct.verify.Options;
import induct.verify.Outcome;
import induct.verify.Result;
import induct.verify.Verdict;
import induct.verify.Verification;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** Explains a verification, which should have been run with {@link Options#support}. */
public final class Explainer {
  private Explainer() {}

  /** Once cancelled, it returns what it has found so far. */
  public static Explanation explain(
      Verification verification, Options options, Cancellation cancellation) {
    Matrix matrix = verification.matrix();
    Map<Obligation, Counterexample> failures = new LinkedHashMap<>();
    for (Result result : verification.results()) {
      if (result.outcome() instanceof Outcome.Refuted refuted) {
        failures.put(result.obligation(), refuted.counterexample());
      }
    }
    CandidateLemmas lemmas = new CandidateLemmas(matrix);
    Map<Obligation, Explanation.Diagnosis> diagnoses = new LinkedHashMap<>();
    failures.forEach(
        (obligation, counterexample) ->
            unlessCancelled(
                    cancellation,
                    () ->
                        new CounterexampleGeneraliser(
                                matrix,
                                obligation.sequent(matrix),
                                counterexample,
                                cancellation.within(options.timeout()))
                            .facts())
                .filter(facts -> !facts.isEmpty())
                .ifPresent(facts -> diagnoses.put(obligation, lemmas.diagnose(facts))));
    Optional<Explanation.Reachability> reachability =
        failures.entrySet().stream()
            // An assertion that fails in the initial predicate leaves no behaviour to show.
            .filter(each -> !each.getKey().isAssertion() || each.getKey().taken().isPresent())
            .map(Map.Entry::getValue)
            .min(Comparator.comparing(counterexample -> counterexample.missingAssumptions().size()))
            .map(
                counterexample ->
                    new ViolationSearch(
                        suspects(verification), counterexample, options.timeout(), cancellation))
            .flatMap(search -> unlessCancelled(cancellation, () -> Optional.of(search.run())));
    Subsets subsets = new Subsets(options, cancellation);
    boolean whole = verification.results().size() == matrix.obligations().size();
    Optional<Proofs> inductive = whole ? subsets.largestInductive(verification) : Optional.empty();
    // An established conjunct is shown with the proofs that use only established ones.
    Map<Conjunct, List<Conjunct>> support = Proofs.of(verification).support();
    inductive.map(Proofs::support).ifPresent(support::putAll);
    List<Conjunct> goal = goal(matrix);
    return new Explanation(
        reachability,
        diagnoses,
        inductive
            .map(proofs -> matrix.withWholeProperties(Set.copyOf(proofs.matrix().goals())))
            .orElseGet(() -> List.copyOf(verification.established())),
        support,
        goal,
        verification.verdict() == Verdict.PROVED && !goal.isEmpty()
            ? subsets.unneeded(verification, goal)
            : List.of());
  }

  /** A search that is cancelled while it reads a model has no finding. */
  private static <T> Optional<T> unlessCancelled(
      Cancellation cancellation, Supplier<Optional<T>> search) {
    try {
      return cancellation.isCancelled() ? Optional.empty() : search.get();
    } catch (CancellationException cancelled) {
      return Optional.empty();
    }
  }

  /** The first violation in a behaviour is of a conjunct that has an obligation without a proof. */
  private static Matrix suspects(Verification verification) {
    Proofs proofs = Proofs.of(verification);
    Matrix matrix = verification.matrix();
    Set<Conjunct> cleared = new HashSet<>(matrix.goals());
    matrix.obligations().stream()
        .filter(obligation -> !proofs.isProved(obligation))
        .map(Obligation::conjunct)
        .forEach(cleared::remove);
    return proofs.without(cleared).matrix();
  }

  /** The implied predicates and the properties; without any, the last of several invariants. */
  private static List<Conjunct> goal(Matrix matrix) {
    List<Named> invariants = matrix.claim().invariants();
    List<Conjunct> beyond = matrix.goals().stream().skip(matrix.invariant().size()).toList();
    if (!beyond.isEmpty() || invariants.size() < 2) {
      return beyond;
    }
    List<Conjunct> earlier =
        Matrix.of(matrix.claim().withGoal(invariants.subList(0, invariants.size() - 1), List.of()))
            .invariant();
    return matrix.invariant().stream().filter(conjunct -> !earlier.contains(conjunct)).toList();
  }
}

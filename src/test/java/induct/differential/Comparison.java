package induct.differential;

import com.google.common.base.Throwables;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import induct.host.Cancellation;
import induct.refute.Refuter;
import induct.spec.Claim;
import induct.spec.Conjunct;
import induct.spec.Matrix;
import induct.spec.Named;
import induct.spec.Obligation;
import induct.tla.Frontend;
import induct.tla.Input;
import induct.tla.Request;
import induct.verify.Options;
import induct.verify.Outcome;
import induct.verify.Result;
import induct.verify.Verdict;
import induct.verify.Verification;
import induct.verify.Verifier;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * What induct makes of a case, held against TLC's answers.
 *
 * @param compared the number of obligations that induct settled and TLC's answer bears on
 * @param disagreements wrong answers and crashes
 * @param unknowns the reason for each open obligation, by its name
 */
record Comparison(
    Verdict verdict, int compared, List<String> disagreements, Map<String, String> unknowns) {

  /** The module is read from the file, which has the case's text. */
  static Comparison of(Case expected, Path module, Duration timeout) {
    try {
      Request request =
          Request.DEFAULT
              .withInvariants(expected.invariants())
              .withImplied(expected.implied())
              .withExpressions(List.of("States"));
      Input input = Frontend.read(module, request);
      Matrix matrix = Matrix.of(Iterables.getOnlyElement(input.claims()));
      List<String> disagreements =
          new ArrayList<>(
              EvaluatorCheck.disagreements(expected, matrix, input.expressions().get(0)));
      Verification proofs = verify(matrix, timeout);
      return compare(expected, searchAlone(proofs, timeout, disagreements), disagreements);
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      String crash = "crash: " + Throwables.getStackTraceAsString(e);
      return new Comparison(Verdict.UNKNOWN, 0, List.of(crash), Map.of());
    }
  }

  private static Verification verify(Matrix matrix, Duration timeout) {
    Options options =
        new Options(timeout, 1, Optional.empty(), Optional.empty(), false, false, any -> true);
    return Verifier.of(matrix, options, LateSearch::new).run(result -> {}, new Cancellation());
  }

  private static Comparison compare(
      Case expected, Verification verification, List<String> disagreements) {
    Matrix matrix = verification.matrix();
    Map<Conjunct, String> predicates = predicates(matrix.claim());
    // A predicate may have several conjuncts, and TLC answers for the whole.
    Map<String, List<Result>> groups = new LinkedHashMap<>();
    Map<String, String> unknowns = new LinkedHashMap<>();
    for (Result result : verification.results()) {
      String column = Case.column(result.obligation());
      Conjunct conjunct = result.obligation().conjunct();
      String key = Case.key(column, Objects.requireNonNull(predicates.get(conjunct)));
      groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(result);
      if (result.outcome() instanceof Outcome.Unknown unknown) {
        Boolean valid = expected.valid().get(key);
        String truth = valid == null ? "undecided" : valid ? "valid" : "invalid";
        unknowns.put(Case.key(column, conjunct.name()), truth + ", " + unknown.reason());
      }
    }
    int compared = 0;
    for (Map.Entry<String, Boolean> answer : expected.valid().entrySet()) {
      List<Result> results = groups.getOrDefault(answer.getKey(), List.of());
      // Without an action of its own, stuttering is taken to keep every invariant.
      boolean proved = results.stream().allMatch(r -> r.outcome() instanceof Outcome.Proved);
      boolean refuted = results.stream().anyMatch(r -> r.outcome() instanceof Outcome.Refuted);
      compared += proved || refuted ? results.size() : 0;
      if (answer.getValue() ? refuted : proved) {
        disagreements.add("wrongly " + (proved ? "proved " : "refuted ") + answer.getKey());
      }
    }
    verification.vacuity().ifPresent(reason -> disagreements.add("wrongly vacuous: " + reason));
    return new Comparison(verification.verdict(), compared, disagreements, unknowns);
  }

  /**
   * The search never sees what is proved first, and being held back it may have had no time for
   * what stayed open. So it runs on both here, and may settle the latter.
   */
  private static Verification searchAlone(
      Verification proofs, Duration timeout, List<String> disagreements) {
    List<Result> results = new ArrayList<>();
    Refuter refuter = new Refuter(proofs.matrix());
    for (Result result : proofs.results()) {
      Obligation obligation = result.obligation();
      Refuter.Search search = refuter.search(obligation.sequent(proofs.matrix()));
      Optional<Outcome> found = Optional.empty();
      for (int round = 0; round < roundsOfSearch(result) && found.isEmpty(); round++) {
        found = search.advance(round, new Cancellation().within(timeout)).map(Outcome.Refuted::new);
      }
      if (found.isPresent() && result.outcome() instanceof Outcome.Proved) {
        disagreements.add(
            "both proved and refuted "
                + Case.key(Case.column(obligation), obligation.conjunct().name()));
      }
      results.add(new Result(obligation, found.orElse(result.outcome()), result.time()));
    }
    return new Verification(
        proofs.matrix(), results, proofs.vacuity(), List.of(), Duration.ZERO, Duration.ZERO);
  }

  /** Most obligations are about the types and plainly hold; a search there would test little. */
  private static int roundsOfSearch(Result result) {
    if (result.outcome() instanceof Outcome.Proved) {
      boolean typing = result.obligation().conjunct().name().startsWith("Type");
      return typing || Case.column(result.obligation()).equals(Spec.STUTTER) ? 0 : 1;
    }
    return result.outcome() instanceof Outcome.Unknown ? 2 : 0;
  }

  /** The predicate that each conjunct comes from: the first with which it appears. */
  private static Map<Conjunct, String> predicates(Claim claim) {
    List<Named> all = ImmutableList.copyOf(Iterables.concat(claim.invariants(), claim.implied()));
    Map<Conjunct, String> predicates = new HashMap<>();
    for (int i = 0; i < all.size(); i++) {
      for (Conjunct conjunct :
          Matrix.of(claim.withGoal(all.subList(0, i + 1), List.of())).invariant()) {
        predicates.putIfAbsent(conjunct, all.get(i).name());
      }
    }
    return predicates;
  }
}

package induct.infer.lemmas;

import com.google.common.collect.Lists;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import induct.host.Cancellation;
import induct.spec.Expr;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The live candidates, and which of them each needs to be preserved on small instances. */
final class Candidates implements AutoCloseable {
  private final List<Candidate> live = new ArrayList<>();
  private final Set<Cube> banned = new HashSet<>();
  private final List<InductionChecker> checkers = new ArrayList<>();

  /** A candidate that one checker has not passed yet. */
  record Open(Candidate candidate, InductionChecker checker) {}

  @CanIgnoreReturnValue
  Candidate add(Candidate candidate) {
    live.add(candidate);
    return candidate;
  }

  /** Checkers are asked in the order in which they are added. */
  void add(InductionChecker checker) {
    checkers.add(checker);
  }

  /** The checker of steps on the smallest instances. */
  Optional<InductionChecker> smallest() {
    return checkers.stream().filter(InductionChecker::checksSteps).findFirst();
  }

  List<Candidate> live() {
    return List.copyOf(live);
  }

  Optional<Candidate> withCube(Cube cube) {
    return live.stream().filter(each -> each.cube.equals(Optional.of(cube))).findFirst();
  }

  /** The live candidates that have these very formulas, and not just equal ones. */
  @SuppressWarnings("ReferenceEquality")
  List<Candidate> withFormulas(List<Expr> formulas) {
    return formulas.stream()
        .flatMap(formula -> live.stream().filter(each -> each.formula == formula).limit(1))
        .toList();
  }

  void retract(Candidate candidate) {
    live.remove(candidate);
    for (Candidate other : live) {
      other.support.values().removeIf(used -> used.contains(candidate));
      other.neededByProver.remove(candidate);
    }
  }

  void retractIf(Predicate<Cube> unwanted) {
    live().stream().filter(each -> each.cube.filter(unwanted).isPresent()).forEach(this::retract);
  }

  /** Retracts the candidate for good. */
  void ban(Candidate candidate) {
    candidate.cube.ifPresent(banned::add);
    retract(candidate);
  }

  boolean isBanned(Cube cube) {
    return banned.contains(cube);
  }

  /**
   * Bans a lemma, or for a goal the heaviest lemma that it uses, so that another is found. False
   * for a goal that uses none.
   */
  boolean giveUp(Candidate candidate) {
    Optional<Candidate> lemma =
        candidate.isGoal()
            ? heaviest(
                candidate.support.values().stream()
                    .flatMap(List::stream)
                    .filter(each -> !each.isGoal()))
            : Optional.of(candidate);
    lemma.ifPresent(this::ban);
    return lemma.isPresent();
  }

  /** The goals, then what their proofs use, and so on. */
  List<Candidate> needed() {
    List<Candidate> needed = new ArrayList<>(live.stream().filter(Candidate::isGoal).toList());
    Set<Candidate> seen = new HashSet<>(needed);
    for (int i = 0; i < needed.size(); i++) {
      Candidate user = needed.get(i);
      Stream.concat(
              user.support.values().stream().flatMap(List::stream), user.neededByProver.stream())
          .filter(seen::add)
          .forEach(needed::add);
    }
    return needed;
  }

  List<Open> open() {
    List<Candidate> needed = needed();
    return checkers.stream()
        .flatMap(
            checker ->
                needed.stream()
                    .filter(each -> !each.support.containsKey(checker))
                    .map(each -> new Open(each, checker)))
        .toList();
  }

  /**
   * A counterexample in which all live candidates hold; or else the obligation is closed, on as few
   * candidates as possible that were not needed before. One that the solver cannot decide is left
   * to the prover.
   *
   * @throws Obstacle if the candidate cannot be encoded
   */
  Optional<Cti> check(Open open) {
    List<Candidate> needed = needed();
    InductionChecker.Result result = open.checker().check(open.candidate(), live);
    if (result instanceof InductionChecker.Fails fails) {
      return Optional.of(fails.cti());
    }
    List<Candidate> core =
        result instanceof InductionChecker.Holds holds
            ? holds.core()
            : open.candidate().support.size() > 1 ? List.of() : live();
    for (Candidate extra : heaviestFirst(core)) {
      if (core.contains(extra) && !needed.contains(extra)) {
        List<Candidate> rest =
            Stream.concat(needed.stream(), core.stream())
                .distinct()
                .filter(each -> !each.equals(extra))
                .toList();
        core = open.checker().core(open.candidate(), rest).orElse(core);
      }
    }
    open.candidate().support.put(open.checker(), List.copyOf(core));
    return Optional.empty();
  }

  /** Has the proofs do without each needed lemma that they can. Requires that nothing is open. */
  void prune(Cancellation limit) {
    for (Candidate spare : heaviestFirst(needed())) {
      List<Candidate> rest = new ArrayList<>(needed());
      if (!spare.isGoal() && !limit.isCancelled() && rest.remove(spare)) {
        // The small checkers come first, as they say no for much less.
        boolean unused =
            checkers.stream()
                .allMatch(
                    checker ->
                        rest.stream()
                            .allMatch(user -> doesWithout(new Open(user, checker), spare, rest)));
      }
    }
  }

  private static boolean doesWithout(Open open, Candidate spare, List<Candidate> rest) {
    if (!open.candidate().support.getOrDefault(open.checker(), List.of()).contains(spare)) {
      return true;
    }
    Optional<List<Candidate>> core = open.checker().core(open.candidate(), rest);
    core.ifPresent(used -> open.candidate().support.put(open.checker(), used));
    return core.isPresent();
  }

  static Optional<Candidate> heaviest(Stream<Candidate> candidates) {
    return candidates.max(Comparator.comparingInt(Candidate::weight));
  }

  static List<Candidate> heaviestFirst(List<Candidate> candidates) {
    return Lists.reverse(candidates).stream()
        .sorted(Comparator.comparingInt(Candidate::weight).reversed())
        .toList();
  }

  @Override
  public void close() {
    checkers.forEach(InductionChecker::close);
  }
}

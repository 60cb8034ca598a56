package induct.prove;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.Table;
import induct.encode.core.Unencodable;
import induct.logic.Term;
import induct.logic.Terms;
import induct.prove.EncodedColumn.EncodedBranch;
import induct.spec.Action;
import induct.spec.AllowedSteps;
import induct.spec.Branch;
import induct.spec.Branches;
import induct.spec.Expr;
import induct.spec.Goal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The alternatives of a refinement's step, and guesses at which of them a branch of a concrete
 * action takes. Callers hold the column's lock.
 */
final class AbstractActions {
  private static final int GUESSES = 2;

  private final EncodedColumn column;
  private final AllowedSteps allowed;
  private final Table<Integer, Action, Term> encoded = HashBasedTable.create();
  private final Map<Integer, List<Way>> ways = new HashMap<>();

  /** A formula that implies the action. */
  record Guess(Action action, Term formula) {}

  /** A branch of an abstract action, and how far it is from a concrete one. */
  private record Way(Action action, Branch branch, Resemblance resemblance, int distance) {}

  private AbstractActions(EncodedColumn column, AllowedSteps allowed) {
    this.column = column;
    this.allowed = allowed;
  }

  /** Empty unless the goal is a step of a refinement. */
  static Optional<AbstractActions> of(EncodedColumn column, Goal goal) {
    return goal.allowed()
        .filter(unused -> !goal.alternatives().isEmpty())
        .map(allowed -> new AbstractActions(column, allowed));
  }

  Action stuttering() {
    List<Action> all = allowed.alternatives();
    return all.get(all.size() - 1);
  }

  /** Whether the branch keeps every variable that the mapping reads. */
  boolean evidentlyStutters(EncodedBranch branch) {
    return allowed.mapping().stream()
        .allMatch(variable -> branch.state().keeps(variable.formula()));
  }

  /**
   * The alternatives that are not plainly false of the branch, the likeliest first.
   *
   * @throws Unencodable if one has no encoding
   */
  List<Action> ranked(EncodedBranch branch) {
    return Stream.concat(ways(branch).stream().map(Way::action), allowed.alternatives().stream())
        .distinct()
        .filter(action -> !encode(branch, action).isFalse())
        .toList();
  }

  /**
   * The likeliest branches of the alternatives, with the witnesses that the concrete branch
   * suggests.
   */
  List<Guess> guesses(EncodedBranch branch) {
    List<Guess> guesses = new ArrayList<>();
    for (Way way : ways(branch)) {
      try {
        Term formula =
            guesses.size() < GUESSES
                ? encode(branch, way.resemblance().withWitnesses(way.branch()))
                : Terms.FALSE;
        if (!formula.isFalse()) {
          guesses.add(new Guess(way.action(), formula));
        }
      } catch (Unencodable e) {
        // Another guess may do.
      }
    }
    return guesses;
  }

  private List<Way> ways(EncodedBranch branch) {
    return ways.computeIfAbsent(
        branch.number(),
        key -> {
          Resemblance resemblance =
              new Resemblance(column.premises.action().orElseThrow(), branch, allowed.mapping());
          return allowed.alternatives().stream()
              .flatMap(
                  action ->
                      Branches.of(action, column.state.usages()).stream()
                          .map(
                              way ->
                                  new Way(
                                      action, way, resemblance, resemblance.distance(action, way))))
              .sorted(Comparator.comparingInt(Way::distance))
              .toList();
        });
  }

  Term encode(EncodedBranch branch, Action action) {
    return encoded
        .row(branch.number())
        .computeIfAbsent(action, key -> encode(branch, action.formula()));
  }

  private Term encode(EncodedBranch branch, Expr formula) {
    return column.encoding(() -> branch.state().encode(formula));
  }
}

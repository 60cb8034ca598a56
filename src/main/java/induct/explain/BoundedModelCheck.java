package induct.explain;

import static induct.logic.Terms.or;

import com.google.common.collect.Iterables;
import induct.eval.CannotEvaluate;
import induct.eval.run.Successor;
import induct.finite.FiniteEncoder;
import induct.finite.FiniteSession;
import induct.finite.Instance;
import induct.finite.Instances;
import induct.finite.Model;
import induct.finite.Move;
import induct.finite.Stage;
import induct.finite.rules.Allowance;
import induct.finite.rules.ConstraintStore;
import induct.finite.rules.Env;
import induct.finite.rules.Obstacle;
import induct.finite.rules.Sym;
import induct.host.Cancellation;
import induct.logic.Term;
import induct.refute.Replay;
import induct.refute.Trace;
import induct.solver.Answer;
import induct.spec.Action;
import induct.spec.Branch;
import induct.spec.Branches;
import induct.spec.Matrix;
import induct.spec.Obligation;
import induct.spec.Premises;
import induct.spec.Usage;
import induct.spec.Variable;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Searches for a violation from the initial states with the solver, one more step at a time. It
 * covers all instances up to a size at once, and choices among infinitely many values.
 */
final class BoundedModelCheck {
  private static final int MAX_STEPS = 24;

  private final Matrix matrix;
  private final Allowance allowance;
  private final Premises initial;
  private final IdentityHashMap<Branch, Action> actions = new IdentityHashMap<>();
  private final List<Branch> branches = new ArrayList<>();

  /**
   * The end of a search.
   *
   * @param steps no behaviour of up to this many steps has a violation; negative if not even that
   *     is known of the initial states
   */
  record Reach(Optional<Trace> trace, int steps) {}

  BoundedModelCheck(Matrix matrix, Cancellation limit) {
    this.matrix = matrix;
    this.allowance = Allowance.ofRound(0, limit);
    this.initial = Premises.ofInit(matrix.claim().init());
    Usage.Finder usages = new Usage.Finder();
    for (Action action : Iterables.concat(matrix.actions(), matrix.failingSteps().keySet())) {
      for (Branch branch : Branches.of(action, usages)) {
        branches.add(branch);
        actions.put(branch, action);
      }
    }
  }

  Reach search(Supplier<Stage> stage) {
    int covered = -1;
    try (FiniteSession session = new FiniteSession(allowance)) {
      Instance instance = new Instances(matrix).get(stage.get(), initial, allowance);
      for (; covered < MAX_STEPS; covered++) {
        int length = covered + 1;
        Instance.Encoded<List<Move>> encoded =
            instance.encode(allowance, encoder -> unroll(encoder, instance, length));
        session.push(encoded.constraints());
        Answer answer = session.check(List.of());
        if (!(answer instanceof Answer.Unsatisfiable)) {
          return new Reach(
              answer instanceof Answer.Satisfiable
                  ? trace(session, encoded.result())
                  : Optional.empty(),
              covered);
        }
        session.pop();
      }
      return new Reach(Optional.empty(), covered);
    } catch (Obstacle | CannotEvaluate | StackOverflowError stopped) {
      return new Reach(Optional.empty(), covered);
    }
  }

  private List<Move> unroll(FiniteEncoder encoder, Instance instance, int length) {
    ConstraintStore store = encoder.store;
    List<Move> moves = new ArrayList<>(List.of(instance.move(encoder, initial)));
    while (moves.size() <= length) {
      Map<Variable, Sym> state = moves.get(moves.size() - 1).state();

      moves.add(Move.of(encoder, matrix.claim(), branches, Optional.of(state), Map.of()));
    }
    moves.forEach(move -> store.constrain(move.formula()));
    Move last = moves.get(length);
    Env state = Env.of(last.state());
    Env step = length == 0 ? state : Env.of(moves.get(length - 1).state()).withNext(last.state());
    List<Term> violations = new ArrayList<>();
    matrix
        .conjuncts()
        .forEach(each -> violations.add(encoder.formulas.fails(each.formula(), state)));
    matrix
        .required(length == 0 ? Obligation.Start.class : Obligation.Step.class)
        .forEach(each -> violations.add(encoder.formulas.fails(each.formula(), step)));
    Set<Action> failing = matrix.failingSteps().keySet();
    last.alternatives().stream()
        .filter(each -> failing.contains(actions.get(each.branch())))
        .forEach(each -> violations.add(each.taken()));
    store.constrain(or(violations));
    return moves;
  }

  private Optional<Trace> trace(FiniteSession session, List<Move> moves) {
    Model first = session.model();
    return session
        .smallestModel()
        .flatMap(smallest -> replay(smallest, moves))
        .or(() -> replay(first, moves));
  }

  private Optional<Trace> replay(Model model, List<Move> moves) {
    List<Replay.Taken> steps = new ArrayList<>();
    for (Move move : Iterables.skip(moves, 1)) {
      Move.Alternative taken = model.taken(move).orElseThrow();
      steps.add(
          new Replay.Taken(
              Objects.requireNonNull(actions.get(taken.branch())),
              new Successor(model.values(taken.locals()), model.values(move.state()))));
    }
    return new Replay(model.constants(), model.oracle(), model.values(moves.get(0).state()), steps)
        .confirm(matrix);
  }
}

package induct.explain;

import static induct.logic.Terms.and;
import static induct.logic.Terms.or;

import com.google.common.collect.Iterables;
import induct.eval.CannotEvaluate;
import induct.eval.run.Successor;
import induct.finite.FiniteEncoder;
import induct.finite.FiniteSession;
import induct.finite.Instance;
import induct.finite.Instances;
import induct.finite.Minimiser;
import induct.finite.Move;
import induct.finite.Reading;
import induct.finite.Stage;
import induct.finite.rules.Allowance;
import induct.finite.rules.ConstraintStore;
import induct.finite.rules.Decoder;
import induct.finite.rules.Env;
import induct.finite.rules.Obstacle;
import induct.finite.rules.Sym;
import induct.refute.Counterexample;
import induct.refute.Replay;
import induct.refute.Trace;
import induct.solver.Answer;
import induct.solver.Cancellation;
import induct.solver.Session;
import induct.spec.Action;
import induct.spec.Branch;
import induct.spec.Branches;
import induct.spec.Matrix;
import induct.spec.Usage;
import induct.spec.Variable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Searches for a violation from the initial states with the solver, one more step at a time. It
 * covers all instances up to a size at once, and choices among infinitely many values.
 */
public final class BoundedModelCheck {
  private static final int MAX_STEPS = 24;

  private final Matrix matrix;
  private final Allowance allowance;
  private final IdentityHashMap<Branch, Action> actions = new IdentityHashMap<>();
  private final List<Branch> branches = new ArrayList<>();

  /**
   * The end of a search.
   *
   * @param steps no behaviour of up to this many steps has a violation; negative if not even that
   *     is known of the initial states
   */
  public record Reach(Optional<Trace> trace, int steps) {}

  private BoundedModelCheck(Matrix matrix, Allowance allowance) {
    this.matrix = matrix;
    this.allowance = allowance;
    Usage.Finder usages = new Usage.Finder();
    for (Action action : matrix.actions()) {
      for (Branch branch : Branches.of(action, usages)) {
        branches.add(branch);
        actions.put(branch, action);
      }
    }
  }

  /** Searches on the constants of a counterexample, with what it takes for unspecified values. */
  public static Reach around(
      Matrix matrix, Counterexample counterexample, Duration time, Cancellation cancellation) {
    return new BoundedModelCheck(matrix, Allowance.ofRound(0, time, cancellation))
        .search(() -> Stage.of(matrix.claim(), counterexample));
  }

  /** Searches on the natural instances up to a size. */
  public static Reach upTo(Matrix matrix, int size, Duration time, Cancellation cancellation) {
    return new BoundedModelCheck(matrix, Allowance.ofRound(0, time, cancellation))
        .search(() -> new Stage(Reading.NATURAL, size));
  }

  private Reach search(Supplier<Stage> stage) {
    int covered = -1;
    try (FiniteSession solver = new FiniteSession(allowance.cancellation())) {
      Instance instance = new Instances(matrix).get(stage.get(), false, allowance);
      Session session = solver.get();
      for (; covered < MAX_STEPS; covered++) {
        int length = covered + 1;
        Instance.Encoded<List<Move>> encoded =
            instance.encode(allowance, encoder -> unroll(encoder, length));
        session.push();
        session.add(and(encoded.problem().formula(), instance.presumed()));
        Answer answer = session.check(allowance.budget());
        if (!(answer instanceof Answer.Unsatisfiable)) {
          return new Reach(
              answer instanceof Answer.Satisfiable ? trace(session, encoded) : Optional.empty(),
              covered);
        }
        session.pop();
      }
      return new Reach(Optional.empty(), covered);
    } catch (Obstacle | CannotEvaluate | StackOverflowError stopped) {
      return new Reach(Optional.empty(), covered);
    }
  }

  private List<Move> unroll(FiniteEncoder encoder, int length) {
    ConstraintStore store = encoder.store;
    List<Move> moves = new ArrayList<>(List.of(Move.initial(encoder, matrix.claim())));
    while (moves.size() <= length) {
      Map<Variable, Sym> state = moves.get(moves.size() - 1).state();

      moves.add(Move.of(encoder, matrix.claim(), branches, Optional.of(state), Map.of()));
    }
    moves.forEach(move -> store.constrain(move.formula()));
    Env last = Env.of(moves.get(length).state());
    store.constrain(
        or(
            Stream.concat(matrix.invariant().stream(), matrix.implied().stream())
                .map(conjunct -> encoder.formulas.fails(conjunct.formula(), last))
                .toList()));
    return moves;
  }

  private Optional<Trace> trace(Session session, Instance.Encoded<List<Move>> encoded) {
    Replay first = read(session, encoded);
    Minimiser minimiser = new Minimiser(session, allowance);
    minimiser.grant(encoded.problem().small());
    minimiser.minimise(encoded.problem());
    Replay smallest =
        session.check(allowance.budget()) instanceof Answer.Satisfiable
            ? read(session, encoded)
            : first;
    return smallest.confirm(matrix).or(() -> first.confirm(matrix));
  }

  private Replay read(Session session, Instance.Encoded<List<Move>> encoded) {
    Decoder decoder = new Decoder(session, matrix.claim(), encoded.problem().meaning());
    List<Replay.Taken> steps = new ArrayList<>();
    for (Move move : Iterables.skip(encoded.subject(), 1)) {
      Move.Alternative way =
          move.alternatives().stream()
              .filter(each -> decoder.holds(each.taken()))
              .findFirst()
              .orElseThrow();
      steps.add(
          new Replay.Taken(
              Objects.requireNonNull(actions.get(way.branch())),
              new Successor(decoder.values(way.locals()), decoder.values(move.state()))));
    }
    return new Replay(
        decoder.constants(),
        decoder.oracle(),
        decoder.values(encoded.subject().get(0).state()),
        steps);
  }
}

package induct.refute;

import static induct.logic.Terms.not;

import induct.eval.CannotEvaluate;
import induct.finite.FiniteEncoder;
import induct.finite.FiniteSession;
import induct.finite.Instance;
import induct.finite.Minimiser;
import induct.finite.Model;
import induct.finite.Move;
import induct.finite.Presumption;
import induct.finite.rules.Allowance;
import induct.logic.Term;
import induct.logic.Terms;
import induct.logic.Traversal;
import induct.solver.Answer;
import induct.spec.Claim;
import induct.spec.Sequent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The search for a violation of one sequent on one instance. */
final class InstanceQuery {
  /** After this many models that the evaluator rejects, a larger instance is the better hope. */
  private static final int MAX_MODELS = 3;

  /**
   * Merging deep values makes many terms in few steps, and no limit stops a solver while it reads
   * them. So the terms are counted too.
   */
  private static final int STEPS_FOR_A_TERM = 2;

  private final Claim claim;
  private final Instance instance;
  private final Sequent sequent;
  private final Slice slice;
  private final Allowance allowance;
  private final Instance.Encoded<Move> encoded;
  private Optional<CannotEvaluate> obstacle = Optional.empty();
  private boolean widened;

  /** How a query ends. */
  sealed interface Result {}

  /** A confirmed violation. */
  record Found(Counterexample counterexample) implements Result {}

  /** The instance has no violation, as far as its encoding goes. */
  record Clear() implements Result {}

  /** The evaluator confirmed none of the models. */
  record Unconfirmed(Optional<CannotEvaluate> obstacle) implements Result {}

  /** A model of the slice could not be filled in, and the slice has grown. */
  record Widened() implements Result {}

  /** The solver needs a larger budget. */
  record Unfinished() implements Result {}

  InstanceQuery(Claim claim, Instance instance, Sequent sequent, Slice slice, Allowance allowance) {
    this.slice = slice;
    this.claim = claim;
    this.instance = instance;
    this.sequent = sequent;
    this.allowance = allowance;
    this.encoded = instance.encode(allowance, this::encode);
  }

  long steps() {
    return encoded.constraints().steps();
  }

  private Move encode(FiniteEncoder encoder) {
    if (instance.assumed.isFalse()) {
      return Move.NONE;
    }
    Move move = instance.move(encoder, sequent.premises(), slice.branches());
    encoder.store.constrain(move.formula());
    encoder.store.constrain(
        encoder.formulas.fails(
            sequent.goal().implication(), instance.after(move, sequent.premises())));
    return move;
  }

  Result solve(FiniteSession session) {
    return solve(session, this::search);
  }

  /**
   * The same, for a sequent that is believed to hold. If it has models only beyond the windows to
   * which infinite sets were cut, they are most likely due to the cut. Then at most one, of the
   * natural reading, is evaluated, with most of its integers inside.
   */
  Result challenge(FiniteSession session) {
    Term small = encoded.constraints().small();
    return solve(
        session,
        loaded ->
            !small.isTrue() && loaded.check(List.of(small)) instanceof Answer.Unsatisfiable
                ? sample(loaded)
                : search(loaded));
  }

  private Result sample(FiniteSession session) {
    if (instance.stage.reading().isPerverse()) {
      return new Unconfirmed(obstacle);
    }
    Answer answer = session.check(List.of());
    if (answer instanceof Answer.Satisfiable) {
      new Minimiser(session).grantMost(Terms.conjuncts(encoded.constraints().small()));
      answer = session.check(List.of());
    }
    if (answer instanceof Answer.Satisfiable) {
      return confirm(session.model()).<Result>map(Found::new).orElse(new Unconfirmed(obstacle));
    }
    return answer instanceof Answer.Unsatisfiable ? new Clear() : new Unfinished();
  }

  private Result solve(FiniteSession session, Function<FiniteSession, Result> way) {
    if (encoded.constraints().formula().isFalse()) {
      return new Clear();
    } else if (Traversal.subterms(List.of(encoded.constraints().formula())).size()
        > allowance.steps() / STEPS_FOR_A_TERM) {
      return new Unfinished();
    }
    session.push(encoded.constraints());
    try {
      return way.apply(session);
    } finally {
      session.pop();
    }
  }

  private Result search(FiniteSession session) {
    for (int models = 0; models < MAX_MODELS && obstacle.isEmpty() && !session.isOver(); models++) {
      Answer answer = session.check(List.of());
      if (answer instanceof Answer.Undecided) {
        return new Unfinished();
      } else if (answer instanceof Answer.Unsatisfiable) {
        return models == 0 ? new Clear() : new Unconfirmed(obstacle);
      }
      Model first = session.model();
      Optional<Model> smallest = session.smallestModel();
      Optional<Counterexample> found = confirm(smallest.orElse(first));
      if (found.isEmpty() && smallest.isPresent() && obstacle.isEmpty() && !widened) {
        found = confirm(first);
      }
      if (found.isPresent()) {
        return new Found(found.get());
      } else if (widened) {
        return new Widened();
      }
      session.add(not(smallest.orElse(first).agreement()));
    }
    return new Unconfirmed(obstacle);
  }

  private Optional<Counterexample> confirm(Model model) {
    Move move = encoded.result();
    Optional<Move.Alternative> taken = model.taken(move);
    boolean steps = sequent.premises().action().isPresent();
    Candidate partial =
        new Candidate(
            sequent,
            model.constants(),
            model.oracle(),
            taken.map(Move.Alternative::branch).map(slice::original),
            model.values(taken.map(Move.Alternative::locals).orElse(Map.of())),
            model.values(steps ? instance.state : move.state()),
            steps ? model.values(move.state()) : Map.of());
    Optional<Candidate> candidate = slice.fillIn(partial);
    if (candidate.isEmpty()) {
      widened = true;
      return Optional.empty();
    }
    List<Presumption> broken =
        instance.presumptions.stream().filter(each -> !model.holds(each.holds())).toList();
    Confirmation confirmation = new Confirmation(claim, candidate.get());
    Optional<Counterexample> confirmed = confirmation.run(() -> missing(broken));
    if (confirmation.obstacle().isPresent() && confirmed.isEmpty() && !slice.isWhole()) {
      // What was filled in may be what the evaluator cannot handle.
      slice.takeAll();
      widened = true;
      return confirmed;
    }
    obstacle = obstacle.or(confirmation::obstacle);
    return confirmed;
  }

  /** Nobody should be told to assume what the assumptions contradict. */
  private List<String> missing(List<Presumption> broken) {
    if (!instance.stage.reading().isPerverse()) {
      return broken.stream().map(Presumption::formula).toList();
    }
    try (FiniteSession constants = new FiniteSession(allowance)) {
      constants.add(instance.assumed);
      Minimiser minimiser = new Minimiser(constants);
      return broken.stream()
          .filter(each -> minimiser.grant(each.holds()))
          .map(Presumption::formula)
          .toList();
    }
  }
}

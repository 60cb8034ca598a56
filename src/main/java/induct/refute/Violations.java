package induct.refute;

import induct.eval.Value;
import induct.eval.run.Evaluator;
import induct.eval.run.Scene;
import induct.spec.Action;
import induct.spec.Conjunct;
import induct.spec.Matrix;
import induct.spec.Obligation;
import induct.spec.Variable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells whether a behaviour violates a claim in its last state or its last step. */
public final class Violations {
  private final List<Conjunct> ofStates;
  private final List<Conjunct> ofStart;
  private final List<Conjunct> ofSteps;
  private final Map<Action, Obligation.Assertion> failing;

  /** A conjunct, and where it is false. */
  public record Violation(Conjunct conjunct, Scene scene) {}

  public Violations(Matrix matrix) {
    // A conjunct of an implied predicate says the most.
    this.ofStates = Stream.concat(matrix.implied().stream(), matrix.invariant().stream()).toList();
    this.ofStart = matrix.required(Obligation.Start.class);
    this.ofSteps = matrix.required(Obligation.Step.class);
    this.failing = matrix.failingSteps();
  }

  public Optional<Violation> inState(Evaluator evaluator, Map<Variable, Value> state) {
    return first(ofStates, evaluator, Scene.state(state));
  }

  public Optional<Violation> atStart(Evaluator evaluator, Map<Variable, Value> state) {
    return first(ofStart, evaluator, Scene.state(state)).or(() -> inState(evaluator, state));
  }

  /**
   * That of a property or an assertion, by a step of an action or one of {@link
   * Matrix#failingSteps}.
   */
  public Optional<Violation> inStep(Evaluator evaluator, Action action, Scene step) {
    return Optional.ofNullable(failing.get(action))
        .map(assertion -> new Violation(assertion.conjunct(), step))
        .or(() -> first(ofSteps, evaluator, step));
  }

  /** The action as the user knows it. */
  Action shown(Action action) {
    return Optional.ofNullable(failing.get(action)).flatMap(Obligation::taken).orElse(action);
  }

  private static Optional<Violation> first(
      List<Conjunct> conjuncts, Evaluator evaluator, Scene scene) {
    return conjuncts.stream()
        .filter(conjunct -> !evaluator.holds(conjunct.formula(), scene))
        .findFirst()
        .map(conjunct -> new Violation(conjunct, scene));
  }
}

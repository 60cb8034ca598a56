package induct.refute;

import induct.eval.CannotEvaluate;
import induct.eval.Oracle;
import induct.eval.Value;
import induct.eval.run.Evaluator;
import induct.eval.run.Scene;
import induct.eval.run.Successor;
import induct.spec.Action;
import induct.spec.Claim;
import induct.spec.Constant;
import induct.spec.Local;
import induct.spec.Matrix;
import induct.spec.Variable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/** A behaviour that some search proposes. Replaying it is the only way to a {@link Trace}. */
public record Replay(
    Map<Constant, Value> constants,
    Oracle oracle,
    Map<Variable, Value> initial,
    List<Replay.Taken> steps) {

  /** An action, and the values of its parameters and of the next state. */
  public record Taken(Action action, Successor step) {}

  /** The trace, if the evaluator confirms each step and that a conjunct is false at the end. */
  public Optional<Trace> confirm(Matrix matrix) {
    Evaluator evaluator = new Evaluator(constants, oracle);
    Claim claim = matrix.claim();
    try {
      boolean valid =
          claim.assumptions().stream()
                  .allMatch(assumption -> evaluator.holds(assumption.formula(), Scene.NONE))
              && evaluator.holds(claim.init().formula(), Scene.state(initial));
      Violations violations = new Violations(matrix);
      Supplier<Optional<Violations.Violation>> atEnd = () -> violations.atStart(evaluator, initial);
      Map<Variable, Value> state = initial;
      List<Trace.Step> shown = new ArrayList<>();
      for (Taken taken : steps) {
        Successor step = taken.step();
        Scene scene = Scene.step(state, step.after()).with(step.parameters());
        valid =
            valid
                && taken.action().conditions().stream()
                    .allMatch(condition -> evaluator.holds(condition, scene))
                && (shown.size() + 1 == steps.size() || matrix.actions().contains(taken.action()));
        state = step.after();
        atEnd =
            () ->
                violations
                    .inStep(evaluator, taken.action(), scene)
                    .or(() -> violations.inState(evaluator, step.after()));
        shown.add(
            new Trace.Step(
                violations.shown(taken.action()),
                Candidate.named(step.parameters(), Local::name),
                named(claim, state)));
      }
      return (valid ? atEnd.get() : Optional.<Violations.Violation>empty())
          .map(
              found ->
                  new Trace(
                      found.conjunct(),
                      Candidate.named(constants, Constant::name),
                      named(claim, initial),
                      shown,
                      Candidate.named(
                          evaluator.falseFor(found.conjunct().formula(), found.scene()),
                          Local::name)));
    } catch (CannotEvaluate failure) {
      return Optional.empty();
    }
  }

  private static Map<String, Value> named(Claim claim, Map<Variable, Value> state) {
    Map<String, Value> named = new LinkedHashMap<>();
    claim
        .variables()
        .forEach(
            variable -> named.put(variable.name(), Objects.requireNonNull(state.get(variable))));
    return named;
  }
}

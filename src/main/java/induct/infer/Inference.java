package induct.infer;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import induct.eval.Value;
import induct.refute.Counterexample;
import induct.refute.Trace;
import induct.spec.Claim;
import induct.spec.Matrix;
import induct.spec.Obligation;
import induct.spec.Variable;
import induct.verify.Outcome;
import induct.verify.Result;
import induct.verify.Verdict;
import induct.verify.Verification;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What was inferred for one claim. Unless the verdict is {@code PROVED}, the types and lemmas are
 * those that are known to hold in every reachable state.
 *
 * @param claim what was asked; it has no goal if only types were
 * @param module the text of a module that extends the user's, if the verdict is {@code PROVED}
 * @param definitions the types and lemmas as TLA+, to paste into the user's module
 * @param invariant the name of the inductive invariant in them, if the verdict is {@code PROVED}
 * @param types for each variable that has one, the conjunct that gives its type
 * @param untyped the other variables, each with a sentence on why
 * @param assumptions what the proof takes of the constants beyond the module's own assumptions
 * @param verification of the last attempt, which shows where a search is stuck; for a refutation,
 *     the trace's last step
 */
public record Inference(
    Claim claim,
    Verdict verdict,
    Optional<String> module,
    String definitions,
    Optional<String> invariant,
    Map<String, String> types,
    Map<String, String> untyped,
    List<String> assumptions,
    List<Lemma> lemmas,
    Optional<Trace> trace,
    Verification verification) {
  /**
   * A conjunct of the invariant.
   *
   * @param neededBy the obligations of other conjuncts whose proofs use it
   */
  public record Lemma(String name, String formula, List<Obligation> neededBy) {}

  /** Nothing is known yet. */
  static Inference none(Matrix matrix) {
    return without(matrix, Verdict.UNKNOWN, Optional.empty(), List.of());
  }

  /**
   * @param missing assumptions that would rule out the trace's constants
   */
  static Inference refuted(Matrix matrix, Trace trace, List<String> missing) {
    List<Map<String, Value>> states = trace.states();
    Optional<Trace.Step> last = trace.steps().stream().reduce((earlier, later) -> later);
    Counterexample end =
        new Counterexample(
            trace.constants(),
            last.map(Trace.Step::parameters).orElse(Map.of()),
            states.get(Math.max(0, states.size() - 2)),
            last.map(Trace.Step::state).orElse(Map.of()),
            trace.falseFor(),
            List.of(),
            missing);
    Obligation failed =
        matrix.obligations().stream()
            .filter(
                each ->
                    each.conjunct().equals(trace.violated())
                        && each.taken().equals(last.map(Trace.Step::action)))
            .findFirst()
            .orElseThrow();
    return without(
        matrix,
        Verdict.REFUTED,
        Optional.of(trace),
        List.of(new Result(failed, new Outcome.Refuted(end), Duration.ZERO)));
  }

  private static Inference without(
      Matrix matrix, Verdict verdict, Optional<Trace> trace, List<Result> results) {
    Map<String, String> untyped =
        verdict == Verdict.REFUTED
            ? Map.of()
            : Maps.toMap(
                Lists.transform(matrix.claim().variables(), Variable::name),
                name -> "The run ended before a type was proved.");
    return new Inference(
        matrix.claim(),
        verdict,
        Optional.empty(),
        "",
        Optional.empty(),
        Map.of(),
        untyped,
        List.of(),
        List.of(),
        trace,
        new Verification(
            matrix,
            results,
            Optional.empty(),
            matrix.claim().warnings(),
            Duration.ZERO,
            Duration.ZERO));
  }

  public boolean hasGoal() {
    return claim.hasGoal();
  }
}

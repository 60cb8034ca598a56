package induct.refute;

import induct.eval.Value;
import induct.spec.Span;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A confirmed violation of one obligation. Maps are keyed by the user's names, in source order.
 *
 * @param before the only state for initiation and implication
 * @param after empty unless the obligation is about a step
 * @param falseFor the values of the conjunct's leading quantifiers for which it is false
 * @param unspecified the unspecified expressions that the violation needs, with the values taken
 * @param missingAssumptions formulas about the constants that would rule this counterexample out
 * @param mismatch how it misses a property
 */
public record Counterexample(
    Map<String, Value> constants,
    Map<String, Value> parameters,
    Map<String, Value> before,
    Map<String, Value> after,
    Map<String, Value> falseFor,
    List<Unspecified> unspecified,
    List<String> missingAssumptions,
    Optional<Mismatch> mismatch) {
  public Counterexample(
      Map<String, Value> constants,
      Map<String, Value> parameters,
      Map<String, Value> before,
      Map<String, Value> after,
      Map<String, Value> falseFor,
      List<Unspecified> unspecified,
      List<String> missingAssumptions) {
    this(
        constants,
        parameters,
        before,
        after,
        falseFor,
        unspecified,
        missingAssumptions,
        Optional.empty());
  }

  /** An expression whose value TLA+ leaves open here, the reason, and a value that it may have. */
  public record Unspecified(Span span, String reason, Value value) {}
}

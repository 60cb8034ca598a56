package induct.report.model;

import com.google.common.collect.Maps;
import induct.eval.Value;
import induct.explain.Explanation.Diagnosis;
import induct.refute.Counterexample;
import induct.refute.Mismatch;
import induct.report.Checked;
import induct.spec.Conjunct;
import induct.spec.Span;
import induct.types.MissingType;
import induct.verify.Outcome;
import induct.verify.Result;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A refuted obligation, as every format presents it. */
public record Failure(
    ObligationText text,
    Counterexample counterexample,
    List<MissingType> missingTypes,
    Optional<Diagnosis> diagnosis) {
  public static List<Failure> all(Checked checked) {
    return checked.verification().results().stream()
        .flatMap(result -> of(checked, result).stream())
        .toList();
  }

  /** Empty unless the result is a refutation. */
  public static Optional<Failure> of(Checked checked, Result result) {
    if (!(result.outcome() instanceof Outcome.Refuted refuted)) {
      return Optional.empty();
    }
    ObligationText text = new ObligationText(checked.claim(), result.obligation());
    Optional<Diagnosis> diagnosis =
        checked.explanation().map(found -> found.diagnoses().get(result.obligation()));
    return Optional.of(
        new Failure(text, refuted.counterexample(), refuted.missingTypes(), diagnosis));
  }

  public Conjunct conjunct() {
    return text.obligation().conjunct();
  }

  /** Whether the counterexample needs some value for an expression that TLA+ leaves open. */
  public boolean undefined() {
    return !counterexample.unspecified().isEmpty();
  }

  public boolean isStep() {
    return text.action().isPresent();
  }

  /** Whether a stronger invariant could be the remedy. */
  public boolean mayBeUnreachable() {
    return !text.isInitial()
        && text.claim().lemma().isEmpty()
        && counterexample.missingAssumptions().isEmpty();
  }

  /** The undefined expression if there is one, and otherwise the conjunct. */
  public Span place() {
    return undefined() ? counterexample.unspecified().get(0).span() : conjunct().span();
  }

  public String title() {
    return undefined()
        ? text.denial("may not", counterexample.parameters()) + ": an expression is undefined"
        : text.denial("does not", counterexample.parameters());
  }

  /** The action's parameters that the title does not show. */
  public Map<String, Value> parameters() {
    Map<String, Value> all = counterexample.parameters();
    return text.action().map(action -> Wording.unplaced(action, all)).orElse(all);
  }

  /**
   * The values of the constants and of the {@link #parameters}. A constant that is a model value of
   * its own name says nothing, and is left out.
   */
  public String instance() {
    Map<String, Value> constants =
        Maps.filterEntries(
            counterexample.constants(), each -> !each.getKey().equals(each.getValue().toString()));
    return Stream.of(constants, parameters())
        .filter(values -> !values.isEmpty())
        .map(Wording::bindings)
        .collect(Collectors.joining(", "));
  }

  /** The states, with functions taken apart where they are wider than these columns. */
  public List<StateRow> rows(int column, int line) {
    return new StateRows(column, line, diagnosis.map(Diagnosis::relevant))
        .of(counterexample.before(), counterexample.after());
  }

  /** The abstract states that the two states map to, if the property is a refinement. */
  public List<StateRow> abstractRows(int column, int line) {
    return counterexample
        .mismatch()
        .map(
            found ->
                new StateRows(column, line, Optional.empty())
                    .of(
                        Maps.filterKeys(
                            found.before(), name -> !isStep() || found.after().containsKey(name)),
                        found.after()))
        .orElse(List.of());
  }

  /** The part of a property that is false, unless that is all that the property says. */
  public Optional<Mismatch> nearest() {
    return counterexample
        .mismatch()
        .filter(
            found ->
                SourceLines.exist(found.conjunct()) && !found.conjunct().equals(conjunct().span()));
  }

  /** What to say before that part. */
  public String lead(Mismatch nearest) {
    String with =
        nearest.witnesses().isEmpty() ? "" : " with " + Wording.bindings(nearest.witnesses());
    return isStep() && text.isRefinement()
        ? "The nearest abstract action is " + nearest.nearest() + with + ", but this is false"
        : "This part is false" + with;
  }

  /** What to say before the missing types, of which there must be some. */
  public String typeAdvice() {
    return MissingType.complaint(missingTypes)
        + ". To rule this state out, pass --types, or add to the invariant";
  }

  public static String consequence(Counterexample.Unspecified unspecified) {
    return unspecified.reason() + ": its value is unspecified; here it is " + unspecified.value();
  }

  /** The flag that assumes what the configuration shows, where an assumption is missing. */
  public Optional<String> configurationAdvice() {
    return counterexample.missingAssumptions().isEmpty() || text.claim().unassumedFacts().isEmpty()
        ? Optional.empty()
        : Optional.of("--assume-config assumes all that the configuration's values show.");
  }

  /** The option that adds an assumption, quoted for a POSIX shell. */
  public static String assumeOption(String formula) {
    return "--assume '" + formula.replace("'", "'\\''") + "'";
  }
}

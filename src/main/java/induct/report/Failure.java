package induct.report;

import induct.eval.Value;
import induct.explain.Explanation.Diagnosis;
import induct.refute.Counterexample;
import induct.spec.Claim;
import induct.spec.Obligation;
import induct.spec.Span;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A refuted obligation, as every format presents it. */
record Failure(
    Claim claim,
    Obligation obligation,
    Counterexample counterexample,
    Optional<Diagnosis> diagnosis) {

  /** Whether the counterexample needs some value for an expression that TLA+ leaves open. */
  boolean undefined() {
    return !counterexample.unspecified().isEmpty();
  }

  boolean isStep() {
    return obligation instanceof Obligation.Consecution;
  }

  /** Whether a stronger invariant could be the remedy. */
  boolean mayBeUnreachable() {
    return !(obligation instanceof Obligation.Initiation)
        && claim.lemma().isEmpty()
        && counterexample.missingAssumptions().isEmpty();
  }

  /** The undefined expression if there is one, and otherwise the conjunct. */
  Span place() {
    return undefined() ? counterexample.unspecified().get(0).span() : obligation.conjunct().span();
  }

  String title() {
    String negation = undefined() ? " may not " : " does not ";
    String conjunct = obligation.conjunct().name();
    String title;
    if (obligation instanceof Obligation.Consecution step) {
      title =
          Wording.call(step.action(), counterexample.parameters())
              + negation
              + "preserve "
              + conjunct;
    } else if (obligation instanceof Obligation.Initiation) {
      title = claim.init().name() + negation + "establish " + conjunct;
    } else {
      title =
          (claim.lemma().isPresent() ? "The premise" : "The invariant")
              + negation
              + "imply "
              + conjunct;
    }
    return undefined() ? title + ": an expression is undefined" : title;
  }

  /** The action's parameters that the title does not show. */
  Map<String, Value> parameters() {
    return obligation instanceof Obligation.Consecution step
        ? Wording.unplaced(step.action(), counterexample.parameters())
        : counterexample.parameters();
  }

  /** The states, with functions taken apart where they are wider than these columns. */
  List<StateRow> rows(int column, int line) {
    return new StateRows(column, line, diagnosis.map(Diagnosis::relevant))
        .of(counterexample.before(), counterexample.after());
  }

  static String consequence(Counterexample.Unspecified unspecified) {
    return unspecified.reason() + ": its value is unspecified; here it is " + unspecified.value();
  }

  /** The option that adds an assumption, quoted for a POSIX shell. */
  static String assumeOption(String formula) {
    return "--assume '" + formula.replace("'", "'\\''") + "'";
  }
}

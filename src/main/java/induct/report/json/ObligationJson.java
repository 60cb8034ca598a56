package induct.report.json;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import induct.eval.Value;
import induct.explain.Explanation;
import induct.prove.Reason;
import induct.refute.Counterexample;
import induct.refute.Mismatch;
import induct.report.Checked;
import induct.report.model.Failure;
import induct.report.model.Grid;
import induct.report.model.Implementations;
import induct.report.model.ObligationText;
import induct.report.model.Status;
import induct.report.model.Wording;
import induct.spec.AllowedSteps;
import induct.spec.Conjunct;
import induct.spec.Named;
import induct.spec.Obligation;
import induct.types.MissingType;
import induct.verify.Outcome;
import induct.verify.Result;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One obligation of a JSON report. Which of the optional members it has depends on its status.
 *
 * @param action null for an implication
 * @param index its position among all the obligations of the claim, from 0
 */
public record ObligationJson(
    Category kind,
    @Nullable String action,
    String conjunct,
    Optional<String> property,
    String location,
    Status status,
    BigDecimal seconds,
    int index,
    Optional<Outcome.Method> method,
    Optional<Outcome.Recheck> recheck,
    Optional<List<String>> support,
    Optional<List<String>> abstractActions,
    Optional<Boolean> stutters,
    Optional<String> sequent,
    Optional<String> message,
    Optional<String> reason,
    Optional<List<String>> details,
    Optional<Category> within,
    Optional<CounterexampleJson> counterexample,
    Optional<MismatchJson> mismatch,
    Optional<List<String>> missingAssumptions,
    Optional<List<String>> missingTypes,
    Optional<DiagnosisJson> diagnosis) {

  /**
   * A kind of obligation, or {@code DEFINEDNESS} if its counterexample needs an unspecified value.
   */
  enum Category {
    INITIATION,
    CONSECUTION,
    IMPLICATION,
    STEP,
    DEFINEDNESS;

    static Category of(ObligationText.Kind kind) {
      return switch (kind) {
        case INITIATION -> INITIATION;
        case CONSECUTION -> CONSECUTION;
        case IMPLICATION -> IMPLICATION;
        case STEP -> STEP;
      };
    }
  }

  /** A counterexample, with its values as TLA+ text. */
  public record CounterexampleJson(
      Map<String, String> constants,
      Map<String, String> parameters,
      Map<String, String> before,
      Map<String, String> after,
      Map<String, String> falseFor,
      List<UnspecifiedJson> unspecified) {
    static CounterexampleJson of(Counterexample found) {
      return new CounterexampleJson(
          Wording.texts(found.constants()),
          Wording.texts(found.parameters()),
          Wording.texts(found.before()),
          Wording.texts(found.after()),
          Wording.texts(found.falseFor()),
          found.unspecified().stream().map(UnspecifiedJson::of).toList());
    }
  }

  record UnspecifiedJson(String expression, String location, String reason, String value) {
    static UnspecifiedJson of(Counterexample.Unspecified open) {
      return new UnspecifiedJson(
          open.span().text(), Wording.place(open.span()), open.reason(), open.value().toString());
    }
  }

  record MismatchJson(
      Map<String, String> before,
      Map<String, String> after,
      String nearest,
      Map<String, String> witnesses,
      String falseConjunct,
      String location) {
    static MismatchJson of(Mismatch found) {
      return new MismatchJson(
          Wording.texts(found.before()),
          Wording.texts(found.after()),
          found.nearest(),
          Wording.texts(found.witnesses()),
          found.conjunct().text(),
          Wording.place(found.conjunct()));
    }
  }

  record DiagnosisJson(List<String> facts, String lemma, Map<String, List<String>> relevant) {
    static DiagnosisJson of(Explanation.Diagnosis found) {
      Map<String, List<String>> relevant =
          Maps.transformValues(
              found.relevant(), values -> Lists.transform(values, Value::toString));
      return new DiagnosisJson(found.facts(), found.lemma(), relevant);
    }
  }

  /** The obligations that have a result, in the order of the matrix. */
  static List<ObligationJson> all(Checked checked) {
    Grid grid = new Grid(checked);
    List<Obligation> obligations = checked.matrix().obligations();
    return IntStream.range(0, obligations.size())
        .mapToObj(i -> grid.cell(obligations.get(i)).result().map(result -> of(checked, result, i)))
        .flatMap(Optional::stream)
        .toList();
  }

  private static ObligationJson of(Checked checked, Result result, int index) {
    ObligationText text = new ObligationText(checked.claim(), result.obligation());
    Conjunct conjunct = result.obligation().conjunct();
    Optional<Outcome.Proved> proof = outcome(result, Outcome.Proved.class);
    Optional<Outcome.Unknown> unknown = outcome(result, Outcome.Unknown.class);
    Optional<Failure> failure = Failure.of(checked, result);
    Optional<Failure> undefined = failure.filter(Failure::undefined);
    Optional<List<String>> implemented = Implementations.implemented(result);
    return new ObligationJson(
        undefined.isPresent() ? Category.DEFINEDNESS : Category.of(text.kind()),
        text.premise().map(Named::name).orElse(null),
        conjunct.name(),
        result.obligation().property(),
        Wording.place(failure.map(Failure::place).orElse(conjunct.span())),
        Status.of(result.outcome()),
        Wording.decimalSeconds(result.time()),
        index,
        proof.map(Outcome.Proved::method),
        proof.map(Outcome.Proved::recheck).filter(answer -> answer != Outcome.Recheck.NOT_ASKED),
        checked.explanation().flatMap(asked -> proof).map(p -> Wording.conjunctNames(p.support())),
        implemented.map(
            names -> names.stream().filter(name -> !name.equals(AllowedSteps.STUTTERING)).toList()),
        implemented.map(names -> names.contains(AllowedSteps.STUTTERING)),
        proof.isPresent() ? Optional.empty() : Optional.of(text.sequent()),
        failure.map(Failure::title).or(() -> unknown.map(open -> "whether " + text.statement())),
        unknown.map(Outcome.Unknown::reason),
        unknown.map(Outcome.Unknown::details),
        undefined.map(found -> Category.of(text.kind())),
        failure.map(Failure::counterexample).map(CounterexampleJson::of),
        failure.flatMap(found -> found.counterexample().mismatch()).map(MismatchJson::of),
        failure.map(Failure::counterexample).map(Counterexample::missingAssumptions),
        failure
            .map(Failure::missingTypes)
            .or(() -> unknown.map(ObligationJson::missingTypes))
            .filter(types -> !types.isEmpty())
            .map(types -> Lists.transform(types, MissingType::text)),
        failure.flatMap(Failure::diagnosis).map(DiagnosisJson::of));
  }

  private static List<MissingType> missingTypes(Outcome.Unknown unknown) {
    return unknown.cause() instanceof Reason.Untyped untyped ? untyped.types() : List.of();
  }

  private static <T extends Outcome> Optional<T> outcome(Result result, Class<T> kind) {
    return Optional.of(result.outcome()).filter(kind::isInstance).map(kind::cast);
  }

  /** Whether it has the optional members that a report needs for its status. */
  boolean isComplete() {
    return switch (status) {
      case PROVED -> true;
      case REFUTED -> message.isPresent() && sequent.isPresent() && counterexample.isPresent();
      case UNKNOWN -> message.isPresent() && sequent.isPresent() && reason.isPresent();
      case SKIPPED, ABSENT -> false;
    };
  }
}

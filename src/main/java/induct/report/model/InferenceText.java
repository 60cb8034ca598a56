package induct.report.model;

import com.google.common.collect.Multimaps;
import induct.explain.Explanation;
import induct.infer.Inference;
import induct.report.Checked;
import induct.report.Times;
import induct.spec.Action;
import induct.spec.Claim;
import induct.spec.Obligation;
import induct.verify.Outcome;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What all reports say of an inference. */
public final class InferenceText {
  private static final int MAX_USERS = 4;

  private InferenceText() {}

  /** Its last attempt, in the form in which a check is reported. */
  public static Checked attempt(Inference inference, Duration time) {
    return new Checked(
        inference.verification(),
        Optional.of(Explanation.of(inference.verification(), inference.trace())),
        new Times(Duration.ZERO, Duration.ZERO, time),
        Optional.empty());
  }

  public static String goal(Inference inference) {
    Claim claim = inference.claim();
    return inference.hasGoal()
        ? Wording.goal(
            claim.withGoal(
                Stream.concat(claim.invariants().stream(), claim.implied().stream()).toList(),
                List.of()))
        : "types of " + claim.behaviour();
  }

  /** The conclusion, to follow the verdict. */
  public static String sentence(Inference inference) {
    String lemmas = Wording.count(inference.lemmas().size(), "lemma");
    return switch (inference.verdict()) {
      case PROVED ->
          (inference.hasGoal()
                  ? inference.invariant().orElseThrow() + " is inductive"
                  : "every variable has a type")
              + (inference.lemmas().isEmpty() ? "" : ", with " + lemmas)
              + consequences(inference.claim());
      case REFUTED -> "a behaviour violates " + inference.trace().orElseThrow().violated().name();
      case VACUOUS -> "no behaviour satisfies the specification";
      case UNKNOWN ->
          inference.hasGoal()
              ? "no inductive invariant was found; " + lemmas + " proved"
              : Wording.count(inference.untyped().size(), "variable") + " without a proved type";
    };
  }

  private static String consequences(Claim claim) {
    List<String> names =
        claim.properties().stream()
            .map(each -> (each.liveness().isPresent() ? "the safety part of " : "") + each.name())
            .toList();
    return names.isEmpty() ? "" : ", and gives " + String.join(" and ", names);
  }

  /** The action of an obligation; the initial predicate if it has none. */
  public static String action(Inference inference, Obligation obligation) {
    return obligation
        .sequent(inference.verification().matrix())
        .premises()
        .action()
        .map(Action::name)
        .orElse(inference.claim().init().name());
  }

  /** Such as {@code Mutex under Enter, Exit; Lemma2 under Try}. */
  public static String neededBy(Inference inference, Inference.Lemma lemma) {
    return Multimaps.index(lemma.neededBy(), obligation -> obligation.conjunct().name())
        .asMap()
        .entrySet()
        .stream()
        .map(
            each ->
                each.getKey()
                    + " under "
                    + Wording.some(
                        each.getValue().stream()
                            .map(obligation -> action(inference, obligation))
                            .toList(),
                        MAX_USERS))
        .collect(Collectors.joining("; "));
  }

  /** Assumptions that would rule out the constants of the trace. */
  public static List<String> missingAssumptions(Inference inference) {
    return inference.verification().results().stream()
        .filter(result -> inference.trace().isPresent())
        .flatMap(
            result ->
                result.outcome() instanceof Outcome.Refuted refuted
                    ? refuted.counterexample().missingAssumptions().stream()
                    : Stream.empty())
        .toList();
  }
}

package induct.report.model;

import induct.report.Checked;
import induct.spec.AllowedSteps;
import induct.spec.Conjunct;
import induct.spec.Obligation;
import induct.verify.Outcome;
import induct.verify.Result;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Which abstract action each action implements, as far as that is proved. */
public final class Implementations {
  /** A longer choice of abstract actions says little. */
  private static final int MAX_NAMED = 4;

  private Implementations() {}

  /**
   * For each refinement, what each concrete action does, in words, unless the proof leans on an
   * open conjunct.
   */
  public static Map<String, Map<String, String>> of(Checked checked) {
    Map<String, Map<String, String>> all = new LinkedHashMap<>();
    Set<Conjunct> established = Set.copyOf(checked.established());
    for (Result result : checked.verification().results()) {
      if (result.outcome() instanceof Outcome.Proved proof
          && established.containsAll(proof.support())
          && checked.verification().vacuity().isEmpty()) {
        Obligation step = result.obligation();
        implemented(result)
            .ifPresent(
                names ->
                    all.computeIfAbsent(step.conjunct().name(), key -> new LinkedHashMap<>())
                        .put(step.taken().orElseThrow().name(), words(names)));
      }
    }
    return all;
  }

  /** Empty unless the result is the proof of a step of a refinement. */
  public static Optional<List<String>> implemented(Result result) {
    return result.obligation() instanceof Obligation.Step step
            && !step.allowed().alternatives().isEmpty()
            && result.outcome() instanceof Outcome.Proved proof
        ? Optional.of(proof.implemented())
        : Optional.empty();
  }

  /** What follows the name of an action that implements these. */
  public static String words(List<String> implemented) {
    List<String> actions =
        implemented.stream().filter(name -> !name.equals(AllowedSteps.STUTTERING)).toList();
    if (actions.isEmpty()) {
      return implemented.isEmpty() ? "is never taken" : "stutters";
    }
    String some =
        actions.size() > MAX_NAMED
            ? "one of " + actions.size() + " abstract actions"
            : String.join(" or ", actions);
    return "implements " + some + (actions.size() < implemented.size() ? ", or stutters" : "");
  }
}

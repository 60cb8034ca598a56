package induct.report.terminal;

import induct.infer.Inference;
import induct.report.Checked;
import induct.report.Style;
import induct.report.model.InferenceText;
import induct.report.model.Text;
import induct.report.model.Wording;
import induct.verify.Outcome;
import induct.verify.Verdict;
import java.time.Duration;
import java.util.List;

/** What {@code induct infer} prints. */
public final class TerminalInference {
  /** The lines for the counterexample at which a search is stuck. */
  private static final int STUCK_LINES = 60;

  private TerminalInference() {}

  public static String render(Inference inference, Duration time, Style style) {
    Screen screen = new Screen(style);
    Checked attempt = InferenceText.attempt(inference, time);
    TerminalClaim.heading(
        screen,
        inference.claim().source().fileName(),
        InferenceText.goal(inference),
        Wording.scope(inference.claim()));
    inference
        .assumptions()
        .forEach(assumption -> screen.at(2).add("assuming  ", Tone.FAINT).formula(assumption));
    if (inference.trace().isPresent()) {
      TerminalExplanation.reachability(screen, attempt);
      InferenceText.missingAssumptions(inference)
          .forEach(
              missing ->
                  screen.at(2).add("may be missing: ", Tone.DOUBT).add("ASSUME ").formula(missing));
    } else if (inference.module().isPresent()) {
      TerminalTypes.definitions(screen.gap(), inference.definitions());
      uses(screen, inference);
    } else if (inference.verdict() == Verdict.UNKNOWN) {
      stuck(screen, inference, attempt);
    }
    if (inference.verdict() != Verdict.VACUOUS
        && !(inference.hasGoal() && inference.verdict() == Verdict.PROVED)) {
      TerminalTypes.untyped(screen, inference.untyped());
    }
    TerminalWarnings.print(screen.gap(), inference.verification().warnings(), STUCK_LINES);
    TerminalClaim.remark(screen.gap(), "cause", inference.verification().vacuity());
    TerminalClaim.verdict(
        screen,
        inference.verdict(),
        InferenceText.sentence(inference),
        List.of(),
        Wording.seconds(time));
    return screen.toString();
  }

  private static void uses(Screen screen, Inference inference) {
    List<Inference.Lemma> used =
        inference.lemmas().stream().filter(lemma -> !lemma.neededBy().isEmpty()).toList();
    if (!used.isEmpty()) {
      screen.gap().add("Needed by", Tone.STRONG).end();
    }
    int widest = Text.widest(used, Inference.Lemma::name);
    used.forEach(
        lemma ->
            screen
                .at(2)
                .add(lemma.name())
                .at(4 + widest)
                .prose(InferenceText.neededBy(inference, lemma)));
  }

  private static void stuck(Screen screen, Inference inference, Checked attempt) {
    if (!inference.types().isEmpty() || !inference.lemmas().isEmpty()) {
      screen.gap().add("Proved of every reachable state", Tone.STRONG).end();
    }
    inference.types().values().forEach(type -> screen.at(2).formula(type));
    inference
        .lemmas()
        .forEach(lemma -> screen.at(2).add(lemma.name() + " == ").formula(lemma.formula()));
    if (inference.verification().results().stream()
        .anyMatch(result -> !(result.outcome() instanceof Outcome.Proved))) {
      screen.gap().add("Where the search is stuck", Tone.STRONG).end();
      new TerminalFailures(attempt).print(screen, STUCK_LINES);
      TerminalUnknowns.print(screen.gap(), attempt, STUCK_LINES / 4);
      screen
          .gap()
          .prose(
              "A predicate that rules out such a state, given with --hint, takes the search on from there.",
              Tone.FAINT);
    }
  }
}

package induct.report.terminal;

import induct.explain.Explanation;
import induct.refute.Trace;
import induct.report.Checked;
import induct.report.model.ExplanationText;
import induct.report.model.SupportNodes;
import induct.report.model.Text;
import induct.report.model.Wording;
import induct.spec.Claim;
import java.util.List;

/** What {@code --explain} found about a whole claim, on a terminal. */
final class TerminalExplanation {
  private static final int MAX_NAME = 28;

  private TerminalExplanation() {}

  /** What the proofs use, and what the goal does not need. */
  static void proofs(Screen screen, Checked checked, Explanation explanation) {
    support(screen, checked, explanation);
    ExplanationText.unneeded(checked, explanation)
        .ifPresent(sentence -> screen.gap().add("not needed: ", Tone.STRONG).prose(sentence));
  }

  /** The trace from an initial state, or how far the search for one went. */
  static void reachability(Screen screen, Checked checked) {
    ExplanationText.trace(checked).ifPresent(trace -> trace(screen.gap(), checked, trace));
    ExplanationText.notReached(checked)
        .ifPresent(search -> notReached(screen.gap(), checked, search));
  }

  private static void notReached(Screen screen, Checked checked, Explanation.NotReached search) {
    screen.add(ExplanationText.NOT_REACHED, Tone.STRONG).end();
    for (Explanation.Coverage coverage : search.searched()) {
      screen.at(2).add("searched ").prose(ExplanationText.coverage(coverage));
    }
    screen.at(2).prose(ExplanationText.advice(checked, search));
  }

  private static void support(Screen screen, Checked checked, Explanation explanation) {
    List<SupportNodes.Node> users =
        SupportNodes.nodes(checked, explanation).stream()
            .filter(node -> !node.isSelfContained())
            .toList();
    if (!users.isEmpty()) {
      screen.gap().add("What the proofs use", Tone.STRONG).end();
    }
    int widest = Text.widest(users, user -> user.name());
    for (SupportNodes.Node user : users) {
      screen.at(2).add(user.name()).at(2 + Math.min(widest, MAX_NAME));
      screen.add(screen.symbol(" ← ", " <- "), Tone.FAINT);
      screen.prose(Wording.conjuncts(checked, user.used()));
    }
  }

  private static void trace(Screen screen, Checked checked, Trace trace) {
    Claim claim = checked.claim();
    screen.add(ExplanationText.violation(checked, trace), Tone.BAD);
    screen.endWith(Wording.place(trace.violated().span()), Tone.PLAIN);
    screen.at(2).add("shortest trace: ").formula(Wording.bindings(trace.constants()));
    List<ExplanationText.TraceRow> steps = ExplanationText.steps(claim, trace, screen.width() / 2);
    int digits = Integer.toString(steps.size() - 1).length();
    int widest = Text.widest(steps, step -> step.action());
    int changes = 4 + digits + 2 + Math.min(widest, MAX_NAME) + 3;
    for (int i = 0; i < steps.size(); i++) {
      String number = Integer.toString(i);
      screen.at(4 + digits - number.length()).add(number + "  ", Tone.FAINT);
      screen.add(steps.get(i).action(), Tone.STRONG);
      if (screen.column() >= changes) {
        screen.end();
      }
      screen.at(changes).formula(String.join(" /\\ ", steps.get(i).assignments()));
    }
    if (!trace.falseFor().isEmpty()) {
      screen.at(2).add(trace.violated().name() + " is now false for ");
      screen.formula(Wording.bindings(trace.falseFor()));
    }
  }
}

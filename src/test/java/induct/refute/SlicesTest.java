package induct.refute;

import static org.assertj.core.api.Assertions.assertThat;

import induct.eval.Values;
import induct.host.Cancellation;
import induct.spec.Matrix;
import induct.spec.Obligation;
import induct.spec.Sequent;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The search on specs with many variables, of which it encodes a part and fills in the rest. */
class SlicesTest extends Searching {
  private static String spec(String step, String more) {
    return """
        VARIABLES n, seen, spare, a, b, c, d
        Init == n = 0 /\\ seen = <<>> /\\ spare = 7 /\\ a = 0 /\\ b = 0 /\\ c = 0 /\\ d = 0
        Next == %s /\\ UNCHANGED <<spare, a, b, c, d>>
        Inv == n \\in 0..3 /\\ seen \\in Seq(Nat) /\\ spare \\in Nat /\\ %s
        """
        .formatted(step, more);
  }

  @Test
  void whatTheGoalDoesNotReadComesFromAnInitialStateAndTheEvaluator() {
    Counterexample found = refute(spec("n' = n + 1 /\\ seen' = Append(seen, n)", "TRUE"));
    assertThat(found.before())
        .containsEntry("n", Values.of(3))
        .containsEntry("spare", Values.of(7))
        .hasSize(7);
    assertThat(found.after())
        .containsEntry("seen", Values.tuple(List.of(Values.of(3))))
        .containsEntry("spare", Values.of(7));
  }

  @Test
  void aHypothesisThatTheFillingBreaksIsEncoded() {
    Counterexample found = refute(spec("n' = n + 1 /\\ seen' = seen", "spare >= 7 + n"));
    assertThat(found.before())
        .containsEntry("n", Values.of(3))
        .containsEntry("spare", Values.of(10));
  }

  @Test
  void aHypothesisOutsideTheSliceStillRulesOutAViolation() {
    Matrix matrix = matrix(spec("n' = n + 1 /\\ seen' = seen", "spare <= 7 - 3 * n"));
    Sequent bound =
        new Obligation.Consecution(matrix.actions().get(0), matrix.invariant().get(0))
            .sequent(matrix);
    assertThat(new Refuter(matrix).search(bound).advance(0, new Cancellation())).isEmpty();
  }

  @Test
  void anAssignmentThatTheFillingLeavesUnspecifiedIsEncoded() {
    Counterexample found = refute(spec("n' = n + 1 /\\ seen' = Tail(seen)", "TRUE"));
    assertThat(found.unspecified()).isEmpty();
    assertThat(found.before()).containsEntry("seen", Values.tuple(List.of(Values.of(0))));
  }

  @Test
  void anAssignmentThatIsAlsoTestedIsAGuard() {
    Counterexample found =
        refute(spec("n' = n + 1 /\\ seen' = Append(seen, n) /\\ Len(seen') = 2", "TRUE"));
    assertThat(found.before()).containsEntry("seen", Values.tuple(List.of(Values.of(0))));
  }
}

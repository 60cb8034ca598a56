package induct.explain;

import static induct.explain.Explaining.explain;
import static induct.explain.Explaining.searched;
import static induct.explain.Explaining.trace;
import static induct.explain.Explaining.verify;
import static org.assertj.core.api.Assertions.assertThat;

import induct.eval.Oracle;
import induct.eval.Values;
import induct.eval.run.Successor;
import induct.refute.Replay;
import induct.refute.Trace;
import induct.spec.Conjunct;
import induct.spec.Matrix;
import induct.spec.Variable;
import induct.testing.SmallSpec;
import induct.verify.Verdict;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.assertj.core.groups.Tuple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplainerTest {
  private static final String LOCK =
      """
      CONSTANT Proc
      VARIABLES pc, free, visits
      Init == pc = [p \\in Proc |-> "out"] /\\ free = TRUE /\\ visits = 0
      Ask(p) == pc[p] = "out" /\\ pc' = [pc EXCEPT ![p] = "wait"] /\\ UNCHANGED <<free, visits>>
      Enter(p) == /\\ pc[p] = "wait" /\\ free /\\ free' = %s
                  /\\ pc' = [pc EXCEPT ![p] = "in"] /\\ visits' = (visits + 1) %% 2
      Leave(p) == pc[p] = "in" /\\ pc' = [pc EXCEPT ![p] = "out"] /\\ free' = TRUE /\\ visits' = visits
      Next == \\E p \\in Proc : Ask(p) \\/ Enter(p) \\/ Leave(p)
      TypeOK == pc \\in [Proc -> {"out", "wait", "in"}] /\\ free \\in BOOLEAN
      Counted == visits \\in 0..1
      Mutex == \\A p, q \\in Proc : pc[p] = "in" /\\ pc[q] = "in" => p = q
      Held == \\A p \\in Proc : pc[p] = "in" => ~free
      """;
  private static final String GOOD = LOCK.formatted("FALSE");

  @TempDir Path folder;

  private Matrix matrix(String body, String... invariants) {
    return SmallSpec.matrix(folder, body, List.of(invariants), List.of());
  }

  private static Explanation.Diagnosis diagnosis(Explanation explanation) {
    assertThat(explanation.diagnoses()).hasSize(1);
    return explanation.diagnoses().values().iterator().next();
  }

  @Test
  void aFalseInvariantGetsAShortestTrace() {
    Trace trace = trace(explain(matrix(LOCK.formatted("TRUE"), "TypeOK", "Counted", "Mutex")));
    assertThat(trace.violated().name()).isEqualTo("Mutex");
    assertThat(trace.steps())
        .extracting(step -> step.action().name())
        .containsExactly("Ask", "Ask", "Enter", "Enter");
    assertThat(trace.steps().get(3).parameters()).hasToString("{p=p2}");
  }

  @Test
  void aWeakInvariantGetsTheExtentOfTheSearch() {
    assertThat(searched(explain(matrix(GOOD, "TypeOK", "Counted", "Mutex"))))
        .extracting(
            Explanation.Coverage::instance,
            Explanation.Coverage::states,
            Explanation.Coverage::exhaustive)
        .containsExactly(
            Tuple.tuple("Proc = {p1, p2}", 16L, true),
            Tuple.tuple("Proc = {p1, p2, p3}", 40L, true));
  }

  @Test
  void aViolationMayNeedALargerInstanceThanTheCounterexample() {
    Trace trace =
        trace(
            explain(
                matrix(
                    """
                    CONSTANT Proc
                    VARIABLES done, n
                    Init == done = {} /\\ n = 0
                    Next == \\E p \\in Proc \\ done : done' = done \\cup {p} /\\ n' = n + 1
                    Inv == done \\subseteq Proc /\\ n \\in 0..2
                    """,
                    "Inv")));
    assertThat(trace.constants()).hasToString("{Proc={p1, p2, p3}}");
  }

  @Test
  void theSolverFindsATraceThroughLargeIntegers() {
    Trace trace =
        trace(
            explain(
                matrix(
                    """
                    VARIABLES x, armed
                    Init == x = 0 /\\ armed = FALSE
                    Next == ~armed /\\ ((x = 0 /\\ x' \\in Nat /\\ armed' = FALSE) \\/ (x > 5000 /\\ armed' = TRUE /\\ x' = x))
                    Inv == x \\in Nat /\\ armed = FALSE
                    """,
                    "Inv")));
    assertThat(trace.states())
        .hasToString("[{x=0, armed=FALSE}, {x=5001, armed=FALSE}, {x=5001, armed=TRUE}]");
  }

  @Test
  void aWrongTraceIsNotReplayed() {
    Matrix matrix = matrix("VARIABLE x\nInit == x = 0\nNext == x' = x + 1\nInv == x < 1", "Inv");
    Variable x = matrix.claim().variables().get(0);
    BiFunction<Integer, Integer, Optional<Trace>> replay =
        (first, second) ->
            new Replay(
                    Map.of(),
                    Oracle.DEFAULT,
                    Map.of(x, Values.of(first)),
                    List.of(
                        new Replay.Taken(
                            matrix.actions().get(0),
                            new Successor(Map.of(), Map.of(x, Values.of(second))))))
                .confirm(matrix);
    assertThat(replay.apply(0, 1)).isPresent();
    assertThat(replay.apply(1, 2)).isEmpty();
    assertThat(replay.apply(0, 2)).isEmpty();
  }

  @Test
  void theCandidateLemmaCanBePastedInAndCompletesTheProof() {
    Explanation.Diagnosis diagnosis =
        diagnosis(explain(matrix(GOOD, "TypeOK", "Counted", "Mutex")));
    assertThat(diagnosis.facts()).hasSize(3).contains("free");
    assertThat(diagnosis.relevant()).hasToString("{pc=[p1, p2], free=[]}");
    String once = GOOD + "Lemma == " + diagnosis.lemma() + "\n";
    Explanation.Diagnosis second =
        diagnosis(explain(matrix(once, "TypeOK", "Counted", "Mutex", "Lemma")));
    String twice = once + "Second == " + second.lemma() + "\n";
    assertThat(verify(matrix(twice, "TypeOK", "Counted", "Mutex", "Lemma", "Second")).verdict())
        .isEqualTo(Verdict.PROVED);
  }

  @Test
  void processIdsAreQuantifiedAndOtherIntegersCompared() {
    Explanation.Diagnosis diagnosis =
        diagnosis(
            explain(
                matrix(
                    """
                    CONSTANT N
                    ASSUME N \\in Nat
                    VARIABLES sent, acked, bad
                    Init == sent = [i \\in 1..N |-> 0] /\\ acked = sent /\\ bad = FALSE
                    Next == \\E i \\in 1..N : bad' = (acked[i] > sent[i]) /\\ UNCHANGED <<sent, acked>>
                    Inv == sent \\in [1..N -> Nat] /\\ acked \\in [1..N -> Nat] /\\ bad = FALSE
                    """,
                    "Inv")));
    assertThat(diagnosis.lemma()).isEqualTo("\\A p \\in 1..N : ~(sent[p] < acked[p])");
  }

  @Test
  void theLargestInductiveSubsetDropsWhatLeansOnAFailure() {
    Explanation explanation =
        explain(
            matrix(
                """
                VARIABLES x, y, z
                Init == x = 0 /\\ y = 0 /\\ z = 0
                Next == x' = x + 1 /\\ y' = x /\\ z' = z + y
                TypeOK == x \\in Nat /\\ y \\in Nat /\\ z \\in Int
                SmallX == x < 3
                SmallY == y < 3
                Positive == z >= 0
                """,
                "TypeOK",
                "SmallX",
                "SmallY",
                "Positive"));
    assertThat(explanation.established())
        .extracting(Conjunct::group)
        .containsExactly("TypeOK", "TypeOK", "TypeOK", "Positive");
  }

  @Test
  void aProofNamesWhatItUsesAndWhatItDoesNotNeed() {
    Explanation explanation =
        explain(matrix(GOOD + "Few == visits < 2", "TypeOK", "Counted", "Few", "Held", "Mutex"));
    assertThat(explanation.reachability()).isEmpty();
    assertThat(explanation.goal()).extracting(Conjunct::name).containsExactly("Mutex");
    assertThat(explanation.support().get(explanation.goal().get(0)))
        .extracting(Conjunct::name)
        .contains("Held")
        .doesNotContain("Few");
    assertThat(explanation.unneeded())
        .extracting(Conjunct::name)
        .contains("Few")
        .doesNotContain("Held", "Mutex");
  }
}

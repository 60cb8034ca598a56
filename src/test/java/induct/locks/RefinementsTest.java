package induct.locks;

import static org.assertj.core.api.Assertions.assertThat;

import induct.spec.Matrix;
import induct.spec.Obligation;
import induct.tla.Frontend;
import induct.tla.Request;
import induct.verify.Options;
import induct.verify.Result;
import induct.verify.Verdict;
import induct.verify.Verification;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The filter lock refines the coarse one, and the history of MCS changes nothing. */
class RefinementsTest {
  /** The actions that each part of {@code Correspondence} speaks of. Of others it says nothing. */
  private static final Map<String, Set<String>> PARTS =
      Map.of(
          "ReadsLevel", Set.of("lock_7T", "lock_7F"),
          "ReadsVictim", Set.of("lock_9T", "lock_9F"),
          "Local",
              Set.of(
                  "lock_1", "lock_2T", "lock_2F", "lock_5", "lock_6T", "lock_6F", "lock_8T",
                  "lock_8F", "lock_10"),
          "Invokes", Set.of("lock_invoke"),
          "Announces", Set.of("lock_3"),
          "Offers", Set.of("lock_4"),
          "Unlocks", Set.of("unlock_1"),
          "Responds", Set.of("lock_response"));

  @Test
  void eachStepOfTheFilterIsItsCoarseStepOrStutters() {
    Matrix matrix = correspondence(Lock.ENCODINGS);

    Verification verification =
        Runs.verify(matrix, Runs.options(false, RefinementsTest::isNotTrivial));

    assertThat(Runs.failures(verification)).isEmpty();
    assertThat(
            verification.results().stream().map(Result::obligation).filter(RefinementsTest::isPart))
        .extracting(obligation -> ((Obligation.Step) obligation).action())
        .containsExactlyInAnyOrderElementsOf(matrix.actions());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          lock_7F; level[qq[p]] >= i[p];  ReadsLevel
          lock_9F; victim[i[p]] # p;      ReadsVictim
          lock_8F; Cardinality(S[p]) = N; Local
          """)
  void aFilterWithoutAGuardDoesNotCorrespond(
      String action, String guard, String part, @TempDir Path folder) throws IOException {
    new Lock("Filter").writeEdited(folder, action, guard, "TRUE");

    Verification verification =
        Runs.verify(
            correspondence(folder),
            Runs.options(false, Runs.at(action).and(RefinementsTest::isPart)));

    assertThat(Runs.failures(verification)).containsExactly(action + " breaks " + part);
  }

  @Test
  void mcsAndThePublishedLockRefineEachOther() {
    assertThat(mcs(Lock.ENCODINGS))
        .extracting(matrix -> Runs.verify(matrix, Options.defaults()).verdict())
        .containsExactly(Verdict.PROVED, Verdict.PROVED);
  }

  @Test
  void historyThatLeaksIntoTheLockAddsAStep(@TempDir Path folder) throws IOException {
    new Lock("MCS").writeEdited(folder, "chlck", "IF lock[p]", "IF pos[p] # head");

    assertThat(failuresAt("chlck", mcs(folder).get(0))).containsExactly("chlck breaks Source!Spec");
  }

  @Test
  void aGuardOnTheHistoryStillRefinesButTakesAStepAway(@TempDir Path folder) throws IOException {
    new Lock("MCS").writeEdited(folder, "stprd", "pc[p] = \"l2\"", "pc[p] = \"l2\" /\\ tail < 5");
    List<Matrix> directions = mcs(folder);

    assertThat(failuresAt("stprd", directions.get(0))).isEmpty();
    assertThat(failuresAt("Source!stprd", directions.get(1)))
        .containsExactly("Source!stprd breaks Spec");
  }

  private static List<String> failuresAt(String action, Matrix matrix) {
    Verification verification = Runs.verify(matrix, Runs.options(false, Runs.at(action)));
    assertThat(verification.results()).isNotEmpty();
    return Runs.failures(verification);
  }

  private static boolean isNotTrivial(Obligation obligation) {
    return !PARTS.containsKey(obligation.conjunct().name()) || isPart(obligation);
  }

  private static boolean isPart(Obligation obligation) {
    return obligation instanceof Obligation.Step step
        && PARTS.getOrDefault(step.conjunct().name(), Set.of()).contains(step.action().name());
  }

  private static Matrix correspondence(Path folder) {
    List<String> parts =
        Stream.concat(Stream.of("Coarse!Init"), PARTS.keySet().stream().sorted()).toList();
    return load("FilterRefinement", Lock.request(folder).withProperties(parts)).get(0);
  }

  private static List<Matrix> mcs(Path folder) {
    return load("MCSRefinement", Lock.request(folder).withAll(true));
  }

  private static List<Matrix> load(String module, Request request) {
    return Frontend.load(Lock.INVARIANTS.resolve(module + ".tla"), request).stream()
        .map(Matrix::of)
        .toList();
  }
}

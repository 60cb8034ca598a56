package induct.locks;

import static org.assertj.core.api.Assertions.assertThat;

import induct.testing.Tlc;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** TLC's opinion of the locks, which does not depend on any part of the verifier. */
class ModelCheckingTest {
  @ParameterizedTest
  @MethodSource("induct.locks.Lock#all")
  void theInvariantsHoldOnASmallInstance(Lock lock) throws IOException {
    Tlc.Run run = check(lock, "");

    assertThat(run.passed()).as(run.output()).isTrue();
  }

  @ParameterizedTest
  @MethodSource("induct.locks.Lock#all")
  void theCriticalSectionIsReachable(Lock lock) throws IOException {
    Tlc.Run run = check(lock, "INVARIANT NobodyEnters\n");

    assertThat(run.violated()).as(run.output()).contains("NobodyEnters");
  }

  @Test
  void twoExaminationsByOneProcessCanOverlap() {
    Tlc.Run run =
        Tlc.check(
            new Lock("ParallelBoulanger").tlcModel(),
            """
            SPECIFICATION Spec
            CONSTANTS N = 3  Nat <- SmallNat
            CONSTRAINT OnlyTheLastMoves
            INVARIANT OneAtATime
            """,
            List.of(Lock.ENCODINGS, Lock.INVARIANTS));

    assertThat(run.violated()).as(run.output()).contains("OneAtATime");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          MCFilterRefinement | N = 2  Nat <- SmallNat                            | Refines Correspondence
          MCMCSRefinement    | Procs = {a, b}  nop = nop  CONSTRAINT FewArrivals | Refines Recorded
          """)
  void theRefinementsHoldOnASmallInstance(String model, String instance, String properties) {
    Tlc.Run run =
        Tlc.check(
            Lock.TEST_DATA.resolve(model + ".tla"),
            "SPECIFICATION Spec CONSTANTS " + instance + " PROPERTIES " + properties,
            List.of(Lock.ENCODINGS, Lock.INVARIANTS));

    assertThat(run.passed()).as(run.output()).isTrue();
  }

  private static Tlc.Run check(Lock lock, String moreConfig) throws IOException {
    return Tlc.check(
        lock.tlcModel(),
        Files.readString(lock.tlcConfig()) + moreConfig,
        List.of(Lock.ENCODINGS, Lock.INVARIANTS));
  }
}

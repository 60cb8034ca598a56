package induct.locks;

import static org.assertj.core.api.Assertions.assertThat;

import induct.testing.Tlc;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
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

  private static Tlc.Run check(Lock lock, String moreConfig) throws IOException {
    return Tlc.check(
        lock.tlcModel(),
        Files.readString(lock.tlcConfig()) + moreConfig,
        List.of(Lock.ENCODINGS, Lock.INVARIANTS));
  }
}

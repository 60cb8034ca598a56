package induct.locks;

import static org.assertj.core.api.Assertions.assertThat;

import induct.spec.Conjunct;
import induct.verify.Options;
import induct.verify.Verdict;
import induct.verify.Verification;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each lock is proved from its theorems, with every invariant of its source. */
class ProofsTest {
  private static final Map<String, List<String>> DOCUMENTED =
      Map.of(
          "Boulanger", List.of("TypeOK", "AheadOfAll", "MutualExclusion"),
          "ParallelBoulanger", List.of("TypeOK", "RivalsDrewAgain", "MutualExclusion"),
          "DeconstructedBakery",
              List.of(
                  "FullTypeOK",
                  "SyncInv",
                  "NumInv",
                  "I",
                  "MutualExclusion",
                  "inBakeryNum",
                  "passedInBakery"),
          "Peterson", numbered("%dP", 3).toList(),
          "Filter", numbered("%dF", 23).toList(),
          "CoarseFilter", List.of("Filtered", "MutualExclusion"),
          "MCS", Stream.concat(numbered("inv%d", 19), Stream.of("mutex")).toList());

  @ParameterizedTest
  @MethodSource("induct.locks.Lock#all")
  void theLockIsProved(Lock lock) {
    Verification verification = Runs.verify(lock.matrix(Lock.ENCODINGS), Options.defaults());

    assertThat(Runs.failures(verification)).isEmpty();
    assertThat(verification.verdict()).isEqualTo(Verdict.PROVED);
    assertThat(verification.established())
        .extracting(Conjunct::group)
        .containsAll(Objects.requireNonNull(DOCUMENTED.get(lock.name())));
  }

  private static Stream<String> numbered(String pattern, int count) {
    return IntStream.rangeClosed(1, count).mapToObj(n -> pattern.replace("%d", String.valueOf(n)));
  }
}

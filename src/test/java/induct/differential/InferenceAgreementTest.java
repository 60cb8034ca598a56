package induct.differential;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.EnumMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.SetMultimap;
import induct.api.Infer;
import induct.infer.Inference;
import induct.verify.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Sets {@code infer} against TLC's search of the reachable states, on a true and a false goal of
 * each random protocol. {@code -Dprotocols=N} says how many there are.
 */
class InferenceAgreementTest {
  @Test
  void inferProvesOnlyWhatTlcFindsTrueAndRefutesOnlyWhatItFindsFalse(@TempDir Path folder)
      throws IOException {
    Random random = new Random(7);
    List<Protocol> protocols =
        Stream.generate(() -> Protocol.random(random))
            .limit(Integer.getInteger("protocols", 8))
            .toList();
    SetMultimap<Integer, Integer> violated = Protocol.violated(protocols, folder);
    Multiset<Verdict> verdicts = EnumMultiset.create(Verdict.class);
    int withLemmas = 0;

    for (int i = 0; i < protocols.size(); i++) {
      Set<Boolean> tried = new HashSet<>();
      for (int goal = 0; goal < Protocol.GOALS; goal++) {
        boolean isFalse = violated.containsEntry(i, goal);
        if (tried.add(isFalse)) {
          String text = protocols.get(i).module("Protocol" + i, goal);
          Inference found =
              Infer.of(Files.writeString(folder.resolve("Protocol" + i + ".tla"), text))
                  .budget(Duration.ofSeconds(20))
                  .run();
          assertThat(found.verdict())
              .as(text)
              .isIn(isFalse ? Verdict.REFUTED : Verdict.PROVED, Verdict.UNKNOWN);
          verdicts.add(found.verdict());
          withLemmas += found.verdict() == Verdict.PROVED && !found.lemmas().isEmpty() ? 1 : 0;
        }
      }
    }

    System.out.println(verdicts + ", " + withLemmas + " proofs with lemmas");
    assertThat(verdicts.count(Verdict.REFUTED)).isGreaterThanOrEqualTo(protocols.size() / 2);
    assertThat(withLemmas).isGreaterThanOrEqualTo(protocols.size() / 4);
  }
}

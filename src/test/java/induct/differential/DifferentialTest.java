package induct.differential;

import static org.assertj.core.api.Assertions.assertThat;

import induct.verify.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DifferentialTest {
  @Test
  void inductAgreesWithTlc() throws IOException {
    Differential differential = new Differential();
    differential.trials.count = 200;
    differential.trials.millis = 400;
    Tally tally = differential.run();
    assertThat(tally.disagreements).as("see %s%n%s", differential.keep, tally).isEmpty();
    assertThat(tally.verdicts.count(Verdict.PROVED)).as("%s", tally).isGreaterThanOrEqualTo(50);
    assertThat(tally.verdicts.count(Verdict.REFUTED)).as("%s", tally).isGreaterThanOrEqualTo(50);
  }

  @Test
  void eachKindOfWrongAnswerIsADisagreement(@TempDir Path folder) throws IOException {
    String text =
        """
        ---- MODULE Flipped ----
        VARIABLE x
        States == x \\in {1, 2}
        Claim == x = 1
        Init == x = 1
        Act1 == x = 1 /\\ x' = 2
        Spec == Init /\\ [][Act1]_x
        ====
        """;
    Map<String, Boolean> lies = Map.of("Init/Claim", false, "Act1/Claim", true);
    Case flipped = new Case("Flipped", text, List.of("Claim"), List.of(), lies, Map.of("Act1", 2));
    Path module = Files.writeString(folder.resolve("Flipped.tla"), text);
    assertThat(Comparison.of(flipped, module, Duration.ofSeconds(30)).disagreements())
        .containsExactlyInAnyOrder(
            "wrongly proved Init/Claim",
            "wrongly refuted Act1/Claim",
            "the evaluator finds Init/Claim valid",
            "the evaluator finds Act1/Claim invalid",
            "the evaluator finds 1 steps of Act1, TLC 2");
  }
}

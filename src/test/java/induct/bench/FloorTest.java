package induct.bench;

import static org.assertj.core.api.Assertions.assertThat;

import induct.solver.Script;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files of benchmarks/floor. */
class FloorTest {
  @ParameterizedTest
  @ValueSource(strings = {"boulanger", "deconstructed-bakery", "filter", "mcs"})
  void everyAnswerIsUnsat(String name) throws IOException {
    String floor = read(name);
    assertThat(answers(floor))
        .containsOnly("unsat")
        .hasSize((int) floor.lines().filter(line -> line.contains("(check-sat)")).count());
  }

  @Test
  void aNodeThatDoesNotWaitBreaksTheBakery() throws IOException {
    String floor = read("deconstructed-bakery");
    String definitions = floor.substring(0, floor.indexOf("(push) (assert step-"));
    String check = "(assert (and (= N 2) step-L3 (not (PastL3 after-L3)))) (check-sat)";
    String mistaken = definitions.replace("(Precedes (number0 self) self read other)", "true");
    assertThat(answers(definitions + check)).endsWith("unsat");
    assertThat(answers(mistaken + check)).endsWith("sat");
  }

  private static String read(String name) throws IOException {
    return Files.readString(Path.of("benchmarks/floor", name + ".smt2"));
  }

  private static List<String> answers(String script) {
    return Script.run(script).lines().toList();
  }
}

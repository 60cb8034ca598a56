package induct.tla;

import static org.assertj.core.api.Assertions.assertThat;

import induct.spec.Claim;
import induct.spec.Definition;
import induct.spec.Warning;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlusCalTest extends ModuleFolder {
  private static final String ALGORITHM =
      """
      EXTENDS Integers
      (* --algorithm Count {
        variable x = 0;
        { up: x := x + 1;
          down: await x ≥ 1; x := x - 1 }
      } *)
      """;
  private static final String GOAL = "Inv == x \\in Nat\nTHEOREM Spec => []Inv";
  private static final String MARKERS = "\\* BEGIN TRANSLATION\n%s\\* END TRANSLATION\n";

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anUntranslatedAlgorithmIsTranslatedInMemory(boolean markers) throws IOException {
    String body = ALGORITHM + (markers ? MARKERS.formatted("") : "") + GOAL;
    Claim claim = claim(body, Request.DEFAULT);
    assertThat(Shown.definitions(claim.next().formula()))
        .map(Definition::name)
        .contains("up", "down");
    assertThat(claim.next().span().text()).startsWith("Next == up \\/ down");
    assertThat(claim.invariants().get(0).span()).hasToString("M.tla:" + (markers ? 10 : 8) + ":1");
    assertThat(claim.notes()).anyMatch(note -> note.contains("translated in memory"));
    assertThat(Files.readString(folder.resolve("M.tla"))).isEqualTo(text("M", body));
    assertThat(folder.toFile().list()).containsExactly("M.tla");
  }

  @Test
  void aStaleTranslationGetsAWarning() {
    List<String> lines = claim(ALGORITHM + GOAL, Request.DEFAULT).next().span().source().lines();
    String translated = MARKERS.formatted(String.join("\n", lines) + "\n") + GOAL;
    assertThat(claim(ALGORITHM + translated, Request.DEFAULT).warnings()).isEmpty();
    assertThat(claim(ALGORITHM.replace("x - 1", "x - 2") + translated, Request.DEFAULT).warnings())
        .singleElement()
        .extracting(Warning::message)
        .asString()
        .startsWith("The PlusCal algorithm and its translation differ in down.");
  }

  @Test
  void anAlgorithmBesideAWrittenSpecificationIsOnlyAComment() {
    assertThat(claim(COUNTER + "(* --algorithm Sketch { ... } *)", INV).notes()).isEmpty();
  }

  @Test
  void aMistakeInTheAlgorithmHasItsPlace() {
    assertThat(
            error(
                ALGORITHM
                        .replace("down:", "")
                        .replace("up: x := x + 1;", "up: goto nowhere; x := (")
                    + GOAL,
                Request.DEFAULT))
        .matches("M.tla:[5-7]:\\d+: the PlusCal algorithm does not translate.*");
  }

  @Test
  void optionsThatWouldStartTlcAreRefused() {
    assertThat(error(ALGORITHM + "\\* PlusCal options (spec PlusCal)\n" + GOAL, Request.DEFAULT))
        .contains("spec and myspec options are not supported");
  }
}

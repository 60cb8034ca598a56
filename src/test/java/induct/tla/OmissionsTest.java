package induct.tla;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OmissionsTest extends ModuleFolder {
  private static final String BASE =
      COUNTER + "Low == x < 9\nAbove == x > -1\nLate == Low /\\ [][Next]_x\n";
  private static final String GOAL = "THEOREM Spec => []Inv\n";

  private List<String> notChecked(String body, Request request) {
    return Frontend.read(module("M", body), request).notChecked().stream()
        .map(
            entry ->
                entry.claim()
                    + ": "
                    + entry.reason()
                    + entry.remedy().map(remedy -> ", " + remedy).orElse(""))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~~ ",
      quoteCharacter = '`',
      textBlock =
          """
          1 + 1 = 3 ~~ ABOUT_CONSTANTS
          ASSUME NEW S PROVE S = {} ~~ ABOUT_CONSTANTS
          Spec => <>Low ~~ NOT_INVARIANCE
          Spec => [][x' > x]_x ~~ NOT_INVARIANCE
          Spec => \\A n \\in {x} : [](x = n) ~~ NOT_INVARIANCE
          ASSUME NEW VARIABLE y PROVE Spec => [](x = y) ~~ NOT_INVARIANCE
          Spec => []Above /\\ <>Low ~~ BEYOND_INVARIANCE
          Spec => []Above /\\ Low ~~ BEYOND_INVARIANCE
          Low => Above ~~ UNUSED_LEMMA
          Init => Low ~~ UNUSED_LEMMA
          Inv /\\ x' = x - 1 => Inv' ~~ UNUSED_LEMMA
          ASSUME NEW n \\in Nat, Inv PROVE x > n ~~ UNUSED_LEMMA
          """)
  void aTheoremOutsideTheGoal(String theorem, String reason) {
    assertThat(notChecked(BASE + GOAL + "THEOREM T == " + theorem, Request.DEFAULT))
        .containsExactly("T: " + reason);
  }

  @Test
  void whatTheGoalProvesNeedsNothingMore() {
    String theorems =
        """
        THEOREM Init => Inv
        THEOREM Inv /\\ Next => Inv'
        THEOREM Inv /\\ [Next]_<<x>> => Inv'
        THEOREM Inv => Above
        """;
    file("M.cfg", "INIT Init NEXT Next INVARIANTS Inv Above");
    Input input = Frontend.read(module("M", BASE + theorems + GOAL), Request.DEFAULT);
    assertThat(input.notChecked()).isEmpty();
    assertThat(input.lemmas()).isEmpty();
  }

  @Test
  void inheritedTheorems() {
    Path base = module("Base", BASE + "THEOREM Spec => []Low\n" + GOAL);
    assertThat(notChecked("EXTENDS Base\n" + GOAL, Request.DEFAULT))
        .containsExactly("Spec => []Low: INHERITED, run on " + base);
  }

  @Test
  void theoremsThatFlagsDisplace() {
    String body = BASE + GOAL + "THEOREM Inv => Above\nTHEOREM Late => []Low";
    assertThat(notChecked(body, INV))
        .containsExactly("Inv => Above: DISPLACED", "Late => []Low: DISPLACED, run without --inv");
    assertThat(notChecked(body, Request.DEFAULT.withSpec("Spec").withImplied(List.of("Low"))))
        .containsExactly(
            "Inv => Above: UNUSED_LEMMA",
            "Late => []Low: DISPLACED, run without --spec, --implies");
  }

  @Test
  void theConfigurationBesideATheorem() {
    Path config = file("M.cfg", "SPECIFICATION Spec INVARIANTS Inv Low Gone PROPERTY Late");
    assertThat(notChecked(BASE + GOAL, Request.DEFAULT))
        .containsExactly(
            "INVARIANT Low: CONFIGURED, use --config " + config,
            "INVARIANT Gone: UNREADABLE",
            "PROPERTY Late: NOT_INVARIANCE");
  }

  @Test
  void theSameInvariantOfAnotherBehaviour() {
    Path config = file("M.cfg", "SPECIFICATION Late INVARIANT Inv");
    assertThat(notChecked(BASE, INV))
        .containsExactly("INVARIANT Inv: CONFIGURED, use --config " + config + " without --inv");
    Path other = file("Other.cfg", "SPECIFICATION Spec INVARIANT Inv");
    assertThat(notChecked(BASE, Request.DEFAULT.withConfig(other)))
        .containsExactly("INVARIANT Inv: CONFIGURED, use --config " + config);
  }

  @Test
  void whatTheGoalDoesNotNeedMayBeUnreadable() {
    file("M.cfg", "INVARIANT Inv CONSTANT =");
    StringBuilder deep = new StringBuilder("D0 == x\n");
    for (int i = 1; i <= 12; i++) {
      deep.append("D" + i + " == D" + (i - 1) + " + 1".repeat(500) + "\n");
    }
    deep.append("THEOREM Deep == D12 > 0");
    assertThat(notChecked(BASE + deep, INV))
        .containsExactly("Deep: UNREADABLE", "M.cfg: UNREADABLE");
  }

  @Test
  void theAssertionsThatTheBehaviourReaches() {
    String body =
        """
        EXTENDS Integers, TLC
        VARIABLE x
        Add(n) == Assert(n > x, "small") /\\ x' = x + n
        Unused == Assert(x = 7, "never")
        Spec == x = 0 /\\ [][Add(1) \\/ Add(2) \\/ CASE x = 0 -> TRUE]_x
        Inv == x \\in Nat
        """;
    assertThat(notChecked(body, INV)).containsExactly("assert n > x: ASSERTION");
  }
}

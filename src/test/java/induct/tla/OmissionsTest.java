package induct.tla;

import static org.assertj.core.api.Assertions.assertThat;

import induct.spec.Named;
import induct.verify.Verdict;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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
          Spec => [][x' > x]_x ~~ NOT_INVARIANCE, use --all
          Spec => \\A n \\in {x} : [](x = n) ~~ NOT_INVARIANCE
          ASSUME NEW VARIABLE y PROVE Spec => [](x = y) ~~ NOT_INVARIANCE
          Spec => []Above /\\ <>Low ~~ BEYOND_INVARIANCE
          Spec => []Above /\\ Low ~~ BEYOND_INVARIANCE, use --all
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

  @ParameterizedTest
  @ValueSource(strings = {"Ping", "Pong", "Relay"})
  void mutualRecursionCarriesAVariableToEveryMember(String first) {
    String body =
        BASE
            + """
            RECURSIVE Ping(_), Pong(_)
            Relay(k) == Ping(k)
            Ping(k) == IF k > 0 THEN Pong(k - 1) ELSE {x}
            Pong(k) == Relay(k - 1)
            THEOREM First == Spec => <>(%s(2) = {})
            """
                .formatted(first);
    for (String set : List.of("Ping(1)", "Pong(1)", "Relay(1)")) {
      String all = "THEOREM T == Spec => \\A n \\in " + set + " : [](n = x)\n";
      assertThat(notChecked(body + all + GOAL, Request.DEFAULT))
          .containsExactly("First: NOT_INVARIANCE", "T: NOT_INVARIANCE");
      String stays = "THEOREM Spec => (0 \\in %1$s => [](0 \\in %1$s))".formatted(set);
      assertThat(claim(body + stays, Request.DEFAULT).invariants())
          .map(Named::name)
          .containsExactly("0 \\in " + set);
    }
  }

  @Test
  void aCircularPredicateIsNoPartOfEveryInvariant() {
    String body = BASE + "RECURSIVE Loop\nAgain == Inv /\\ Loop\nLoop == Again\n" + GOAL;
    String theorem = "THEOREM T == Spec => []Loop";
    assertThat(notChecked(body + theorem, INV)).containsExactly("T: DISPLACED, run without --inv");
    assertThat(verdict(body + theorem, Request.DEFAULT)).isEqualTo(Verdict.UNKNOWN);
  }

  @Test
  void aPremiseAboutConstantsServesItsOwnTheoremOnly() {
    String body =
        """
        EXTENDS Integers
        CONSTANT Cap
        ASSUME Whole == Cap \\in Nat
        VARIABLE x
        Next == x' = 5
        Spec == x = 0 /\\ [][Next]_x
        Inv == x \\in 0..Cap
        THEOREM ASSUME Cap >= 5 PROVE Spec => []Inv
        """;
    assertThat(verdict(body, Request.DEFAULT)).isEqualTo(Verdict.PROVED);
    assertThat(verdict(body.replace(">= 5", ">= 4"), Request.DEFAULT)).isEqualTo(Verdict.REFUTED);
    String lemmas = "THEOREM Inv /\\ [Next]_x => Inv'\nFits == x <= Cap\nTHEOREM Inv => Fits";
    assertThat(Frontend.read(module("M", body + lemmas), Request.DEFAULT).lemmas())
        .hasSize(2)
        .allSatisfy(
            lemma -> assertThat(lemma.assumptions()).map(Named::name).containsExactly("Whole"));
  }

  @Test
  void theTheoremsOfInnerModulesButNotOfTheirLibraries() {
    module("Library", "THEOREM Fact == TRUE");
    module("Base", BASE + text("Old", "THEOREM Kept == Spec => []Above"));
    String inner =
        text(
            "Part",
            "EXTENDS Library\nTHEOREM Near == Spec => []Low\n"
                + text("Core", "THEOREM Deep == Low"));
    assertThat(notChecked("EXTENDS Base\n" + inner + "L == INSTANCE Library\n" + GOAL, INV))
        .containsExactly("Kept: INNER_MODULE", "Near: INNER_MODULE", "Deep: INNER_MODULE");
  }

  @Test
  void aConfigurationBesideThatDescribesAnotherSpecification() {
    String body = BASE + "CONSTANT Size\nFew == 0..3\n" + GOAL;
    Path config = file("M.cfg", "INVARIANT Inv CONSTANT Init <- Low");
    assertThat(notChecked(body, Request.DEFAULT))
        .containsExactly("INVARIANT Inv: CONFIGURED, use --config " + config + " --fixed");
    file("M.cfg", "INVARIANT Inv CONSTANT Size = 1 Nat <- Few");
    assertThat(notChecked(body, Request.DEFAULT)).isEmpty();
    Path other = file("Other.cfg", "INVARIANT Inv CONSTANT Size = 2");
    assertThat(notChecked(body, Request.DEFAULT.withConfig(other).withFixed(true)))
        .containsExactly("INVARIANT Inv: CONFIGURED, use --config " + config);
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
            "PROPERTY Late: NOT_INVARIANCE, use --all");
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
    assertThat(notChecked(body, INV)).containsExactly("assert n > x: ASSERTION, use --all");
  }
}

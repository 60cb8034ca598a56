package induct.tla;

import static org.assertj.core.api.Assertions.assertThat;

import induct.spec.Claim;
import induct.spec.Definition;
import induct.spec.Warning;
import induct.verify.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
    String translated = translation(ALGORITHM);
    assertThat(claim(ALGORITHM + translated, Request.DEFAULT).warnings()).isEmpty();
    assertThat(claim(ALGORITHM.replace("x - 1", "x - 2") + translated, Request.DEFAULT).warnings())
        .singleElement()
        .extracting(Warning::message)
        .asString()
        .startsWith("The PlusCal algorithm and its translation differ in down.");
  }

  /** Each guard is true of x = 0 and y = 0 only if its bullets are grouped as they are shown. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "go: await ¬ ∧ x = 1\n            ∧ y = 1;",
        "go:\tawait ~ /\\ x = 1\n\t\t/\\ y = 1;",
        "go: await x ∈ ℕ ∧ ¬ ∧ x = 1\n                    ∧ y = 1;",
        "go: await x ∈ ℕ ∧ ¬ ∧ x = 1\n        (* ≠ *)     ∧ y = 1;",
        "go: await ∨ ∧ x = 1\n            ∧ y = 1\n          ∨ y = 0;",
        "go: await x ≠ 1 ∧ ∨ x = 0\n                 ⇒ y ≠ 1 ∧ \"a /\\\\ b\" = \"a /\\\\ b\";"
      })
  void bulletsKeepTheirGroups(String guard) {
    String body =
        """
        EXTENDS Integers
        (* --algorithm Gate
        variables x = 0, y = 0;
        begin
        %s
            x := 1;
        end algorithm *)
        Inv == x = 0 /\\ y = 0
        """;
    assertThat(verdict(body.formatted(guard), INV)).isEqualTo(Verdict.REFUTED);
  }

  /** The set has so many letters that the aliases of one character run out. */
  @ParameterizedTest
  @ValueSource(strings = {"é", "😀", "a\tb", "\t", "\t\t", "`😀\t'", "\\\\\t", "\\\"é\t"})
  void aStringMovesNoBullet(String string) {
    String letters = "αβγδεζηθικλμνξοπρστυφχψωάέήίό".replaceAll("\\p{L}", "\"$0\", ");
    String before = "y = (\"" + string + "\" \\notin letters /\\ ~ ";
    String body =
        """
        (* --algorithm A { variables letters = {%s"a"},
        %s/\\ TRUE
        %s/\\ FALSE);
        { a: skip } } *)
        Inv == %s
        """;
    String under = under(before);
    assertThat(verdict(body.formatted(letters, before, under, "y = TRUE"), INV))
        .isEqualTo(Verdict.PROVED);
    assertThat(verdict(body.formatted(letters, before, under, "y = FALSE"), INV))
        .isEqualTo(Verdict.REFUTED);
    assertThat(verdict(body.formatted(letters, before, under.substring(1), "y = FALSE"), INV))
        .isEqualTo(Verdict.PROVED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"a\tb\" # \"a`b\"", "\"é\" # \"e\"", "1 ∈ {1}"})
  void aQuoteInTheProseOpensNoString(String truth) {
    String before = "(* 5\" --algorithm A { variables y = (" + truth + " /\\ ~ ";
    String body = "%s/\\ \"a\" = \"a\"\n%s/\\ FALSE);\n{ a: skip } } *)\nInv == y = TRUE";
    assertThat(verdict(body.formatted(before, under(before)), INV)).isEqualTo(Verdict.PROVED);
  }

  /** The string's first character stands in column 9. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      ignoreLeadingAndTrailingWhitespace = false,
      value = {
        "é|é",
        "😀|😀",
        "a\\tb|a\\tb",
        "a\tb|a       b",
        "\t\t|                ",
        "`😀\t`|`😀      `",
        "\\\\\t|\\\\      ",
        "\\\"é\t|\\\"é     "
      })
  void aStringChangesOnlyInThatItsTabsBecomeSpaces(String written, String meant) {
    String body = "(* --algorithm A { variable\n   z = \"%s\"; { a: skip } } *)\nInv == z = \"%s\"";
    assertThat(verdict(body.formatted(written, meant), INV)).isEqualTo(Verdict.PROVED);
    assertThat(verdict(body.formatted(written, meant + " "), INV)).isEqualTo(Verdict.REFUTED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--algorithm (* v2 *) A", "--algorithm\u00A0A", "--fair (* weak *) algorithm A"})
  void theFirstAlgorithmIsTheOneThatCounts(String heading) {
    String body =
        """
        (* Now: %s { variable x = ("é" = "è"); { a: skip } } *)
        (* Once: --algorithm Old { variable x = TRUE; { a: skip } } *)
        Inv == x = %s
        """;
    assertThat(verdict(body.formatted(heading, "TRUE"), INV)).isEqualTo(Verdict.REFUTED);
    assertThat(verdict(body.formatted(heading, "FALSE"), INV)).isEqualTo(Verdict.PROVED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\\* BEGIN TRANSLATION\n(* END TRANSLATION",
        "\\* BEGIN TRANSLATION\n(* --algorithm Old { } *)\n\\* END TRANSLATION\n(*"
      })
  void anAlgorithmMayFollowTheMarkers(String before) {
    String body = before + " --algorithm A { variable x = (\"é\" = \"è\");\n{ a: skip } } *)\n";
    assertThat(verdict(body + "Inv == x = TRUE", INV)).isEqualTo(Verdict.REFUTED);
    assertThat(verdict(body + "Inv == x = FALSE", INV)).isEqualTo(Verdict.PROVED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "\\* BEGIN TRANSLATION\n\\* END TRANSLATION\n",
        "\\* BEGIN TRANSLATION\n\\* soon\n\n\\* END TRANSLATION\n",
        "\\* BEGINTRANSLATION\n\\* soon\n\\* ENDTRANSLATION\n",
        "\\* BEGIN\u00A0TRANSLATION\n\\* END\t\u200BTRANSLATION\n",
        "\\* BEGINNERS may leave out BEGIN TRANSLATION.\n"
      })
  void aStringLikeTheClosingMarkerDoesNotEndTheTranslation(String markers) {
    String algorithm =
        """
        (* --algorithm A { variable s = "idle";
          { while (TRUE) { either s := "idle" or s := "SEND TRANSLATIONS" } } } *)
        """;
    for (String body : List.of(algorithm + markers, markers + algorithm)) {
      assertThat(verdict(body + "Inv == s = \"idle\"", INV)).isEqualTo(Verdict.REFUTED);
      assertThat(verdict(body + "Inv == s \\in STRING\n====\n\n", INV)).isEqualTo(Verdict.PROVED);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'\\* BEGIN TRANSLATION\n\\* END TRANSLATION', \\* See BEGIN TRANSLATION above., ''",
    "'', '', '\\* BEGIN TRANSLATION\n\\* END TRANSLATION'"
  })
  void bulletsKeepTheirGroupsAtAndAfterAnOpeningMarker(String before, String inside, String after) {
    String body =
        """
        %s
        (* --algorithm A {
        %s
        variable ok = IF 1 ∈ {1} THEN ∧ FALSE
                                      ∧ TRUE ⇒ TRUE ELSE FALSE; { a: skip } } *) %s
        """
            .formatted(before, inside, after);
    assertThat(verdict(body + "Inv == ok = TRUE", INV)).isEqualTo(Verdict.REFUTED);
    assertThat(verdict(body + "Inv == ok = FALSE", INV)).isEqualTo(Verdict.PROVED);
  }

  @Test
  void aStringThatIsTakenForAMarkerIsRefused() {
    String algorithm = ALGORITHM.replace("x + 1", "\"é BEGIN TRANSLATION\"");
    assertThat(error(algorithm + GOAL, Request.DEFAULT)).contains("a string holds BEGIN");
  }

  @Test
  void linesBetweenTheMarkersCountInThePlaceOfAMistake() {
    String markers = MARKERS.formatted("\\* one\n\\* two\n");
    String algorithm = "(* --algorithm A { variable x = 0;\n{ a: x := ; } } *)\n";
    assertThat(error(markers + algorithm, INV)).startsWith("M.tla:7:");
    assertThat(error(algorithm + markers, INV)).startsWith("M.tla:3:");
  }

  @Test
  void proseThatTheTranslatorTakesForTheAlgorithmIsThePlaceOfTheError() {
    assertThat(error("\\* Run without --fairness.\n" + ALGORITHM + GOAL, Request.DEFAULT))
        .matches("M.tla:2:\\d+: the PlusCal algorithm does not translate.*");
  }

  @Test
  void aTabInAStringDecidesNoGroup() {
    assertThat(warnings(ALGORITHM.replace("x ≥ 1", "\"a\tb\" # \"\" /\\ x ≥ 1") + GOAL)).isEmpty();
  }

  /** The translator keeps its state in static fields. The algorithm breaks off at each space. */
  @Test
  void aMistakeInOneAlgorithmDoesNotReachTheNext() {
    String algorithm =
        """
        EXTENDS Integers, Sequences
        (* --algorithm A { variable x = 0; define { P == \\A i, j \\in {1, 2} : (i # x) }
          macro m(v) { v := (v + 1) } procedure f(n) { b: m(x); return }
          process (p \\in {1, 2}) { a: await P; call f(1); c: goto a } } *)
        """;
    String expected = translation(ALGORITHM);
    int last = algorithm.lastIndexOf("} }");
    for (int end = algorithm.indexOf(" {"); end < last; end = algorithm.indexOf(' ', end + 1)) {
      assertThat(error(algorithm.substring(0, end) + " ` *)\n" + GOAL, Request.DEFAULT))
          .contains("does not translate");
      assertThat(translation(ALGORITHM)).isEqualTo(expected);
    }
  }

  /** Spaces as wide as the start of a line. */
  private static String under(String start) {
    return " "
        .repeat(start.codePoints().reduce(0, (at, c) -> c == '\t' ? at + 8 - at % 8 : at + 1));
  }

  @Test
  void aTabAfterABackslashIsNoEscape() {
    assertThat(error(ALGORITHM.replace("x + 1", "\"\\\t\"") + GOAL, Request.DEFAULT))
        .startsWith("M.tla:5:14:")
        .contains("Illegal character following \\");
  }

  @Test
  void unicodeInADefineBlockMeansWhatItDoesOutside() {
    String formula =
        """
          P ≜ ∧ ∨ x ∈ ℕ
                ∨ ∀ i ∈ ℕ : ∧ i ≥ x
                            ∧ i ≠ 2
              ∧ x ≤ 1 ⇒ ∨ x = 0
                        ∨ x = 1
             ⇒ x ≠ 5
        """;
    String algorithm =
        "(* --algorithm A\nvariable x = 0;\ndefine\n%send define;\nbegin a: skip\nend algorithm *)";
    assertThat(translate("EXTENDS Integers\n" + algorithm.formatted(formula), "P"))
        .isEqualTo(translate("EXTENDS Integers\nVARIABLE x\n" + formula, "P"));
  }

  @Test
  void tabsThatDecideTheGroupsGetAWarning() {
    String algorithm = ALGORITHM.replace("x ≥ 1;", "\n%s~ /\\ x = 1\n\t  /\\ x = 2;") + GOAL;
    assertThat(warnings(algorithm.replace("%s", " ".repeat(8))))
        .singleElement()
        .asString()
        .startsWith("Tabs decide");
    assertThat(warnings(algorithm.replace("%s", "\t"))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~~ ",
      textBlock =
          """
          a: x := (x + 1) * 2; b: skip ~~ a: x := x + (1 * 2); b: skip ~~ a
          a: while (TRUE) x := (x + 1) % 3 ~~ a: while (TRUE) x := (x + 2) % 3 ~~ Next
          a: await ~(x = 1 /\\ x = 2) ~~ a: await ~(x = 1) /\\ x = 2 ~~ a
          a: x := x + 1 ~~ a: x := x - 1 ~~ a
          a: x := "on" ~~ a: x := "off" ~~ a
          a: x := (x + 1) ~~ a: x := ((x) + 1) ~~ ''
          """)
  void aChangeOfMeaningMakesATranslationStale(String old, String now, String label) {
    String algorithm = "EXTENDS Integers\n(* --algorithm A { variable x = 0; { %s } } *)\n";
    assertThat(warnings(algorithm.formatted(now) + translation(algorithm.formatted(old))))
        .map(message -> message.replaceAll(".* differ in (\\w+)\\..*", "$1"))
        .isEqualTo(label.isEmpty() ? List.of() : List.of(label));
  }

  @Test
  void anOlderTranslatorsHabitsAreNotStale() {
    String body =
        """
        (* --algorithm A { variables x = 0, y = 0; process (p \\in {1, 2}) { a: x := self } } *)
        \\* BEGIN TRANSLATION
        VARIABLES x, y, pc
        vars == << x, y, pc >>
        ProcSet == {1, 2}
        Init == x = 0 /\\ y = 0 /\\ pc = [self \\in ProcSet |-> CASE self \\in {1, 2} -> "a"]
        a(self) == /\\ pc[self] = "a" /\\ x' = self /\\ UNCHANGED y
                   /\\ pc' = [pc EXCEPT ![self] = "Done"]
        p(self) == a(self)
        Next == \\/ \\E self \\in {1, 2} : p(self)
                \\/ (\\A self \\in ProcSet : pc[self] = "Done") /\\ UNCHANGED vars
        Spec == Init /\\ [][Next]_vars
        \\* END TRANSLATION
        THEOREM Spec => [](y = 0)
        """;
    assertThat(warnings(body)).isEmpty();
    assertThat(warnings(body.replace("-> \"a\"", "-> \"Done\"")))
        .singleElement()
        .asString()
        .contains("differ in Init.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"(* A counter. --algorithm", "(* A counter.\n  Here: --fair algorithm"})
  void anAlgorithmNeedNotOpenItsComment(String opening) {
    String algorithm = ALGORITHM.replace("(* --algorithm", opening);
    assertThat(warnings(algorithm.replace("x - 1", "x - 2") + translation(algorithm)))
        .singleElement()
        .asString()
        .contains("differ in down");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"\\* There is no --algorithm here at all.", "====\n--algorithm Later { ... }"})
  void proseIsNoAlgorithm(String prose) {
    assertThat(claim(COUNTER.replace("Next", "Step") + prose, INV).notes()).isEmpty();
  }

  /** The algorithm's translation between its markers, and the goal. */
  private String translation(String algorithm) {
    List<String> lines = claim(algorithm + GOAL, Request.DEFAULT).next().span().source().lines();
    return MARKERS.formatted(String.join("\n", lines) + "\n") + GOAL;
  }

  private List<String> warnings(String body) {
    return claim(body, Request.DEFAULT).warnings().stream().map(Warning::message).toList();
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

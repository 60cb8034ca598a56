package induct.tla;

import static org.assertj.core.api.Assertions.assertThat;

import induct.eval.run.Evaluator;
import induct.eval.run.Scene;
import induct.spec.Claim;
import induct.spec.Expr;
import induct.spec.Named;
import induct.spec.Variable;
import induct.tla.parse.TextFiles;
import induct.tla.translate.PlaceholderOperators;
import induct.verify.Verdict;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What TLC accepts, and so must be read with the meaning that it has there. */
class TlcInputTest extends ModuleFolder {
  private static final String GOAL = "THEOREM Spec => []Inv";

  private Request fixed(String config) {
    return Request.DEFAULT.withConfig(file("Model.cfg", config)).withFixed(true);
  }

  private String value(String body, String expression) {
    return new Evaluator(Map.of()).evaluate(expression(body, expression), Scene.NONE).toString();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aValueForAnUndeclaredNameIsIgnored(boolean isFixed) {
    Claim claim = claim(COUNTER, fixed("INVARIANT Inv CONSTANT Gone = {1}").withFixed(isFixed));
    assertThat(claim.assumptions()).isEmpty();
    assertThat(claim.notes()).contains("Ignored in Model.cfg: Gone = {1}.");
  }

  @Test
  void anEntryThatIsRepeatedCountsOnce() {
    String config = "SPECIFICATION Spec INVARIANT Inv Inv SPECIFICATION Spec INVARIANTS Init Inv";
    assertThat(Shown.goal(claim(COUNTER, fixed(config)))).isEqualTo("Spec: Inv, Init");
  }

  @Test
  void keywordsMayBeNamesAndModelValues() {
    Claim claim =
        claim(
            COUNTER + "CONSTANTS S, VIEW\nINIT == Init\nTYPE == x >= 0",
            fixed(
                "CONSTANTS S = {INIT, NEXT, STATE} VIEW = ALIAS INIT INIT NEXT Next INVARIANT Inv TYPE"));
    assertThat(Shown.goal(claim)).isEqualTo("INIT /\\ [][Next]: Inv, TYPE");
    assertThat(claim.assumptions())
        .map(each -> Shown.of(each.formula()))
        .startsWith("EQUAL(S, SET(INIT, NEXT, STATE))", "EQUAL(VIEW, ALIAS)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"++", "\\oplus", "(+)", "\\prec", "⊕", "\\o"})
  void anInfixOperatorIsReplaced(String symbol) {
    String body =
        COUNTER + "a %s b == 0\nSum(a, b) == a + b\nBig == (x %s 1) > 0".formatted(symbol, symbol);
    Request request = fixed("INVARIANTS Inv Big CONSTANT " + symbol + " <- Sum");
    assertThat(verdict(body, request)).isEqualTo(Verdict.PROVED);
    assertThat(verdict(body, request.withFixed(false))).isEqualTo(Verdict.REFUTED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"✓", "a → b", "•Ģ", "Ŝ\\\\", "中文", "😀 \\\"", "a\tb", "\u0001"})
  void aStringHoldsAnyCharacter(String text) {
    Expr string = expression("", "\"" + text + "\"");
    assertThat(((Expr.Str) string).value()).isEqualTo(text.translateEscapes());
    Claim claim =
        claim(COUNTER + "CONSTANT S", fixed("INVARIANT Inv CONSTANT S = \"" + text + "\""));
    assertThat(claim.hints().values())
        .map(hint -> ((Expr.Str) hint).value())
        .containsExactly(text.translateEscapes());
  }

  @Test
  void anAlgorithmKeepsItsStringsApart() {
    String body =
        """
        (* --algorithm A { variable s = "é";
          { a: s := "è"; b: await "😀" # s /\\ \\/ s = "~"
                                             \\/ s = "è"; s := "😀" } } *)
        Inv == s \\in {"é", "è"%s}
        """;
    assertThat(verdict(body.formatted(", \"😀\""), INV)).isEqualTo(Verdict.PROVED);
    assertThat(verdict(body.formatted(", \"😁\""), INV)).isEqualTo(Verdict.REFUTED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\\* not kept", "(* not\n kept: \"x\" *)\n\n\\* at all"})
  void commentsAreNoTranslation(String comment) {
    Claim claim =
        claim(
            "(* --algorithm A { variable x = 0; { a: x := 1 } } *)\n\\* BEGIN TRANSLATION\n"
                + comment
                + "\n\\* END TRANSLATION\nInv == x \\in {0, 1}",
            INV);
    assertThat(claim.variables()).map(Variable::name).containsExactlyInAnyOrder("x", "pc");
    assertThat(claim.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(* never closed \" `",
        "---- MODULE Old ----\nnot § TLA+",
        "--algorithm A { ... }\n\\* BEGIN TRANSLATION\n\\* END TRANSLATION"
      })
  void textAfterTheModuleIsNotRead(String text) {
    Path file = file("M.tla", text("M", (COUNTER + GOAL).replace("Next", "Step")) + text);
    assertThat(Frontend.load(file, Request.DEFAULT)).map(Shown::goal).containsExactly("Spec: Inv");
  }

  @Test
  void aFileHoldsSeveralModulesAndTheConfiguration() {
    Path file =
        file(
            "M.tla",
            text("M", "EXTENDS Counter\nInv == x \\in Range")
                + text("Limits", "CONSTANT N\nRange == {0, N}")
                + "---- CONFIG M ----\nINVARIANT Inv\nCONSTANT N = 7\n====\nprose\n"
                + text(
                    "Counter",
                    "EXTENDS Limits\n(* --algorithm A { variable x = 0; { a: x := N } } *)"));
    for (Request request : List.of(Request.DEFAULT, Request.DEFAULT.withConfig(file))) {
      Claim claim = Frontend.load(file, request).get(0);
      assertThat(Shown.goal(claim)).isEqualTo("Spec: Inv");
      assertThat(claim.constants().get(0).span()).hasToString("M.tla:6:10");
      assertThat(claim.hints().values())
          .map(hint -> hint.span() + " " + Shown.of(hint))
          .containsExactly("M.tla:11:14 7");
    }
  }

  @Test
  void aFileOfItsOwnComesBeforeALaterModule() {
    module("Part", "One == 1");
    Path file = file("M.tla", text("M", "EXTENDS Part") + text("Part", "One == 2"));
    assertThat(Frontend.read(file, Request.DEFAULT.withExpressions(List.of("One"))).expressions())
        .map(Shown::withDefinitions)
        .containsExactly("One; One == 1");
    assertThat(error(file, Request.DEFAULT.withConfig(file)))
        .startsWith("M.tla holds no configuration");
  }

  @Test
  void theToolsJarGivesItsModules() throws IOException {
    Path jar = folder.resolve("tla2tools.jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (String name : List.of("TLCExt", "Bags")) {
        zip.putNextEntry(new ZipEntry("tla2sany/StandardModules/" + name + ".tla"));
        zip.write(text(name, "Newer == 5").getBytes(StandardCharsets.UTF_8));
      }
    }
    Request request =
        Request.DEFAULT
            .withIncludes(List.of(jar))
            .withExpressions(List.of("BagCardinality(SetToBag({Newer}))"));
    Expr size = Frontend.read(module("M", "EXTENDS TLCExt, Bags"), request).expressions().get(0);
    assertThat(new Evaluator(Map.of()).evaluate(size, Scene.NONE)).hasToString("1");
  }

  @Test
  void whatOnlyTlcKnowsIsOpaque() {
    String body = "EXTENDS TLCExt, Json";
    assertThat(
            value(body, "<<TLCNoOp(3), TLCCache(4, {}), AssertEq(1, 2), JsonSerialize(\"f\", 1)>>"))
        .isEqualTo("<<3, 4, FALSE, TRUE>>");
    for (String library : List.of("TLCExt", "Json")) {
      assertThat(standIn(library).lines().filter(line -> line.endsWith("== {}")))
          .isNotEmpty()
          .allMatch(line -> PlaceholderOperators.contains(library, line.replaceAll("\\W.*", "")));
    }
    assertThat(translate(body, "<<Trace, ToJson(1)>>")).isEqualTo("TUPLE(?Trace, ?ToJson)");
  }

  private static String standIn(String name) {
    return String.join(
        "\n",
        TextFiles.read(Path.of("src/main/resources/induct/tla/modules", name + ".tla")).lines());
  }

  @Test
  void aModuleOfALibrarysNameLeavesTheOthersAlone() {
    module("Folds", "Own == 9");
    module("Functions", "Range(f) == 8");
    assertThat(
            value(
                "EXTENDS Folds, Functions, SequencesExt",
                "<<Own, Range(1), SumSet({1, 2}), BagCardinality(SetToBag({4}))>>"))
        .isEqualTo("<<9, 8, 3, 1>>");
  }

  @Test
  void bagsNeverUsesTheUsersFold() {
    module("Folds", "MapThenFoldSet(op(_, _), base, f(_), choose(_), S) == 7");
    assertThat(value("EXTENDS Bags", "BagCardinality(SetToBag({4, 5}))")).isEqualTo("2");
  }

  @Test
  void flagsReplaceTheBehaviourOfATheorem() {
    String body =
        COUNTER
            + "Small == x >= -1\nLater == x = 5\nEarlier == x = -5\nDown == x' = x - 1\n"
            + "Falling == Init /\\ [][Down]_x\nTHEOREM Inv => Small\n"
            + GOAL;
    assertThat(verdict(body, Request.DEFAULT.withSpec("Falling"))).isEqualTo(Verdict.REFUTED);
    assertThat(verdict(body, Request.DEFAULT.withInitAndNext("Earlier", "Next")))
        .isEqualTo(Verdict.REFUTED);
    Input input =
        Frontend.read(module("M", body), Request.DEFAULT.withInitAndNext("Later", "Next"));
    assertThat(input.claims().get(0).behaviour()).isEqualTo("Later /\\ [][Next]");
    assertThat(input.claims().get(0).implied()).map(Named::name).containsExactly("Small");
    assertThat(input.notChecked())
        .map(each -> each.place().text())
        .containsExactly("Spec => []Inv");
  }

  @Test
  void anInitialPredicateAloneKeepsTheAction() {
    Request request =
        new Request(
            List.of(),
            Optional.empty(),
            false,
            Optional.empty(),
            Optional.of("Later"),
            Optional.empty(),
            List.of(),
            List.of(),
            List.of(),
            List.of());
    String body =
        (COUNTER + "Later == x = 5\n" + GOAL).replace("Next", "Step").replace("Spec", "Run");
    assertThat(Shown.goal(claim(body, request))).isEqualTo("Later /\\ [][Step]: Inv");
  }
}

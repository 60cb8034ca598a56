package induct.tla;

import static org.assertj.core.api.Assertions.assertThat;

import induct.spec.Claim;
import induct.spec.Constant;
import induct.spec.Source;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigurationTest extends ModuleFolder {
  private static final String MODULE =
      COUNTER
          + """
          CONSTANTS N, Proc, None, Op(_)
          Limit == 9
          Small == x < Limit /\\ Op(x)
          Three == 3
          Even(n) == n % 2 = 0
          Few == 0..3
          Loop == Limit + 1
          """;
  private static final String CONFIG =
      """
      \\* A model.
      SPECIFICATION Spec (* nested (* comment *) *)
      CONSTANTS N <- Three  Proc = {p1, "s", -1}  None = None
                Limit = 5  Op <- Even  Nat <- Few
      INVARIANTS Inv Small
      ALIAS Three
      CONSTRAINT Small  PROPERTIES Spec
      CHECK_DEADLOCK FALSE
      """;

  private Request configured(String text) {
    return Request.DEFAULT.withConfig(file("Model.cfg", text));
  }

  @Test
  void constantsStaySymbolic() {
    Claim claim = claim(MODULE, configured(CONFIG));
    assertThat(Shown.goal(claim)).isEqualTo("Spec: Inv, Small");
    assertThat(claim.fixed()).isFalse();
    assertThat(claim.assumptions()).isEmpty();
    assertThat(claim.constants()).map(Constant::name).containsExactly("N", "Proc", "None", "Op");
    assertThat(claim.hints().values())
        .map(Shown::of)
        .containsExactly("Three", "SET(\"p1\", \"s\", -1)", "\"None\"");
    assertThat(Shown.withDefinitions(claim.invariants().get(1).formula()))
        .endsWith("Op(x)); Limit == 9");
    assertThat(claim.notes())
        .anyMatch(note -> note.startsWith("Constants stay symbolic"))
        .contains(
            "Ignored in Model.cfg: ALIAS Three, CONSTRAINT Small, PROPERTY Spec, Limit = 5, Op <-"
                + " Even, Nat <- Few.");
  }

  @Test
  void fixedValuesAreAssumedAndReplacementsMade() {
    Claim claim = claim(MODULE, configured(CONFIG).withFixed(true));
    assertThat(claim.fixed()).isTrue();
    assertThat(claim.constants()).map(Constant::name).endsWith("Op", "p1");
    assertThat(claim.assumptions())
        .map(each -> Shown.of(each.formula()))
        .hasSize(3)
        .startsWith("EQUAL(N, Three)", "EQUAL(Proc, SET(p1, \"s\", -1))")
        .last()
        .asString()
        .contains("NOT(EQUAL(None, p1))", "IS_MODEL_VALUE(p1)", "IS_MODEL_VALUE(None)");
    assertThat(claim.assumptions().get(2).formula().span().text())
        .isEqualTo("None, p1 are model values");
    assertThat(Shown.withDefinitions(claim.invariants().get(1).formula()))
        .contains("AND(LESS(x, 5), Even(x))");
    assertThat(Shown.withDefinitions(claim.invariants().get(0).formula())).endsWith("IN(x, NAT)");
  }

  @Test
  void aWrapperModuleFindsTheConfigurationBesideIt() {
    module("Base", MODULE + "THEOREM Spec => []Small");
    Path config =
        file(
            "M.cfg",
            "\uFEFFINIT Init\r\nNEXT Next\r\nINVARIANT Inv\r\n"
                .getBytes(StandardCharsets.UTF_16LE));
    List<Path> files = new ArrayList<>();
    Input input = Frontend.read(module("M", "EXTENDS Base"), Request.DEFAULT, files::add);
    assertThat(input.claims()).map(Shown::goal).containsExactly("Init /\\ [][Next]: Inv");
    assertThat(files).containsExactly(folder.resolve("M.tla"), folder.resolve("Base.tla"), config);
    assertThat(input.sources()).map(Source::fileName).containsExactly("M.tla", "Base.tla", "M.cfg");
  }

  @Test
  void flagsAndOwnTheoremsComeFirst() {
    file("M.cfg", "INVARIANT Small");
    assertThat(Shown.goal(claim(MODULE + "THEOREM Spec => []Inv", Request.DEFAULT)))
        .isEqualTo("Spec: Inv");
    assertThat(Shown.goal(claim(MODULE, configured(CONFIG).withInvariants(List.of("Init")))))
        .isEqualTo("Spec: Init");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~~ ",
      quoteCharacter = '`',
      textBlock =
          """
          INVARIANT Smal ~~ Model.cfg:1:11: unknown name Smal after INVARIANT: module M does not define it | Did you mean Small?
          INVARIANT Inv ` Small ~~ Model.cfg:1:15: unexpected character `
          SPEC Spec ~~ Model.cfg:1:1: expected a keyword
          INIT Init INIT Inv ~~ Model.cfg:1:11: INIT is given twice
          INIT NEXT Next ~~ Model.cfg:1:6: expected a name after INIT
          CONSTANT N <- INVARIANT Inv ~~ Model.cfg:1:15: expected a name after <-
          INVARIANT Inv CONSTANT N = <<1>> ~~ Model.cfg:1:28: expected a number
          INVARIANT Inv CONSTANT N = {1, ~~ Model.cfg:1:30: expected a number
          INVARIANT Inv CONSTANT Prc <- Three ~~ Model.cfg:1:24: unknown name Prc
          INVARIANT Inv CONSTANT Op <- Three ~~ Model.cfg:1:24: the right side must be a definition with 1
          INVARIANT Small CONSTANT Limit <- Loop ~~ M.tla:14:9: the configuration's replacements make Loop depend on itself
          INVARIANT Inv CONSTANT Limit <- [Other] Three ~~ Model.cfg:1:24: the specification has no module Other that defines Limit
          INVARIANT Inv CONSTANT N <- [M] Three ~~ Model.cfg:1:24: the specification has no module M that defines N
          INVARIANT Inv CONSTANT Op(1, 2) = 3 ~~ Model.cfg:1:24: Op has 1 parameters
          INVARIANT Inv CONSTANT Limit <- Three Three <- Limit ~~ Model.cfg:1:24: Three is itself replaced
          INVARIANT Inv SPECIFICATION Spec NEXT Next ~~ Model.cfg:1:29: the configuration has both
          """)
  void mistakesHaveAPlace(String config, String message) {
    assertThat(error(MODULE, configured(config).withFixed(true))).startsWith(message);
  }
}

package induct.tla;

import static org.assertj.core.api.Assertions.assertThat;

import induct.spec.Claim;
import induct.spec.Expr;
import induct.spec.Exprs;
import induct.spec.Span;
import induct.spec.Warning;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingTest extends ModuleFolder {
  private static final String TEXT = text("M", COUNTER + "\\* Café × 2\nName == \"é\"");
  private static final Request NAME = INV.withExpressions(List.of("Name"));

  private static void assertClean(Path file, int line) {
    Input input = Frontend.read(file, NAME);
    assertThat(Shown.withDefinitions(input.expressions().get(0))).isEqualTo("Name; Name == \"é\"");
    Span span = input.claims().get(0).invariants().get(0).span();
    assertThat(span.line()).isEqualTo(line);
    assertThat(span.text()).isEqualTo("Inv == x \\in Nat");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-8",
        "UTF-16LE",
        "UTF-16BE",
        "UTF-32LE",
        "UTF-32BE",
        "ISO-8859-1",
        "windows-1252"
      })
  void everyEncodingReadsAlike(String name) {
    Charset charset = Charset.forName(name);
    assertClean(file("M.tla", TEXT.getBytes(charset)), 7);
    if (name.startsWith("UTF")) {
      assertClean(file("M.tla", ("\uFEFF" + TEXT).getBytes(charset)), 7);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n", "\r", "\r\r\n", " \t\n", "\u00A0\n"})
  void everyLineEndReadsAlike(String end) {
    assertClean(file("M.tla", TEXT.replace("\n", end)), 7);
  }

  @Test
  void textAroundTheModuleIsIgnored() {
    assertClean(file("M.tla", "Read me (* \" ---> 1\n\n" + TEXT + "(* open “quote\" ` \u001A"), 9);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(* 3\" *)",
        "(* (* *) \" *)",
        "(* one\n \" *)",
        "(* \\* \" *)",
        "\\* (* \"\n",
        "(*) \" *)"
      })
  void aQuoteInACommentOpensNoString(String comment) {
    String body = "Name == %s \"(*\" %s {\"×\"}";
    assertThat(translate(body.formatted(comment, "∈"), "Name"))
        .isEqualTo(translate(body.formatted("", "\\in"), "Name"))
        .contains("\"×\"");
  }

  @Test
  void aQuoteInACommentOfAnAlgorithmOpensNoString() {
    String body =
        """
        (* A 3" disk. --algorithm Disk {
          variable x = %s IF "a" %s {"b"} THEN "c" ELSE "d";
          { Spin: skip }
        } *)
        """;
    assertThat(translate(body.formatted("(* \" *)", "∈"), "Init"))
        .isEqualTo(translate(body.formatted("", "\\in"), "Init"))
        .contains("\"d\"");
  }

  @Test
  void thePathMayHaveSpacesAndNoExtension() {
    file("my specs/M.tla", TEXT);
    assertClean(folder.resolve("my specs/M"), 7);
    assertClean(file("notes.txt", TEXT), 7);
  }

  @Test
  void modulesComeFromFoldersAndJars() throws IOException {
    file("lib/A.tla", text("A", "EXTENDS B"));
    Path jar = folder.resolve("more.jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.putNextEntry(new ZipEntry("B.tla"));
      zip.write(text("B", COUNTER).getBytes(StandardCharsets.UTF_8));
    }
    assertThat(
            claim("EXTENDS A", INV.withIncludes(List.of(folder.resolve("lib"), jar)))
                .invariants()
                .get(0)
                .span())
        .hasToString("B.tla:7:1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~~ ",
      quoteCharacter = '`',
      textBlock =
          """
          ∀a∈ℕ:∃b∈ℤ:a≤b∧¬(a≥b)⇒a≠b ~~ \\A a \\in Nat: \\E b \\in Int: a <= b /\\ ~(a >= b) => a # b
          x′∉(x∪x)∩x∨(x⊆x×x⇔x≡x) ~~ x' \\notin (x \\cup x) \\cap x \\/ (x \\subseteq x \\X x <=> (x <=> x))
          ⟨[a∈1‥2↦a÷2],[x→x]⟩ ~~ <<[a \\in 1..2 |-> a \\div 2], [x -> x]>>
          LET a≺b ≜ a IN ⟨x′≺1⟩_⟨x⟩ ~~ LET a \\prec b == a IN <<x' \\prec 1>>_<<x>>
          □[x′=1]_x∧◇x∧(x↝x)∧∃∃y:y ~~ [][x' = 1]_x /\\ <>x /\\ (x ~> x) /\\ \\EE y : y
          """)
  void unicodeMeansWhatAsciiDoes(String unicode, String ascii) {
    assertThat(translate(COUNTER, unicode.replace("x≡x", "(x≡x)")))
        .isEqualTo(translate(COUNTER, ascii));
  }

  @Test
  void bulletsAlignByWhatTheAuthorSees() {
    String body =
        COUNTER
            + """
            (*𝔸*) P ≜ ∨ x ∈ ℕ ⇒ ∧ x = 1
                                ∧ x = 2
                      ∨ x = 3
            """;
    Expr formula = Shown.definitions(expression(body, "P")).iterator().next().body();
    assertThat(Shown.of(formula))
        .isEqualTo("OR(IMPLIES(IN(x, NAT), AND(EQUAL(x, 1), EQUAL(x, 2))), EQUAL(x, 3))");
    Span premise = Exprs.children(Exprs.children(formula).get(0)).get(0).span();
    assertThat(premise).hasToString("M.tla:8:13");
    assertThat(premise.text()).isEqualTo("x ∈ ℕ");
  }

  @Test
  void tabsAreEightColumnsAndOneCharacter() {
    Claim claim =
        claim(
            COUNTER + "P ==\t/\\ x = 1\n        /\\ \\/ x = 2\n\t   \\/\tx = 3",
            Request.DEFAULT.withInvariants(List.of("P")));
    Expr body = Shown.definitions(claim.invariants().get(0).formula()).iterator().next().body();
    assertThat(Shown.of(body)).isEqualTo("AND(EQUAL(x, 1), OR(EQUAL(x, 2), EQUAL(x, 3)))");
    assertThat(Exprs.children(Exprs.children(body).get(1)).get(1).span().text()).isEqualTo("x = 3");
  }

  @Test
  void bulletsThatDependOnTheWidthOfATabGetAWarning() {
    assertThat(claim(COUNTER + "P ==\n\t/\\ x = 1 => x = 2\n\t/\\ x = 3", INV).warnings())
        .isEmpty();
    assertThat(claim(COUNTER + "P ==\n    /\\ x = 1 => x = 2\n\t/\\ x = 3", INV).warnings())
        .singleElement()
        .extracting(Warning::message)
        .asString()
        .startsWith("Tabs decide");
  }
}

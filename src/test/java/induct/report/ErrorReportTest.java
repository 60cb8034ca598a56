package induct.report;

import static org.assertj.core.api.Assertions.assertThat;

import induct.spec.InputException;
import induct.spec.Source;
import induct.spec.Span;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ErrorReportTest {
  /** The report of an error at the word Oops. */
  private static String render(String line) {
    int column = line.codePointCount(0, line.indexOf("Oops")) + 1;
    Span span = new Span(new Source("specs/A.tla", "\n" + line), 2, column, 2, column + 3);
    return ErrorReport.render(
        new InputException(Optional.of(span), "unknown name Oops", "Did you mean Ops?"),
        Style.PLAIN);
  }

  @Test
  void givesThePlaceTheCauseTheLineAndTheAdvice() {
    assertThat(render("Inv == Oops"))
        .isEqualTo(
            """
            A.tla:2:8: error: unknown name Oops
              2 | Inv == Oops
                |        ^^^^
              Did you mean Ops?
            """);
  }

  @Test
  void theCaretAllowsForTabsAndForWideCombiningAndAstralCharacters() {
    assertThat(render("a\tb\tOops"))
        .contains("| a       b       Oops\n", "| " + " ".repeat(16) + "^^^^\n");
    assertThat(render("∧ 日本 e\u0301 𝔸 Oops")).contains("| " + " ".repeat(11) + "^^^^\n");
    assertThat(render("\033 Oops")).contains("| <U+001B> Oops\n", "| " + " ".repeat(9) + "^^^^\n");
  }

  @Test
  void aLongLineIsCutAroundTheCaret() {
    List<String> lines = render("x + ".repeat(200) + "Oops" + " + y".repeat(200)).lines().toList();

    assertThat(lines).allMatch(line -> line.length() <= 100);
    assertThat(lines.get(2).indexOf('^')).isPositive().isEqualTo(lines.get(1).indexOf("Oops"));
  }

  @Test
  void aPlaceMayBeAbsentOrPastTheText() {
    Span past = new Span(new Source("A.tla", "x"), 1, 9, 1, 9);

    assertThat(ErrorReport.render(new InputException(Optional.empty(), "no goal", ""), Style.PLAIN))
        .isEqualTo("error: no goal\n");
    assertThat(
            ErrorReport.render(new InputException(Optional.of(past), "early end", ""), Style.PLAIN))
        .endsWith("1 | x\n    |  ^\n");
  }
}

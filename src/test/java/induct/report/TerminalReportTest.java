package induct.report;

import static org.assertj.core.api.Assertions.assertThat;

import induct.eval.Value;
import induct.eval.Values;
import induct.spec.Conjunct;
import induct.spec.Matrix;
import induct.verify.Outcome;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerminalReportTest {
  private static String render(Checked checked) {
    return TerminalReport.render(checked, Style.PLAIN);
  }

  @ParameterizedTest
  @CsvSource({"30,40,100", "30,40,60", "45,3,100", "140,3,100", "140,3,61", "8,3,100", "15,3,100"})
  void aMatrixFitsTheWidthAndShowsEveryCell(int actions, int conjuncts, int width) {
    Checked checked =
        Samples.checked(
            Samples.matrix(actions, conjuncts, "note"),
            Map.of("Step7 preserves Inv1", Samples.refuted(Values.of(0), Values.of(1))));
    List<String> lines =
        TerminalReport.renderInFull(checked, new Style(false, false, width)).lines().toList();

    assertThat(lines).allSatisfy(line -> assertThat(line.length()).isLessThanOrEqualTo(width));
    List<String> cells =
        lines.stream()
            .filter(line -> line.startsWith("  Inv1 "))
            .flatMap(line -> Stream.of(line.strip().split(" +")).skip(1))
            .filter(word -> !word.equals("Step7"))
            .toList();
    assertThat(cells).hasSize(actions + 1);
    assertThat(cells.get(8)).isIn("X", "FAIL");
    assertThat(cells).filteredOn(cell -> cell.equals(".") || cell.equals("ok")).hasSize(actions);
  }

  @Test
  void aConjunctThatLeansOnAFailedOneIsNotEstablished() {
    Matrix matrix = Samples.matrix(1, 3, "note");
    Checked checked =
        Samples.checked(
            matrix,
            Map.of(
                "Step0 preserves Inv0", Samples.refuted(Values.of(1), Values.of(0)),
                "Step0 preserves Inv1", Samples.proved(matrix.invariant().get(0))));

    assertThat(render(checked)).contains("Inv1 *", "* not established").doesNotContain("Inv2 *");
    assertThat(checked.established()).extracting(Conjunct::name).containsExactly("Inv2");
  }

  @Test
  void unknownsWithOneStoryAreToldOnce() {
    Outcome timeout = new Outcome.Unknown("timeout", List.of("Try a lemma."));
    Outcome special = new Outcome.Unknown("timeout", List.of("It is nonlinear.", "Try a lemma."));
    Checked checked =
        Samples.checked(
            Samples.matrix(3, 1, "note"),
            Map.of(
                "Step0 preserves Inv0",
                timeout,
                "Step1 preserves Inv0",
                special,
                "Step2 preserves Inv0",
                timeout));

    assertThat(render(checked))
        .containsOnlyOnce("Try a lemma.")
        .contains(
            "against Step1\n    - It is nonlinear.\n  Inv0 (Sample.tla:1:1) against Step0, Step2")
        .endsWith("unknown: 1 of 4 obligations passed, 3 not settled (0.0 s)\n");
  }

  @Test
  void aLargeSetIsToldByItsDifferenceAndALargeFunctionByItsEntries() {
    List<Value> messages =
        IntStream.range(0, 12).<Value>mapToObj(i -> Values.string("message, number " + i)).toList();
    Value before =
        Values.record(Map.of("sent", Values.set(messages.subList(0, 11)), "n", Values.of(1)));
    Value after =
        Values.record(Map.of("sent", Values.set(messages.subList(1, 12)), "n", Values.of(1)));
    String report =
        render(
            Samples.checked(
                Samples.matrix(1, 1, "note"),
                Map.of("Step0 preserves Inv0", Samples.refuted(before, after))));

    assertThat(report)
        .contains(
            "    x.n      1\n",
            "(x.sent \\ {\"message, number 0\"}) \\cup",
            "{\"message, number 11\"}");
    assertThat(report.lines()).allMatch(line -> line.length() <= 100);
    messages.forEach(message -> assertThat(report).contains(message.toString()));
  }

  @Test
  void colourAndSymbolsAreOnlyUsedWhenAllowed() {
    Checked checked = Samples.large();
    String coloured = TerminalReport.render(checked, new Style(true, false, 100));

    assertThat(render(checked)).matches("[ -~\n]*");
    assertThat(coloured).contains("\033[1;31m");
    assertThat(coloured.replaceAll("\033\\[[0-9;]*m", "")).isEqualTo(render(checked));
    assertThat(TerminalReport.renderInFull(checked, new Style(false, true, 100))).contains("✗");
  }

  @Test
  void theSecondSolverIsCountedOrSaidToBeAbsent() {
    Function<Outcome.Recheck, Outcome> proof =
        recheck -> new Outcome.Proved(Outcome.Method.SOLVER, List.of(), recheck);
    Matrix matrix = Samples.matrix(1, 1, "note");
    Map<String, Outcome> partly =
        Map.of(
            "Init establishes Inv0", proof.apply(Outcome.Recheck.CONFIRMED),
            "Step0 preserves Inv0", proof.apply(Outcome.Recheck.UNDECIDED));
    Map<String, Outcome> absent =
        Map.of("Init establishes Inv0", proof.apply(Outcome.Recheck.UNAVAILABLE));

    assertThat(render(Samples.checked(matrix, partly)))
        .contains("cvc5 confirmed 1 of 2 proofs and left 1 undecided");
    Map<String, Outcome> neither =
        Map.of(
            "Init establishes Inv0", proof.apply(Outcome.Recheck.TRIVIAL),
            "Step0 preserves Inv0", proof.apply(Outcome.Recheck.FOUND_BY_CVC5));
    assertThat(render(Samples.checked(matrix, neither)))
        .contains("confirmed 0 of 0 proofs; 1 more simplified to TRUE; cvc5 itself found 1 more");
    assertThat(render(Samples.checked(matrix, absent))).contains("cvc5 is not available");
    assertThat(render(Samples.checked(matrix, Map.of()))).doesNotContain("cvc5");
  }

  @Test
  void theSummaryEndsWithTheWorstVerdict() {
    Checked proved = Samples.checked(Samples.matrix(1, 1, "note"), Map.of());

    assertThat(
            TerminalReport.summary(
                List.of(proved, Samples.large()), Duration.ofMillis(1250), Style.PLAIN))
        .endsWith("refuted: of 2 claims, 1 refuted, 1 proved (1.3 s)\n");
  }
}

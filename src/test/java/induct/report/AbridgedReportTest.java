package induct.report;

import static org.assertj.core.api.Assertions.assertThat;

import induct.eval.Value;
import induct.eval.Values;
import induct.infer.InferredTypes;
import induct.refute.Counterexample;
import induct.report.model.Text;
import induct.spec.Matrix;
import induct.spec.Obligation;
import induct.spec.Warning;
import induct.verify.Outcome;
import induct.verify.Result;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AbridgedReportTest {
  private static final String LONG =
      "w".repeat(230) + " " + "漢".repeat(90) + " and words".repeat(40);

  /** Every obligation of a step fails or stays open, with long text wherever text can be. */
  private static Checked everythingGoesWrong(int size) {
    Matrix matrix = Samples.matrix(size, size, LONG);
    Map<String, Value> state = new LinkedHashMap<>();
    Map<String, String> untyped = new LinkedHashMap<>();
    List<Warning> warnings = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      state.put("v" + i, Values.string(LONG));
      untyped.put("v" + i, LONG);
      warnings.add(new Warning(Optional.of(matrix.invariant().get(i).span()), i + LONG));
    }
    List<Result> results = new ArrayList<>();
    for (Obligation obligation : matrix.obligations()) {
      Outcome outcome =
          results.size() % 50 == 1
              ? new Outcome.Refuted(
                  new Counterexample(
                      state,
                      Map.of(),
                      state,
                      Map.of("v0", Values.TRUE),
                      state,
                      List.of(),
                      List.of(LONG)))
              : new Outcome.Unknown("reason " + results.size() % 9, List.of(LONG));
      results.add(new Result(obligation, outcome, Duration.ZERO));
    }
    return new Checked(
        Samples.checked(matrix, results, Optional.empty(), warnings).verification(),
        Samples.hostile().explanation(),
        Times.ZERO,
        Optional.empty(),
        List.of(),
        Optional.of(new InferredTypes(("T == " + LONG + "\n").repeat(size), untyped)));
  }

  @ParameterizedTest
  @CsvSource({"2,60", "2,100", "12,61", "12,140", "40,60", "40,100"})
  void aReportIsShortAndNarrowWhateverItHolds(int size, int width) {
    Checked checked = everythingGoesWrong(size);
    Style style = new Style(false, true, width);
    List<String> lines = TerminalReport.render(checked, style).lines().toList();

    assertThat(lines)
        .hasSizeLessThanOrEqualTo(140)
        .allMatch(line -> Text.width(line) <= width)
        .anyMatch(line -> line.contains(" does not "));
    assertThat(lines.get(lines.size() - 1)).startsWith("refuted: ");
    assertThat(TerminalReport.renderInFull(checked, style).lines())
        .allMatch(line -> Text.width(line) <= width)
        .noneMatch(line -> line.contains("--full"));
  }

  @Test
  void aLargeMatrixShowsOnlyWhatDidNotPass() {
    Matrix matrix = Samples.matrix(40, 40, "note");

    assertThat(TerminalReport.render(Samples.checked(matrix, Map.of()), Style.PLAIN))
        .contains("all 40 conjuncts", "all 40 actions")
        .hasLineCount(7);
    assertThat(TerminalReport.render(Samples.large(), Style.PLAIN))
        .contains("37 other conjuncts", "\n  Inv20 ", "Step3  Step11  Step29  27 others");
  }

  @Test
  void manyFailuresAreListedByConjunct() {
    Map<String, Outcome> failures = new HashMap<>();
    for (int i = 0; i < 20; i++) {
      failures.put(
          "Step" + i / 4 + " preserves Inv" + i % 4, Samples.refuted(Values.of(0), Values.of(1)));
    }
    Checked checked = Samples.checked(Samples.matrix(5, 4, "note"), failures);

    assertThat(TerminalReport.render(checked, Style.PLAIN))
        .contains(
            "Step0(1) does not preserve Inv2",
            "17 more failures",
            "Inv0 (Sample.tla:1:1) against Step1, Step2, Step3, Step4",
            "Inv3 (Sample.tla:4:1) against Step0, Step1, Step2, Step3, Step4");
    assertThat(TerminalReport.renderInFull(checked, Style.PLAIN).lines())
        .filteredOn(line -> line.contains("smallest counterexample"))
        .hasSize(20);
  }
}

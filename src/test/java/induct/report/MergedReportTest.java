package induct.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonParser;
import induct.eval.Values;
import induct.spec.InputException;
import induct.spec.Matrix;
import induct.verify.Result;
import induct.verify.Verdict;
import induct.verify.Verification;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MergedReportTest {
  private static final Matrix MATRIX = Samples.matrix(2, 3, "note");
  private static final Checked PROVED = Samples.checked(MATRIX, Map.of());

  /** The report of every second obligation. */
  private static String shard(Checked whole, int index, String input) {
    List<Result> all = whole.verification().results();
    List<Result> half =
        IntStream.range(0, all.size()).filter(i -> i % 2 == index - 1).mapToObj(all::get).toList();
    Verification part = Samples.checked(MATRIX, half, Optional.empty(), List.of()).verification();
    return JsonReport.render(
        List.of(
            new Checked(
                part, Optional.empty(), Times.ZERO, Optional.of(new Shard(index, 2, input)))));
  }

  private static MergedReport merge(String... reports) {
    Map<String, String> files = new LinkedHashMap<>();
    Stream.of(reports).forEach(report -> files.put(files.size() + ".json", report));
    return MergedReport.of(files);
  }

  @Test
  void allShardsTogetherGiveTheObligationsOfOneRun() {
    MergedReport merged = merge(shard(PROVED, 2, "a"), shard(PROVED, 1, "a"));
    Function<String, String> obligations =
        json -> JsonParser.parseString(json).getAsJsonObject().get("obligations").toString();

    assertThat(merged.verdict()).isEqualTo(Verdict.PROVED);
    assertThat(obligations.apply(merged.json()))
        .isEqualTo(obligations.apply(JsonReport.render(List.of(PROVED))));
  }

  @Test
  void aMissingShardOrObligationProvesNothing() {
    MergedReport alone = merge(shard(PROVED, 1, "a"));
    String relabelled =
        shard(PROVED, 1, "a")
            .replace("\"index\": 1,\n    \"count\"", "\"index\": 2,\n    \"count\"");

    assertThat(alone.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(alone.terminal(Style.PLAIN)).contains("missing: shard 2 of 2");
    assertThat(merge(shard(PROVED, 1, "a"), relabelled).verdict()).isEqualTo(Verdict.UNKNOWN);
  }

  @Test
  void aFailureOfOneShardIsShown() {
    Checked refuted =
        Samples.checked(
            MATRIX, Map.of("Step1 preserves Inv1", Samples.refuted(Values.of(5), Values.of(1))));
    MergedReport merged = merge(shard(refuted, 1, "a"), shard(refuted, 2, "a"));

    assertThat(merged.verdict()).isEqualTo(Verdict.REFUTED);
    assertThat(merged.terminal(Style.PLAIN))
        .contains("Step1(1) does not preserve Inv1", "x   5        1");
  }

  @Test
  void whatDoesNotBelongTogetherIsRefused() {
    String first = shard(PROVED, 1, "a");
    Map<String, String> complaints =
        Map.of(
            shard(PROVED, 2, "b"),
            "not shards of the same check",
            first,
            "are both shard 1",
            JsonReport.render(List.of(PROVED)),
            "not the report of a shard",
            first.substring(0, first.length() / 2),
            "damaged",
            first.replace("\"total\": 9", "\"total\": 2"),
            "damaged",
            first.replace("\"format\": 1", "\"format\": 2"),
            "format",
            "[]",
            "damaged",
            "",
            "damaged");

    complaints.forEach(
        (second, complaint) ->
            assertThatThrownBy(() -> merge(first, second))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(complaint));
  }
}

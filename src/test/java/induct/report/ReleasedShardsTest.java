package induct.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Iterables;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import induct.spec.InputException;
import induct.verify.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Merges shard files that the first release wrote; {@code released/Tokens.tla} says how. */
class ReleasedShardsTest {
  private static JsonObject shard(String name) throws IOException {
    Path file = Path.of("src/test/resources/released", name + ".json");
    return JsonParser.parseString(Files.readString(file)).getAsJsonObject();
  }

  private static MergedReport merge(JsonObject one, JsonObject other) {
    return MergedReport.of(Map.of("one.json", one.toString(), "other.json", other.toString()));
  }

  /** The object that holds the last member of a path such as {@code obligations/0/index}. */
  private static JsonObject owner(JsonElement json, List<String> path) {
    for (String step : path.subList(0, path.size() - 1)) {
      json =
          json.isJsonArray()
              ? json.getAsJsonArray().get(Integer.parseInt(step))
              : json.getAsJsonObject().get(step);
    }
    return json.getAsJsonObject();
  }

  @Test
  void theShardsOfAProofMergeIntoAProof() throws IOException {
    MergedReport merged = merge(shard("proved-1"), shard("proved-2"));
    assertThat(merged.verdict()).isEqualTo(Verdict.PROVED);
    assertThat(merged.terminal(Style.PLAIN))
        .contains("cvc5 confirmed 12 of 12 proofs", "all 12 obligations hold (2 of 2 shards)");
  }

  @Test
  void aCounterexampleSurvivesTheMergeUnchanged() throws IOException {
    MergedReport merged = merge(shard("refuted-1"), shard("refuted-2"));
    JsonObject json = JsonParser.parseString(merged.json()).getAsJsonObject();
    assertThat(merged.verdict()).isEqualTo(Verdict.REFUTED);
    assertThat(merged.terminal(Style.PLAIN)).contains("Take(n2) does not preserve Exclusive");
    assertThat(json.getAsJsonArray("obligations").asList())
        .hasSize(9)
        .containsAll(shard("refuted-2").getAsJsonArray("obligations").asList());
  }

  @Test
  void aMemberOfALaterReleaseIsIgnored() throws IOException {
    JsonObject later = shard("proved-2");
    later.addProperty("addedLater", true);
    assertThat(merge(shard("proved-1"), later).verdict()).isEqualTo(Verdict.PROVED);
  }

  /** An empty value removes the member. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          format                                |
          total                                 |
          total                                 | "many"
          goal                                  | null
          vacuity                               | null
          vacuity                               | ""
          warnings                              | [null]
          warnings                              | [{}]
          obligations                           | {}
          shard/count                           |
          shard/index                           | 3
          obligations/0/index                   |
          obligations/0/index                   | -1
          obligations/0/seconds                 | true
          obligations/0/status                  | "fine"
          obligations/0/status                  | "skipped"
          obligations/0/status                  | "unknown"
          obligations/2/counterexample          |
          obligations/2/counterexample/before   | {"free": null}
          obligations/2/counterexample/falseFor | []
          """)
  void aDamagedMemberIsRefused(String member, @Nullable String value) throws IOException {
    JsonObject first = shard("refuted-1");
    JsonObject damaged = shard("refuted-2");
    List<String> path = List.of(member.split("/", -1));
    if (value == null) {
      assertThat(owner(damaged, path).remove(Iterables.getLast(path))).isNotNull();
    } else {
      owner(damaged, path).add(Iterables.getLast(path), JsonParser.parseString(value));
    }
    assertThatThrownBy(() -> merge(first, damaged))
        .isInstanceOf(InputException.class)
        .hasMessage("other.json is not a JSON report of induct, or is damaged");
  }
}

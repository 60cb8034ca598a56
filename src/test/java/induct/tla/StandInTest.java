package induct.tla;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StandInTest extends ModuleFolder {
  @Test
  void allLoadTogether() throws IOException {
    String names;
    try (Stream<Path> files = Files.list(Path.of("src/main/resources/induct/tla/modules"))) {
      names =
          files
              .map(file -> file.getFileName().toString().replace(".tla", ""))
              .sorted()
              .collect(Collectors.joining(", "));
    }
    assertThat(names).contains("TLAPS", "SequencesExt", "Apalache");
    assertThat(claim(COUNTER.replace("Integers", names), INV).warnings()).isEmpty();
  }

  @Test
  void theUsersCopyComesFirst() {
    module("Functions", "Range(f) == 1");
    assertThat(translate("EXTENDS Functions", "Range(0)")).isEqualTo("Range(0); Range[f] == 1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "EXTENDS SequencesExt\nMax(a) == 1",
        "INSTANCE FiniteSetsExt\nMax(a) == 1",
        "EXTENDS FiniteSetsExt, Own"
      })
  void aNameOfAStandInGivesWayToTheUsers(String body) {
    module("Own", "Max(a) == 1");
    assertThat(translate(body + "\nP == \\A Range \\in {} : Min(Range)", "<<Max(0), P>>"))
        .contains("Max[a] == 1", "Min[S] == CHOOSE");
  }

  @Test
  void apalachesAnnotationsAndOperatorsLoad() {
    assertThat(
            translate(
                "EXTENDS Apalache\nVARIABLE\n  \\* @type: Set(<<Int, Str>>);\n  x", "x' := Gen(1)"))
        .isEqualTo("EQUAL(PRIME(x), ?Gen)");
  }

  @Test
  void bagsSumsByFolding() {
    assertThat(Shown.definitions(expression("EXTENDS Bags", "BagCardinality(EmptyBag)")))
        .map(each -> each.module() + "." + each.name())
        .contains("Folds.MapThenFoldSet");
  }

  @ParameterizedTest
  @CsvSource({
    "TLCExt, TLCFP",
    "Apalache, Gen",
    "Json, JsonDeserialize",
    "IOUtils, IOExec",
    "CSV, CSVRecords",
    "TLC, TLCGet"
  })
  void aSketchIsOpaqueInTheUsersCopyToo(String library, String operator) {
    module(library, operator + "(v) == 0\nPlain(v) == 0");
    assertThat(translate("EXTENDS " + library, "<<" + operator + "(1), Plain(1)>>"))
        .isEqualTo("TUPLE(?" + operator + ", Plain(1)); Plain[v] == 0");
    assertThat(translate("L == INSTANCE " + library, "L!" + operator + "(1)"))
        .isEqualTo("?" + operator);
  }
}

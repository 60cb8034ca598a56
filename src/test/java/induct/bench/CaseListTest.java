package induct.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import induct.bench.Case.Location;
import induct.bench.Case.Origin;
import induct.spec.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaseListTest {
  @TempDir Path folder;

  /** Writes a list whose first case is on line 3. In the rows, a bar stands for a tab. */
  static Path write(Path folder, String... rows) throws IOException {
    String head = "# A comment.\nid|origin|commit|path|command|flags|libraries|expected\n";
    return Files.writeString(
        folder.resolve("cases.tsv"), (head + String.join("\n", rows)).replace('|', '\t'));
  }

  @Test
  void itReadsQuotedFlagsAndBothKindsOfLibrary() throws IOException {
    Path list =
        write(folder, "a|me/x|abcdef0|s/A.tla|infer|--assume  'N > 1'|lib you/y@1234567:m|typed");
    Origin own = new Origin("me/x", "abcdef0");
    assertThat(CaseList.read(List.of(list)))
        .containsExactly(
            new Case(
                "a",
                new Location(own, "s/A.tla"),
                Case.Command.INFER,
                List.of("--assume", "N > 1"),
                List.of(
                    new Location(own, "lib"), new Location(new Origin("you/y", "1234567"), "m")),
                Case.Expected.TYPED));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          b|me/x|abcdef0|A.tla|check|proved;           6 columns, not 8
          |me/x|abcdef0|A.tla|check|||proved;          no id
          a|me/x|abcdef0|A.tla|check|||proved;         an earlier case has the id a
          b|me/..|abcdef0|A.tla|check|||proved;        'me/..' is not an origin
          b|me/y|main|A.tla|check|||proved;            'main' is not a commit
          b|me/x|1234567|A.tla|check|||proved;         me/x is already listed at abcdef0
          b|me/x|abcdef0|../A.tla|check|||proved;      not a path inside the repository
          b|me/x|abcdef0|/A.tla|check|||proved;        not a path inside the repository
          b|me/x|abcdef0|A.tla|merge|||proved;         'merge' cannot stand under command
          b|me/x|abcdef0|A.tla|check|--inv 'I||proved; a quote in the flags is not closed
          b|me/x|abcdef0|A.tla|check||me/y:lib|proved; 'me/y:lib' is not a library
          b|me/x|abcdef0|A.tla|check|||true;           'true' cannot stand under expected
          b|me/x|abcdef0|A.tla|check|||typed;          check cannot end as typed
          """)
  void aMistakeIsReportedWithItsLine(String row, String problem) throws IOException {
    Path list = write(folder, "a|me/x|abcdef0|A.tla|check|||proved", row);
    assertThatThrownBy(() -> CaseList.read(List.of(list)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("cases.tsv:4:", problem);
  }

  @Test
  void aListNeedsItsHeaderAndACase() throws IOException {
    Path list = write(folder);
    assertThatThrownBy(() -> CaseList.read(List.of(list))).hasMessageContaining("has no cases");
    Files.writeString(list, "id\tfile\n");
    assertThatThrownBy(() -> CaseList.read(List.of(list)))
        .hasMessageContainingAll("cases.tsv:1:", "names of its columns");
  }

  @Test
  void theShippedListsCanBeRunTogether() {
    List<Path> lists =
        Stream.of("invariants", "properties", "unprepared", "inference")
            .map(name -> Path.of("benchmarks", name + ".tsv"))
            .toList();
    assertThat(CaseList.read(lists))
        .isNotEmpty()
        .allMatch(each -> each.module().path().endsWith(".tla"));
  }
}

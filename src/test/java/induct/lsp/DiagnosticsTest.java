package induct.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import induct.testing.Locks;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.junit.jupiter.api.Test;

class DiagnosticsTest extends SharedServer {
  private static final String WEAK = "THEOREM Spec => []Weak";
  private static final String STRONG = "THEOREM Spec => []Strong";

  private static final String ALGORITHM =
      """
      EXTENDS Naturals, TLC
      (* --algorithm Counter {
        variables x = 0;
        define {
          \\* step: is a label
          Inv == /\\ x \\in Nat /\\ pc \\in {"start", "step", "Done"}
                 /\\ x < 2
        }
        { start: x := 0;
          step: x := x + 1;
                assert x > 5; }
      } *)
      %s
      THEOREM Spec => []Inv
      """;

  @Test
  void aRefutedConjunctIsAnErrorWithItsActionAndItsCounterexample() throws IOException {
    save("M", LOCK + STRONG);
    Diagnostic error = Iterables.getOnlyElement(check(LOCK + WEAK));

    assertThat(error.getSeverity()).isEqualTo(DiagnosticSeverity.Error);
    assertThat(at(error.getRange())).isEqualTo("Mutex == \\A p, q \\in inside : p = q");
    assertThat(error.getMessage()).matches("Enter\\(p\\d\\) does not preserve Mutex");
    assertThat(error.getRelatedInformation())
        .singleElement()
        .satisfies(
            action -> assertThat(at(action.getLocation().getRange())).startsWith("Enter(p) =="));
    assertThat(editor.hover(root, error).orElseThrow())
        .contains("Proc = {p1, p2}", "| variable | before |", "| `free`   | `TRUE` | `FALSE`");
    assertThat(lens()).isEqualTo("refuted: 1 of 9 obligations failed");

    assertThat(check(LOCK + STRONG)).isEmpty();
    assertThat(lens()).isEqualTo("12 of 12 hold");
    assertThat(at(editor.codeLenses(root).get(0).getRange())).isEqualTo("Spec => []Strong");
    assertThat(editor.hover(root, error)).isEmpty();
  }

  @Test
  void theLensOpensTheReport() {
    check(LOCK + WEAK);
    Object page = editor.run(editor.codeLenses(root).get(0).getCommand()).join();
    assertThat(editor.shownPages).last().isEqualTo(page);
    assertThat(Path.of(URI.create((String) page))).content().contains("<html", "does not preserve");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void nothingHoldsBetweenAnEditAndItsCheck() throws IOException {
    Path base = save("Base", LOCK);
    editor.configure(Map.of("pause", 60_000));
    check("EXTENDS Base\n" + STRONG);
    editor.type(base, Files.readString(base));
    assertThat(lens()).as("opening changes no text").isEqualTo("12 of 12 hold");
    editor.type(base, Files.readString(base).replace("free /\\ inside'", "inside'"));
    assertThat(lens()).startsWith("checking");
  }

  @Test
  void anEditToAnExtendedModuleChecksItsUsersAgain() throws IOException {
    Path base = save("Base", LOCK);
    assertThat(check("EXTENDS Base\n" + STRONG)).isEmpty();

    editor.type(base, Files.readString(base).replace("free /\\ inside'", "inside'"));
    Diagnostic pointer = Iterables.getOnlyElement(editor.settled(root));
    assertThat(at(pointer.getRange())).isEqualTo("Spec => []Strong");
    assertThat(pointer.getMessage()).contains("does not preserve Mutex", "Base.tla:10");
    assertThat(editor.settled(base))
        .singleElement()
        .satisfies(error -> assertThat(error.getRange().getStart()).isEqualTo(new Position(9, 0)));

    editor.close(base);
    assertThat(editor.settled(root)).isEmpty();
    assertThat(editor.diagnostics(base)).isEmpty();
  }

  @Test
  void aChangeOnTheDiskIsNoticed() throws IOException {
    assertThat(check("EXTENDS Base\n" + STRONG))
        .singleElement()
        .satisfies(error -> assertThat(error.getMessage()).startsWith("cannot find module Base"));
    save("Base", LOCK);
    editor.await(() -> editor.diagnostics(root).isEmpty());
    save("Base", LOCK.replace("free /\\ inside'", "inside'"));
    assertThat(lens()).doesNotContain("hold");
    assertThat(editor.settled(root)).hasSize(1);
  }

  @Test
  void aChangeIsNoticedInAFileThatIsNotUtf8() throws IOException {
    Path base = folder.resolve("Base.tla");
    String text = ScriptedEditor.module("Base", LOCK + "Same == \"\u00e9\" = \"%s\"");
    Files.writeString(base, text.replace("%s", "\u00e9"), StandardCharsets.ISO_8859_1);
    assertThat(check("EXTENDS Base\nTHEOREM Spec => [](Strong /\\ Same)")).isEmpty();
    Files.writeString(base, text.replace("%s", "\u00e8"), StandardCharsets.ISO_8859_1);
    assertThat(lens()).doesNotContain("hold");
  }

  @Test
  void aBufferCountsUnderEveryNameOfItsFile() throws IOException {
    Path real = Files.writeString(folder.resolve("Base.txt"), ScriptedEditor.module("Base", LOCK));
    Files.createSymbolicLink(folder.resolve("Base.tla"), real);
    assertThat(check("EXTENDS Base\n" + STRONG)).isEmpty();
    editor.type(real, Files.readString(real).replace("free /\\ inside'", "inside'"));
    assertThat(editor.settled(root)).hasSize(1);
  }

  @Test
  void aConfigurationThatTurnsUpBesideOneWithinTheModuleCounts() throws IOException {
    editor.configure(Map.of("flags", List.of("--inv", "Weak", "--fixed")));
    editor.check(
        root, ScriptedEditor.module("M", LOCK) + "---- CONFIG M ----\nCONSTANT Proc = {a}\n====\n");
    assertThat(lens()).contains("hold");
    Files.writeString(folder.resolve("M.cfg"), "CONSTANT Proc = {a, b}");
    assertThat(lens()).doesNotContain("hold");
  }

  @Test
  void aConfigurationIsNotTakenForAModuleAndItsMistakesShow() throws IOException {
    Files.writeString(folder.resolve("M.cfg"), "INVARIANT Weak\n\\* for ---- MODULE M ----\n");
    assertThat(check(LOCK)).hasSize(1);
    Files.writeString(folder.resolve("M.cfg"), "INVARIENT Strong\n");
    assertThat(check(LOCK + "\n"))
        .anyMatch(error -> error.getMessage().contains("expected a keyword"));
  }

  @Test
  void anUnsavedConfigurationGivesTheGoal() {
    Path config = folder.resolve("M.cfg");
    assertThat(check(LOCK)).isEmpty();
    editor.type(config, "SPECIFICATION Spec\nINVARIANT Weak\n");
    editor.await(() -> editor.diagnostics(root).size() == 1);
    editor.type(config, "SPECIFICATION Spec\nINVARIANT Strong\n");
    assertThat(editor.settled(root)).isEmpty();
    assertThat(lens()).isEqualTo("12 of 12 hold - Spec => []Strong");

    editor.type(config, "SPECIFICATION Spec\nINVARIANT Strng, Mutex, Wek\n");
    assertThat(editor.settled(root)).hasSize(2);
    assertThat(editor.diagnostics(config))
        .extracting(error -> ScriptedEditor.at(editor.text(config), error.getRange()))
        .containsExactly("Strng", "Wek");
    assertThat(editor.lenses(root)).isEmpty();
  }

  @Test
  void aModuleWithoutAGoalShowsNothing() {
    assertThat(check(LOCK + "Broken == (\n\\* THEOREM Spec => []Weak")).isEmpty();
    assertThat(editor.lenses(root)).isEmpty();
    assertThat(check(LOCK + "THEOREM TRUE")).isEmpty();
    assertThat(editor.lenses(root)).isEmpty();
    editor.configure(Map.of("flags", List.of("--all")));
    assertThat(check(LOCK)).isEmpty();
    assertThat(editor.lenses(root)).isEmpty();
  }

  @Test
  void allErrorsAreShownInUtf16Columns() {
    List<Diagnostic> errors =
        check(LOCK + "A ≜ \"𝒳𝒴\" ∈ {one} ∧ two\nB ≜\t(* 😀 *) A # # A\nC ≜ B ∨ three\n" + WEAK);
    assertThat(errors)
        .extracting(error -> at(error.getRange()))
        .containsExactlyInAnyOrder("one", "two", "A", "three");
    assertThat(errors)
        .extracting(error -> error.getRange().getStart())
        .contains(new Position(12, 14));
  }

  @Test
  void aPlaceInATranslationMapsToItsLabel() {
    editor.configure(Map.of("flags", List.of("--all")));
    String translation =
        """
        \\* BEGIN TRANSLATION
        VARIABLES x, pc
        Inv == /\\ x \\in Nat /\\ pc \\in {"start", "step", "Done"}
               /\\ x < 2
        vars == << x, pc >>
        Init == /\\ x = 0
                /\\ pc = "start"
        start == /\\ pc = "start"
                 /\\ x' = 0
                 /\\ pc' = "step"
        step == /\\ pc = "step"
                /\\ x' = x + 1
                /\\ Assert(x' > 5, "Failure of assertion at line 12, column 11.")
                /\\ pc' = "Done"
        Next == start \\/ step \\/ (pc = "Done" /\\ UNCHANGED vars)
        Spec == Init /\\ [][Next]_vars
        \\* END TRANSLATION
        """;
    for (String written : List.of("", translation)) {
      List<Diagnostic> errors =
          check(ALGORITHM.formatted(written).replace("x > 5", "x > 0")).stream()
              .filter(each -> each.getSeverity() == DiagnosticSeverity.Error)
              .filter(each -> each.getMessage().contains("Inv"))
              .toList();
      assertThat(errors).hasSize(1);
      assertThat(errors.get(0).getRange())
          .isEqualTo(new Range(new Position(7, 14), new Position(7, 19)));
      assertThat(errors.get(0).getRelatedInformation().get(0).getLocation().getRange())
          .isEqualTo(new Range(new Position(10, 4), new Position(10, 8)));
      assertThat(check(ALGORITHM.formatted(written)))
          .filteredOn(each -> each.getMessage().contains("assert"))
          .extracting(each -> at(each.getRange()))
          .containsExactly("step");
    }
  }

  @Test
  void anUnknownIsAWarningWithItsCause() throws IOException {
    editor.configure(Map.of("flags", List.of("--timeout", "0.3")));
    Path pigeons = Locks.endless(folder);
    assertThat(editor.check(pigeons, Files.readString(pigeons)))
        .filteredOn(
            each -> ScriptedEditor.at(editor.text(pigeons), each.getRange()).startsWith("Crowded"))
        .isNotEmpty()
        .allMatch(each -> each.getSeverity() == DiagnosticSeverity.Warning)
        .anyMatch(each -> each.getMessage().matches("(?s)unknown: whether .* Crowded: timeout.*"));
    assertThat(editor.lenses(pigeons)).singleElement().asString().startsWith("unknown: ");
  }

  @Test
  void aClaimThatIsNotCheckedIsAHint() {
    Diagnostic hint =
        Iterables.getOnlyElement(check(LOCK + STRONG + "\nTHEOREM Spec => [][free' # free]_free"));
    assertThat(hint.getSeverity()).isEqualTo(DiagnosticSeverity.Hint);
    assertThat(hint.getMessage()).endsWith("use --all");
    assertThat(lens()).isEqualTo("12 of 12 hold; 1 other claim not checked");

    editor.configure(Map.of("flags", List.of("--all")));
    assertThat(editor.settled(root)).isEmpty();
    assertThat(lens()).isEqualTo("14 of 14 hold");
  }

  @Test
  void aVacuousGoalDoesNotHold() {
    assertThat(check(LOCK + "ASSUME Proc # Proc\n" + WEAK))
        .singleElement()
        .satisfies(warning -> assertThat(warning.getMessage()).startsWith("vacuous"));
    assertThat(lens()).startsWith("vacuous");
  }

  @Test
  void aFalseLemmaIsAnErrorAtItsTheorem() {
    Diagnostic error = Iterables.getOnlyElement(check(LOCK + STRONG + "\nTHEOREM TypeOK => Mutex"));
    assertThat(at(error.getRange())).isEqualTo("TypeOK => Mutex");
    assertThat(editor.lenses(root)).hasSize(2).last().asString().startsWith("refuted");
  }

  @Test
  void aPropertyFailsWithItsAbstractStep() throws IOException {
    save("Up", "EXTENDS Integers\nVARIABLE n\nNext == n' = n + 1\nSpec == n = 0 /\\ [][Next]_n");
    editor.configure(
        Map.of("moduleFlags", Map.of("M", List.of("--inv", "Inv", "--property", "U!Spec"))));
    Diagnostic error =
        Iterables.getOnlyElement(
            check(
                """
                EXTENDS Integers
                VARIABLE x
                Jump == x' = x + 2
                Spec == x = 0 /\\ [][Jump]_x
                Inv == x \\in Nat
                U == INSTANCE Up WITH n <- x
                """));
    assertThat(error.getMessage()).startsWith("Jump does not satisfy U!");
    assertThat(editor.hover(root, error).orElseThrow()).contains("abstract step", "| `n`");
  }

  @Test
  void theSettingsGiveTheModulePathAndTheFlags() throws IOException {
    Files.move(
        save("Base", LOCK), Files.createDirectory(folder.resolve("lib")).resolve("Base.tla"));
    editor.configure(
        Map.of(
            "modulePath",
            List.of("lib"),
            "flags",
            List.of("--inv", "Weak", "--assume", "Proc = {1}")));
    assertThat(check("EXTENDS Base")).isEmpty();
    assertThat(lens()).isEqualTo("9 of 9 hold, assuming Proc = {1} - Spec => []Weak");

    for (Object flags :
        List.of(List.of("--invv"), List.of("--watch"), List.of("--jobs", "0"), "--all")) {
      editor.configure(Map.of("flags", flags));
      assertThat(check("EXTENDS Base"))
          .singleElement()
          .satisfies(
              error ->
                  assertThat(error.getMessage())
                      .containsPattern("--invv|--watch|--jobs|induct.flags"));
      assertThat(editor.lenses(root)).isEmpty();
    }
  }

  @Test
  void valuesStayTextInTheHover() {
    Diagnostic error =
        Iterables.getOnlyElement(
            check(
                """
                VARIABLE x
                Spec == x = "ok" /\\ [][x' = "|[a](b)<i>"]_x
                Inv == x = "ok"
                THEOREM Spec => []Inv
                """));
    assertThat(editor.hover(root, error).orElseThrow()).contains("| `\"\\|[a](b)<i>\"`");
    assertThat(Markdown.code("a` *b*")).isEqualTo("`` a` *b* ``");
    assertThat(Markdown.prose("[a](http://b) *c*")).isEqualTo("\\[a\\](http:\\//b) \\*c\\*");
  }
}

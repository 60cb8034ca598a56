package induct.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import induct.tla.Frontend;
import induct.tla.Request;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Diagnostic;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class CodeActionsTest extends SharedServer {
  private static final String LEMMAS = "Infer the missing lemmas";

  private static final String UNTYPED =
      """
      EXTENDS Integers
      VARIABLES x, y
      Spec == x = 0 /\\ y = 0 /\\ [][x' = y /\\ y' = y + 1]_<<x, y>>
      Inv == x >= 0
      """;

  @AfterEach
  void noFileWasWritten() {
    assertThat(root).doesNotExist();
  }

  @Test
  void aMissingAssumptionGoesAfterItsConstant() {
    editor.check(
        root,
        ScriptedEditor.module(
                "M",
                """
                EXTENDS Naturals
                CONSTANT N (* how many
                              at most *)
                VARIABLE x
                Spec == x = 0 /\\ [][x < N /\\ x' = x + 1]_x
                Inv == x \\in 0..N
                THEOREM Spec => []Inv
                """)
            .replace("\n", "\r\n"));
    for (int round = 0; round < 2 && !editor.diagnostics(root).isEmpty(); round++) {
      editor.choose(root, "Add ASSUME N");
    }
    assertThat(editor.text(root))
        .containsPattern("at most \\*\\)\r\n(ASSUME N [^\r\n]*\r\n)+VARIABLE");
    assertThat(lens()).isEqualTo("2 of 2 hold");
  }

  @Test
  void anAssumptionBringsTheModuleThatItNeeds() {
    Insertions insertions = new Insertions(reading("CONSTANT S VARIABLE x\nA == 1"));
    assertThat(
            Edits.applied(
                insertions.reading().text(),
                insertions.assuming(List.of("IsFiniteSet(S)"), List.of())))
        .contains("----\nEXTENDS FiniteSets\nCONSTANT S VARIABLE x\nASSUME IsFiniteSet(S)\nA ==");
  }

  @Test
  void nothingIsInsertedIntoATranslation() {
    String algorithm = "(* --algorithm A { variables x = 0; define { K == 1 } { a: x := K } } *)\n";
    for (String markers : List.of("", "\\* BEGIN TRANSLATION\n\\* END TRANSLATION\n")) {
      Insertions insertions = new Insertions(reading(algorithm + markers + "B == 2"));
      assertThat(
              Edits.applied(
                  insertions.reading().text(), insertions.assuming(List.of("K = 1"), List.of())))
          .contains(algorithm + markers + "ASSUME K = 1\nB == 2");
    }
  }

  @Test
  void theInferredTypesJoinTheGoalOfATheorem() {
    check(UNTYPED + "THEOREM Spec => []Inv");
    editor.choose(root, "Add the inferred types");
    assertThat(editor.text(root)).endsWith("y \\in Nat\n\nTHEOREM Spec => []TypeOK\n====\n");
    assertThat(lens()).isEqualTo("6 of 6 hold");
  }

  @Test
  void theGoalOfAConfigurationIsKept() {
    editor.type(folder.resolve("M.cfg"), "SPECIFICATION Spec INVARIANT Inv");
    check(UNTYPED);
    editor.choose(root, "Add the inferred types");
    assertThat(editor.text(root)).contains("THEOREM Spec => [](TypeOK /\\ Inv)");
    assertThat(lens()).isEqualTo("6 of 6 hold");
  }

  @Test
  void theLemmasComeWithATheorem() {
    check(LOCK + "THEOREM Spec => []Weak");
    editor.choose(root, LEMMAS);
    assertThat(editor.text(root)).contains(LOCK, "Lemma1 ==", "THEOREM Spec => []Inductive");
    assertThat(editor.messages).containsExactly("Added Lemma1.");
    assertThat(editor.diagnostics(root)).isEmpty();
    assertThat(lens()).endsWith(" hold");
  }

  @Test
  void theLemmasJoinAnInvariantThatAFlagNames() {
    editor.configure(Map.of("flags", List.of("--inv", "Weak")));
    check(LOCK);
    editor.choose(root, LEMMAS);
    assertThat(editor.text(root)).contains("Weak == Lemma1 /\\ (TypeOK /\\ Mutex)");
    assertThat(lens()).startsWith("12 of 12 hold");
  }

  @Test
  void theLemmasJoinTheBulletsOfAnInductionStep() {
    check(
        LOCK
            + "Inv ≜ ∧ TypeOK\n      ∧ Mutex\nTHEOREM Inv /\\ [Next]_<<inside, free>> => Inv'\nTHEOREM Spec => []Mutex");
    editor.choose(root, LEMMAS);
    assertThat(editor.text(root)).contains("Inv ≜ ∧ Lemma1\n      ∧ TypeOK\n      ∧ Mutex\n");
    assertThat(editor.diagnostics(root)).isEmpty();
  }

  @Test
  void anInvariantThatAnotherBehaviourStartsFromIsNotEdited() {
    String body =
        LOCK
            + "Recover == Weak /\\ [][FALSE]_<<inside, free>>\n"
            + "THEOREM Spec => []Weak\nTHEOREM Weak => Mutex\nTHEOREM Recover => []Strong";
    check(body);
    editor.choose(root, LEMMAS);
    assertThat(editor.messages).singleElement().asString().contains("yet to add to the invariant");
    assertThat(editor.text(root)).contains("Lemma1 ==", "Weak == TypeOK /\\ Mutex");
  }

  @Test
  void anInvariantOfAnotherModuleIsLeftToTheUser() throws IOException {
    save("Base", LOCK);
    editor.configure(Map.of("flags", List.of("--inv", "Weak")));
    check("EXTENDS Base");
    editor.choose(root, LEMMAS);
    assertThat(editor.text(root)).contains("Lemma1 ==").doesNotContain("THEOREM");
    assertThat(editor.messages).singleElement().asString().contains("yet to add to the invariant");
  }

  @Test
  void aFalseGoalGetsItsBehaviourAndNoEdit() {
    String body = LOCK.replace("free /\\ inside'", "inside'") + "THEOREM Spec => []Weak";
    check(body);
    editor.choose(root, LEMMAS);
    assertThat(editor.text(root)).isEqualTo(ScriptedEditor.module("M", body));
    assertThat(editor.messages)
        .singleElement()
        .asString()
        .contains("a behaviour violates Mutex", "Enter(");
  }

  @Test
  void anEditTakesTheActionsOfTheOldTextAway() {
    editor.configure(Map.of("pause", 60_000));
    Diagnostic error = check(LOCK + "THEOREM Spec => []Weak").get(0);
    Command search = editor.actions(root, error).get(0).getCommand();
    editor.type(root, editor.text(root) + " ");
    assertThat(editor.actions(root, error)).isEmpty();
    editor.run(search).join();
    assertThat(editor.messages).singleElement().asString().contains("has changed");
  }

  private Reading reading(String body) {
    Request request = Request.DEFAULT.withUnsaved(Map.of(root, ScriptedEditor.module("M", body)));
    return Reading.of(
        root,
        new Flags(request, check -> {}, infer -> {}),
        Frontend.open(root, request, file -> {}));
  }
}

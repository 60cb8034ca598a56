package induct.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.Range;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** One server for all the tests of a class, and a folder for each test. */
@Timeout(120)
abstract class SharedServer {
  /** A lock whose {@code Weak} is not inductive, and whose {@code Strong} is. */
  static final String LOCK =
      """
      CONSTANT Proc
      VARIABLES inside, free
      Init == inside = {} /\\ free = TRUE
      Enter(p) == free /\\ inside' = inside \\cup {p} /\\ free' = FALSE
      Leave(p) == p \\in inside /\\ inside' = inside \\ {p} /\\ free' = TRUE
      Next == \\E p \\in Proc : Enter(p) \\/ Leave(p)
      Spec == Init /\\ [][Next]_<<inside, free>>
      TypeOK == inside \\subseteq Proc /\\ free \\in BOOLEAN
      Mutex == \\A p, q \\in inside : p = q
      Weak == TypeOK /\\ Mutex
      Strong == Weak /\\ (free => inside = {})
      """;

  static ScriptedEditor editor;
  @TempDir static Path home;
  @TempDir Path folder;
  Path root;

  @BeforeAll
  static void start() throws IOException {
    editor = new ScriptedEditor(home, Map.of());
  }

  @AfterAll
  static void stop() {
    editor.close();
    assertThat(home.resolve("log")).isEmptyFile();
  }

  @BeforeEach
  void forget() {
    editor.reset();
    root = folder.resolve("M.tla");
  }

  /** Checks module M with this body, which is never saved. */
  @CanIgnoreReturnValue
  List<Diagnostic> check(String body) {
    return editor.check(root, ScriptedEditor.module("M", body));
  }

  String at(Range range) {
    return ScriptedEditor.at(editor.text(root), range);
  }

  @CanIgnoreReturnValue
  Path save(String name, String body) throws IOException {
    return Files.writeString(folder.resolve(name + ".tla"), ScriptedEditor.module(name, body));
  }

  /** The title of the module's only lens. */
  String lens() {
    return Iterables.getOnlyElement(editor.lenses(root));
  }
}

package induct.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Iterables;
import induct.command.Pause;
import induct.testing.Locks;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Long work, faults, and the life of the process. */
@Timeout(240)
class ServerTest {
  private static final String COUNTER =
      ScriptedEditor.module(
          "M",
          """
          EXTENDS Integers
          VARIABLE x
          Spec == x = 0 /\\ [][x' = x + 1]_x
          Inv == x \\in Int /\\ %s
          THEOREM Spec => []Inv
          """);

  @TempDir Path folder;

  @Test
  void longWorkShowsItsProgressAndCanBeCancelled() throws IOException {
    Path pigeons = Locks.endless(folder);
    String text = Files.readString(pigeons);
    try (ScriptedEditor editor = new ScriptedEditor(folder, Map.of())) {
      editor.configure(Map.of("flags", List.of("--timeout", "3600")));
      editor.type(pigeons, text);
      editor.await(() -> editor.progress.toString().contains(" of 4 obligations"));
      assertThat(editor.lenses(pigeons)).containsExactly("checking... (cancel)");

      editor.server.cancelProgress(
          new WorkDoneProgressCancelParams(editor.progress.get(0).getToken()));
      assertThat(editor.settled(pigeons))
          .singleElement()
          .extracting(Diagnostic::getMessage)
          .asString()
          .contains("cancelled");
      assertThat(editor.lenses(pigeons)).containsExactly("cancelled (check again)");
      assertThat(Iterables.getLast(editor.progress).getValue().getLeft())
          .isInstanceOf(WorkDoneProgressEnd.class);

      editor.type(pigeons, text.replace("n = 0 /\\ Crowded", "n = 1 /\\ Crowded"));
      editor.await(() -> editor.diagnostics(pigeons).toString().contains("does not establish"));
      assertThat(editor.lenses(pigeons))
          .as("a failure comes before the end")
          .containsExactly("checking... (cancel)");

      assertThat(editor.check(pigeons, text.replace(" /\\ Crowded", ""))).isEmpty();
      assertThat(editor.lenses(pigeons)).containsExactly("2 of 2 hold");

      editor.server.shutdown().join();
      editor.server.exit();
      assertThat(editor.process.onExit().join().exitValue()).isZero();
    }
  }

  @Test
  void aCrashAndBadMessagesDoNotEndTheServer() throws IOException {
    Path module = folder.resolve("M.tla");
    try (ScriptedEditor editor =
        new ScriptedEditor(folder, Map.of("INDUCT_Z3", folder.toString()))) {
      assertThat(editor.check(module, COUNTER.formatted("x >= 0")))
          .singleElement()
          .extracting(Diagnostic::getMessage)
          .asString()
          .contains("internal error", "There is no verdict");
      assertThat(editor.lenses(module)).isEmpty();

      editor
          .process
          .getOutputStream()
          .write("Content-Length: 2\r\n\r\n{]".getBytes(StandardCharsets.UTF_8));
      assertThatThrownBy(
              () -> editor.run(new Command("", "induct.openReport", List.of("x"))).join())
          .hasMessageContaining("x is not an open module");
      assertThat(editor.check(module, COUNTER.formatted("y")))
          .singleElement()
          .extracting(Diagnostic::getMessage)
          .asString()
          .startsWith("unknown name y");

      editor.server.exit();
      assertThat(editor.process.onExit().join().exitValue()).as("with no shutdown").isEqualTo(1);
      assertThat(folder.resolve("log")).content().doesNotContain("\tat ");
    }
  }

  @Test
  void aThousandEditsDoNotGrowTheMemory() throws IOException {
    try (ScriptedEditor editor = new ScriptedEditor(folder, Map.of())) {
      edit(editor, 0, 100);
      long before = liveBytes(editor.process);
      edit(editor, 100, 1100);
      assertThat(liveBytes(editor.process)).isLessThan(before + (1 << 20));

      editor.process.getOutputStream().close();
      assertThat(editor.process.onExit().join().exitValue()).as("at the end of the input").isZero();
    }
  }

  /** Proofs, counterexamples and errors in turn. Three in four checks are cut short by an edit. */
  private void edit(ScriptedEditor editor, int from, int to) {
    Path module = folder.resolve("M.tla");
    List<String> conjuncts = List.of("x >= -%d", "x <= %d", "y = %d");
    for (int i = from; i < to; i++) {
      editor.type(module, COUNTER.formatted(conjuncts.get(i % 3).formatted(i)));
      if (i % 4 == 3) {
        assertThat(editor.settled(module)).hasSize(i % 3 == 0 ? 0 : 1);
      } else {
        Pause.forMillis(2);
      }
    }
  }

  /** The heap after a full collection. */
  private static long liveBytes(Process server) throws IOException {
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    Process histogram =
        new ProcessBuilder(jcmd, String.valueOf(server.pid()), "GC.class_histogram").start();
    String text =
        new String(histogram.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    return Long.parseLong(text.substring(text.lastIndexOf(' ') + 1));
  }
}

package induct.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import induct.cli.Installation;
import induct.testing.Locks;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Headless Neovim with the set-up of the manual, on the installed launcher. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class NeovimTest {
  @TempDir Path folder;

  @Test
  void itShowsAFailureAndMendsItWithAQuickFix() throws IOException {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(entry -> Files.isExecutable(Path.of(entry, "nvim"))),
        "nvim is not on the PATH");
    Matcher setUp =
        Pattern.compile("(?s)```lua\n(.*?)```")
            .matcher(Files.readString(Path.of("docs/editor.md")));
    assertThat(setUp.find()).isTrue();
    Path init = Files.writeString(folder.resolve("init.lua"), setUp.group(1));
    Path lock = Locks.refuted(Files.createDirectory(folder.resolve("a [modèle]")), "Lock");
    String saved = Files.readString(lock);
    Path script = Path.of("src/test/resources/lsp/neovim.lua").toAbsolutePath();

    ProcessBuilder builder =
        new ProcessBuilder(
            "nvim",
            "--headless",
            "-n",
            "-i",
            "NONE",
            "-u",
            init.toString(),
            "-S",
            script.toString(),
            "Lock.tla");
    Map<String, String> environment = builder.environment();
    environment.put(
        "PATH", Installation.in(folder).getParent() + File.pathSeparator + System.getenv("PATH"));
    environment.putAll(Map.of("INDUCT_CDS", "off", "JAVA_HOME", System.getProperty("java.home")));
    Stream.of("CONFIG", "CACHE", "DATA", "STATE")
        .forEach(
            kind -> environment.put("XDG_" + kind + "_HOME", folder.resolve("home").toString()));
    Process neovim = builder.directory(lock.getParent().toFile()).redirectErrorStream(true).start();
    neovim.getOutputStream().close();
    String output = new String(neovim.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

    assertThat(neovim.onExit().join().exitValue()).as(output).isZero();
    assertThat(output)
        .containsSubsequence(
            "error in line 10: Enter(",
            "lens: refuted: 1 of 9 obligations failed",
            "| variable | before |",
            "action: Infer the missing lemmas and insert them",
            "THEOREM Spec => []Inductive",
            "lens: 12 of 12 hold",
            "diagnostics: 0");
    assertThat(lock).hasContent(saved);
  }
}

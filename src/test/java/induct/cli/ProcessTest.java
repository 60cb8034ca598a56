package induct.cli;

import static org.assertj.core.api.Assertions.assertThat;

import induct.testing.Locks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the installed launcher and a real JVM, on the classes under test. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class ProcessTest {
  @TempDir Path folder;
  private Path launcher;
  private Shell shell;

  @BeforeEach
  void install() throws IOException {
    launcher = Installation.in(folder);
    shell =
        new Shell(
            folder, Map.of("INDUCT_CDS", "off", "JAVA_HOME", System.getProperty("java.home")));
  }

  /** Starts a check that cannot end, and waits until its first module is reported. */
  private Process startEndless() throws IOException {
    Locks.proved(folder, "First");
    Locks.endless(folder);
    Process process = shell.start(launcher, "check", ".", "--timeout", "3600", "--json", "r.json");
    assertThat(process.getInputStream().read()).isEqualTo('F');
    return process;
  }

  @Test
  void aCheckLoadsNothingOfTheLanguageServer() throws IOException {
    Locks.proved(folder, "Lock");
    Shell.Ended ended =
        shell.with("INDUCT_JAVA_OPTS", "-Xlog:class+load").run(launcher, "check", "Lock.tla");
    assertThat(ended.output())
        .contains("induct.verify.Verifier")
        .doesNotContain(" org.eclipse.lsp4j.", " induct.lsp.");
  }

  @Test
  void accentsWorkUnderTheCLocale() throws IOException {
    Locks.refuted(Files.createDirectory(folder.resolve("modèle à part")), "Lock");
    Shell.Ended ended =
        shell
            .with("LC_ALL", "C")
            .run(launcher, "check", "modèle à part/Lock.tla", "--json", "é.json");
    assertThat(ended.exit()).as(ended.output()).isEqualTo(1);
    assertThat(Run.json(folder.resolve("é.json")).get("file").getAsString())
        .contains("modèle à part");
  }

  @Test
  void aJvmThatCannotStartIsAnInternalError() throws IOException {
    Shell.Ended ended = shell.with("INDUCT_JAVA_OPTS", "-Xmx1k").run(launcher, "--version");
    assertThat(ended.exit()).isEqualTo(4);
    assertThat(ended.output()).contains("could not start");
  }

  @Test
  void aZ3ThatCannotLoadIsAnInternalError() throws IOException {
    Locks.proved(folder, "Lock");
    Shell.Ended ended =
        shell.with("INDUCT_Z3", folder.toString()).run(launcher, "check", "Lock.tla", "--no-cache");
    assertThat(ended.exit()).as(ended.output()).isEqualTo(4);
    assertThat(ended.output()).contains("libz3java").doesNotContain("\tat ");
  }

  @Test
  void aSignalEndsTheCheckWithWhatIsKnown() throws IOException {
    Process process = startEndless();
    process.toHandle().destroy();
    Shell.Ended ended = Shell.finish(process);
    assertThat(ended.exit()).isEqualTo(3);
    assertThat(ended.output()).contains("Pigeons.tla", "interrupted");
    assertThat(Run.verdict(folder.resolve("r.json"))).isEqualTo("unknown");
  }

  @Test
  void theJvmDoesNotOutliveAKilledLauncher() throws IOException {
    Process process = startEndless();
    assertThat(process.children()).hasSize(1);
    process.toHandle().destroyForcibly();
    assertThat(Shell.finish(process).output()).doesNotContain("Pigeons");
  }
}

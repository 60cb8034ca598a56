package induct.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code ./induct} in a mock checkout, where scripts play Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class CheckoutLauncherTest {
  private static final String MAVEN =
      """
      echo build >>"$MOCK/builds"
      grep -q broken src/main/A.java && echo 'A.java: does not compile' && exit 1
      for word; do case $word in -Dinduct.output=*) out=${word#*=} ;; esac; done
      touch "$out/induct.jar" "$MOCK/library.jar"
      printf %s "$MOCK/library.jar" >"$out/classpath"
      """;

  @TempDir Path folder;
  private Path checkout;
  private Path launcher;
  private Shell shell;

  @BeforeEach
  void makeCheckout() throws IOException {
    checkout = folder.resolve("a checkout");
    launcher = checkout.resolve("induct");
    Shell.copy(Path.of("induct"), launcher);
    Shell.copy(Path.of("src/dist"), checkout.resolve("src/dist"));
    Files.createFile(checkout.resolve("pom.xml"));
    Files.createFile(Files.createDirectory(checkout.resolve("src/main")).resolve("A.java"));
    Shell.script(folder.resolve("bin/mvn"), MAVEN);
    playJava("printf '[%s]' \"$@\"; exit 80");
    shell =
        new Shell(
            folder,
            Map.of(
                "MOCK",
                folder.toString(),
                "INDUCT_CDS",
                "off",
                "JAVA_HOME",
                folder.toString(),
                "PATH",
                folder.resolve("bin") + ":" + System.getenv("PATH")));
  }

  private void playJava(String body) throws IOException {
    Shell.script(folder.resolve("bin/java"), body);
  }

  private int builds() throws IOException {
    return Files.readAllLines(folder.resolve("builds")).size();
  }

  @Test
  void itBuildsWhenTheSourcesOrTheLibrariesHaveChanged() throws IOException {
    shell.run(launcher);
    shell.run(launcher);
    assertThat(builds()).isEqualTo(1);
    Files.writeString(checkout.resolve("src/main/A.java"), "changed");
    shell.run(launcher);
    assertThat(builds()).isEqualTo(2);
    Files.delete(folder.resolve("library.jar"));
    assertThat(shell.run(launcher).exit()).isZero();
    assertThat(builds()).isEqualTo(3);
  }

  @Test
  void parallelStartsBuildOnce() throws IOException {
    List<Process> starts =
        List.of(shell.start(launcher), shell.start(launcher), shell.start(launcher));
    for (Process start : starts) {
      assertThat(Shell.finish(start).exit()).isZero();
    }
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void theLockOfAKilledBuildIsTakenOver() throws IOException {
    Process gone = shell.start(Path.of("true"));
    Shell.finish(gone);
    Path builds = Files.createDirectories(checkout.resolve("target/launcher"));
    Files.createSymbolicLink(builds.resolve("lock"), Path.of(String.valueOf(gone.pid())));
    assertThat(shell.run(launcher).exit()).isZero();
  }

  @Test
  void aFailedBuildIsAnInternalErrorAndRunsNoOlderOne() throws IOException {
    shell.run(launcher);
    Files.writeString(checkout.resolve("src/main/A.java"), "broken");
    Shell.Ended ended = shell.run(launcher);
    assertThat(ended.exit()).isEqualTo(4);
    assertThat(ended.output()).contains("does not compile").doesNotContain("induct.cli.Main");
  }

  @Test
  void aCheckoutThatTakesNoBuildBuildsInTheCache() throws IOException {
    Files.createFile(checkout.resolve("target"));
    assertThat(shell.with("INDUCT_CACHE", "cache").run(launcher).output())
        .contains("/cache/builds/");
  }

  @Test
  void argumentsPassUnchangedThroughAChainOfLinks() throws IOException {
    Files.createSymbolicLink(folder.resolve("bin/first"), Path.of("../a checkout/induct"));
    Path second = Files.createSymbolicLink(folder.resolve("second"), folder.resolve("bin/first"));
    assertThat(shell.run(second, "a b", "*", "", "\\in $x").output())
        .endsWith("[induct.cli.Main][a b][*][][\\in $x]");
  }

  @Test
  void classesAreArchivedOnceAndAFailureToDoSoIsHarmless() throws IOException {
    Shell sharing = shell.with("INDUCT_CDS", "on");
    playJava(
        """
        case $1 in -Xshare:dump) echo dump >>"$MOCK/dumps"; echo classes >"${3#*=}"; exit $DUMP ;; esac
        echo "$@"; exit 80
        """);
    for (int run = 0; run < 2; run++) {
      assertThat(sharing.with("DUMP", "0").run(launcher).output()).contains("SharedArchiveFile");
    }
    Files.writeString(checkout.resolve("src/main/A.java"), "changed");
    for (int run = 0; run < 2; run++) {
      assertThat(sharing.with("DUMP", "1").run(launcher).output())
          .contains("induct.cli.Main")
          .doesNotContain("SharedArchiveFile");
    }
    assertThat(Files.readAllLines(folder.resolve("dumps"))).hasSize(2);
  }

  @Test
  void onlyTheToolsOwnCodesAreVerdicts() throws IOException {
    for (int code = 0; code <= 4; code++) {
      playJava("exit " + (80 + code));
      assertThat(shell.run(launcher).exit()).isEqualTo(code);
    }
    for (String death : List.of("exit 0", "exit 1", "exit 101", "kill -KILL $$")) {
      playJava(death);
      assertThat(shell.run(launcher).exit()).as(death).isEqualTo(4);
    }
  }
}

package induct.cli;

import static org.assertj.core.api.Assertions.assertThat;

import induct.command.Exit;
import induct.command.Invocation;
import induct.command.StartUp;
import induct.host.AtomicFile;
import induct.host.Cancellation;
import induct.testing.Locks;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class WatchTest {
  private static final String WAITING = "Watching for changes. Ctrl-C stops.";

  private final ByteArrayOutputStream output = new ByteArrayOutputStream();
  private final Cancellation interruption = new Cancellation();
  private CompletableFuture<Exit> exit = CompletableFuture.completedFuture(Exit.UNDECIDED);
  private int read;

  @TempDir Path folder;

  private void watch(Path path, String... options) {
    Invocation context =
        new Invocation(
            Run.plain(Run.stream(output), Run.stream(output)), interruption, new StartUp());
    List<String> arguments =
        Stream.concat(
                Stream.of("check", path.toString(), "--watch", "--no-cache"), Stream.of(options))
            .toList();
    exit =
        CompletableFuture.supplyAsync(
            () -> Commands.run(context, arguments), work -> new Thread(work).start());
  }

  /** Waits for a round that has ended and has printed the text. */
  private void await(String text) throws InterruptedException {
    while (true) {
      String printed = output.toString(StandardCharsets.UTF_8);
      int at = printed.indexOf(text, read);
      if (at >= 0 && printed.indexOf(WAITING, at) >= 0) {
        read = printed.indexOf(WAITING, at);
        return;
      }
      assertThat(exit).as(printed).isNotDone();
      Thread.sleep(10);
    }
  }

  @AfterEach
  void stop() {
    interruption.cancel();
    assertThat(exit.join()).isIn(Exit.UNDECIDED, Exit.REFUTED);
  }

  @Test
  void itFollowsAnExtendedModuleThroughErrorsAndRenames() throws Exception {
    Path library = Files.createDirectory(folder.resolve("library"));
    Path root =
        Files.writeString(
            folder.resolve("Root.tla"), "---- MODULE Root ----\nEXTENDS Lock\n====\n");
    Path json = folder.resolve("r.json");
    watch(root, "-I", library.toString(), "--inv", "Strong", "--json", json.toString());
    await("error");
    Path lock = Locks.withoutGoal(library, "Lock");
    await("proved:");
    assertThat(Run.verdict(json)).isEqualTo("proved");
    String text = Files.readString(lock);
    Files.writeString(lock, text.replace("Weak /\\ Empty", "Weak /\\ Emty"));
    await("Emty");
    assertThat(json).doesNotExist();
    AtomicFile.write(lock, text.replace("Weak /\\ Empty", "Weak").getBytes(StandardCharsets.UTF_8));
    await("refuted:");
    Files.delete(lock);
    await("error");
    Files.writeString(lock, text);
    await("from the cache");
    assertThat(Run.verdict(json)).isEqualTo("proved");
  }

  @Test
  void itNoticesANewModuleAndANewConfigurationInAFolder() throws Exception {
    Locks.withoutGoal(folder, "Lock");
    watch(folder);
    await("no module in the folder");
    Files.writeString(folder.resolve("Lock.cfg"), "SPECIFICATION Spec INVARIANT Strong");
    await("proved:");
    Locks.refuted(folder, "Other");
    await("refuted:");
  }

  @Test
  void aSaveCutsShortACheckThatWouldNotEnd() throws Exception {
    Locks.proved(folder, "First");
    Path pigeons = Locks.endless(folder);
    watch(folder, "--timeout", "3600");
    while (output.size() == 0) {
      Thread.sleep(10);
    }
    Files.writeString(pigeons, Files.readString(pigeons).replace("/\\ Crowded", ""));
    await("proved: all 2 claims");
    assertThat(output.toString(StandardCharsets.UTF_8)).doesNotContain("unknown", "interrupted");
  }
}

package induct.bench;

import static org.assertj.core.api.Assertions.assertThat;

import induct.bench.Case.Origin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckoutsTest {
  private static final Origin ORIGIN = new Origin("me/x", "aaaaaaa");

  @TempDir Path folder;

  @Test
  void itFindsTheCommitWhereverGitKeepsIt() throws IOException {
    Checkouts checkouts = new Checkouts(folder);
    write("me/x/README", "");
    assertThat(checkouts.doubt(ORIGIN)).get().asString().contains("cannot tell");
    write("me/x/.git", "gitdir: ../../store");
    write("store/HEAD", "a".repeat(40));
    assertThat(checkouts.doubt(ORIGIN)).isEmpty();
    write("store/HEAD", "ref: refs/heads/main");
    write("store/packed-refs", "# sorted\n" + "b".repeat(40) + " refs/heads/main");
    assertThat(checkouts.doubt(ORIGIN)).get().asString().contains("is at bbbbbbb, not aaaaaaa");
    write("store/refs/heads/main", "a".repeat(40));
    assertThat(checkouts.doubt(ORIGIN)).isEmpty();
  }

  @Test
  void theCommandsThatFetchAreQuotedForAShell() {
    assertThat(new Checkouts(Path.of("my specs")).fetching(ORIGIN))
        .containsExactly(
            "git clone https://github.com/me/x 'my specs/me/x'",
            "git -C 'my specs/me/x' checkout aaaaaaa");
  }

  private void write(String path, String line) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    Files.writeString(folder.resolve(path), line + "\n");
  }
}

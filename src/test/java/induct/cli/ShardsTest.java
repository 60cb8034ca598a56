package induct.cli;

import static org.assertj.core.api.Assertions.assertThat;

import induct.command.Exit;
import induct.testing.Locks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShardsTest {
  @TempDir Path folder;

  private String shard(Path path, String part, String... options) throws IOException {
    String json = Files.createTempFile(folder, "shard", ".json").toString();
    Run run =
        Run.check(
            path,
            Stream.concat(Stream.of("--shard", part, "--json", json), Stream.of(options))
                .toArray(String[]::new));
    assertThat(run.exit()).isIn(Exit.UNDECIDED, Exit.REFUTED);
    return json;
  }

  @Test
  void onlyAllTheShardsProve() throws IOException {
    Locks.proved(folder, "A");
    Locks.proved(folder, "B");
    String first = shard(folder, "1/2");
    String second = shard(folder, "2/2");
    Path merged = folder.resolve("merged.json");
    assertThat(Run.of("merge", second, first, "--json", merged.toString()).exit())
        .isEqualTo(Exit.PROVED);
    assertThat(Run.verdict(merged)).isEqualTo("proved");
    assertThat(Run.of("merge", first).exit()).isEqualTo(Exit.UNDECIDED);
    assertThat(Run.of("merge", first, first).exit()).isEqualTo(Exit.BAD_INPUT);
    assertThat(Run.of("merge", first, second, "--json", second).exit()).isEqualTo(Exit.BAD_INPUT);
    assertThat(Path.of(second)).exists();
  }

  @Test
  void aRefutedShardRefutesTheWhole() throws IOException {
    Path lock = Locks.refuted(folder, "Lock");
    assertThat(Run.of("merge", shard(lock, "1/2"), shard(lock, "2/2")).exit())
        .isEqualTo(Exit.REFUTED);
  }

  @Test
  void theFolderOfTheFilesDoesNotMatter() throws IOException {
    Path here = Locks.proved(folder, "Lock");
    Path there = Locks.proved(Files.createDirectory(folder.resolve("there")), "Lock");
    assertThat(Run.of("merge", shard(here, "1/2"), shard(there, "2/2")).exit())
        .isEqualTo(Exit.PROVED);
  }

  @Test
  void shardsOfAnotherTextGoalOrAssumptionDoNotMerge() throws IOException {
    Path lock = Locks.proved(folder, "Lock");
    String first = shard(lock, "1/2");
    List<String> strangers = new ArrayList<>();
    strangers.add(shard(lock, "2/2", "--inv", "Empty,Weak"));
    strangers.add(shard(lock, "2/2", "--assume", "Proc = {}"));
    strangers.add(shard(lock, "2/3"));
    Files.writeString(lock, Files.readString(lock).replace("free' = TRUE", "free' = FALSE"));
    strangers.add(shard(lock, "2/2"));
    for (String stranger : strangers) {
      assertThat(Run.of("merge", first, stranger).exit()).isEqualTo(Exit.BAD_INPUT);
    }
  }

  @Test
  void shardsOfAnotherConfigurationDoNotMerge() throws IOException {
    Path lock = Locks.withoutGoal(folder, "Lock");
    Path config = folder.resolve("Model.cfg");
    Files.writeString(config, "SPECIFICATION Spec INVARIANT Weak CONSTANT Proc = {a}");
    String first = shard(lock, "1/2", "--config", config.toString(), "--fixed");
    Files.writeString(config, "SPECIFICATION Spec INVARIANT Weak CONSTANT Proc = {a, b}");
    String second = shard(lock, "2/2", "--config", config.toString(), "--fixed");
    assertThat(Run.of("merge", first, second).exit()).isEqualTo(Exit.BAD_INPUT);
  }
}

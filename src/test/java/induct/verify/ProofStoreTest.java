package induct.verify;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProofStoreTest {
  private static final List<String> AWKWARD =
      List.of("", "two words", "line\nbreak", "%2", "∀é", "");

  @TempDir Path folder;

  /** All of these keys fall into one file. */
  private static String key(int number) {
    return "abcd" + HexFormat.of().toHexDigits(number);
  }

  private Path onlyFile() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return Iterables.getOnlyElement(files.filter(Files::isRegularFile).toList());
    }
  }

  @Test
  void whatWasPutLastComesBack() {
    for (ProofStore store : List.of(ProofStore.inMemory(), ProofStore.onDisk(folder))) {
      store.put(key(1), List.of("old"));
      store.put(key(1), AWKWARD);
      store.put(key(2), List.of());
      assertThat(store.get(key(1))).contains(AWKWARD);
      assertThat(store.get(key(2))).contains(List.of());
      assertThat(store.get(key(3))).isEmpty();
      assertThat(store.get(key(1).substring(0, 10))).isEmpty();
    }
    assertThat(ProofStore.onDisk(folder).get(key(1))).contains(AWKWARD);
  }

  @Test
  void anEntryCutAnywhereIsAMissAndSparesTheNext() throws IOException {
    ProofStore store = ProofStore.onDisk(folder);
    store.put(key(1), AWKWARD);
    byte[] whole = Files.readAllBytes(onlyFile());
    for (int length = 0; length < whole.length; length++) {
      Files.write(onlyFile(), Arrays.copyOf(whole, length));
      store.put(key(2), List.of("next"));
      assertThat(store.get(key(1))).isEmpty();
      assertThat(store.get(key(2))).contains(List.of("next"));
    }
  }

  @Test
  void anEntryWithAnyBitFlippedIsAMiss() throws IOException {
    ProofStore store = ProofStore.onDisk(folder);
    store.put(key(0), AWKWARD);
    byte[] whole = Files.readAllBytes(onlyFile());
    for (int bit = 0; bit < 8 * whole.length; bit++) {
      byte[] damaged = whole.clone();
      damaged[bit / 8] ^= (byte) (1 << (bit % 8));
      Files.write(onlyFile(), damaged);
      assertThat(store.get(key(0))).isEmpty();
      assertThat(store.get(key(1))).isEmpty();
    }
  }

  @Test
  void theOldestEntriesMakeRoom() throws IOException {
    ProofStore store = ProofStore.onDisk(folder);
    for (int number = 0; number < 2000; number++) {
      store.put(key(number), List.of("x".repeat(100)));
    }
    store.put(key(-1), List.of("x".repeat(DiskProofStore.FILE_LIMIT)));
    assertThat(Files.size(onlyFile())).isLessThanOrEqualTo(DiskProofStore.FILE_LIMIT);
    assertThat(store.get(key(0))).isEmpty();
    assertThat(store.get(key(1900))).isPresent();
  }

  @Test
  void writersThatShareAFileLoseNothingWhileThereIsRoom() {
    IntStream.range(0, 1000)
        .parallel()
        .forEach(number -> ProofStore.onDisk(folder).put(key(number), List.of("v" + number)));
    ProofStore store = ProofStore.onDisk(folder);
    for (int number = 0; number < 1000; number++) {
      assertThat(store.get(key(number))).contains(List.of("v" + number));
    }
  }

  @Test
  void aFolderThatCannotBeMadeOnlyForgets() throws IOException {
    ProofStore store = ProofStore.onDisk(Files.createFile(folder.resolve("file")));
    store.put(key(1), AWKWARD);
    assertThat(store.get(key(1))).isEmpty();
  }
}

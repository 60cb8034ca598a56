package induct.verify;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import induct.host.AtomicFile;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * A proof store spread over a fixed number of small files, chosen by the key.
 *
 * <p>An entry is one line, {@code key value... checksum}, appended by a single write. A file that
 * outgrows its share loses its older half. There are no locks: a race between processes or a kill
 * can lose or tear a line, and a torn line fails its checksum.
 */
final class DiskProofStore implements ProofStore {
  /** Part of the folder's name, so that releases with other formats can share one cache. */
  private static final int FORMAT = 1;

  private static final int FILES = 1024;
  static final int FILE_LIMIT = 64 * 1024;

  private final Path folder;

  DiskProofStore(Path cache) {
    folder = cache.resolve("proofs-v" + FORMAT);
  }

  @Override
  public Optional<List<String>> get(String key) {
    String lines = read(fileOf(key));
    String start = "\n" + key + " ";
    for (int at = lines.lastIndexOf(start); at >= 0; at = lines.lastIndexOf(start, at - 1)) {
      int end = lines.indexOf('\n', at + 1);
      Optional<List<String>> value =
          decode(lines.substring(at + 1, end < 0 ? lines.length() : end));
      if (value.isPresent()) {
        return value;
      }
    }
    return Optional.empty();
  }

  @Override
  public void put(String key, List<String> value) {
    File file = fileOf(key);
    // The line break comes first, to part this entry from a torn one before it.
    byte[] line = ("\n" + encode(key, value)).getBytes(ISO_8859_1);
    if (line.length > FILE_LIMIT / 2) {
      return;
    }
    try {
      long length = file.length();
      if (length == 0) {
        Files.createDirectories(folder);
      } else if (length + line.length > FILE_LIMIT) {
        dropOlderHalf(file);
      }
      try (OutputStream out = new FileOutputStream(file, /* append= */ true)) {
        out.write(line);
      }
    } catch (IOException unwritable) {
      // The proof is merely found again next time.
    }
  }

  private File fileOf(String key) {
    checkArgument(key.length() >= 8 && key.indexOf(' ') < 0, "not a digest: %s", key);
    int index = HexFormat.fromHexDigits(key, 0, 4) % FILES;
    return new File(folder.toFile(), Integer.toHexString(index));
  }

  private static String read(File file) {
    if (!file.isFile()) {
      return "";
    }
    try (InputStream in = new FileInputStream(file)) {
      return new String(in.readNBytes(2 * FILE_LIMIT), ISO_8859_1);
    } catch (IOException unreadable) {
      return "";
    }
  }

  private static void dropOlderHalf(File file) throws IOException {
    String lines = read(file);
    int cut = lines.indexOf('\n', lines.length() - FILE_LIMIT / 2);
    AtomicFile.write(file.toPath(), (cut < 0 ? "" : lines.substring(cut)).getBytes(ISO_8859_1));
  }

  private static String encode(String key, List<String> value) {
    StringBuilder text = new StringBuilder(key).append(' ');
    for (String item : value) {
      text.append(URLEncoder.encode(item, UTF_8)).append(' ');
    }
    return text + checksum(text.toString());
  }

  private static Optional<List<String>> decode(String line) {
    int end = line.lastIndexOf(' ') + 1;
    if (!line.substring(end).equals(checksum(line.substring(0, end)))) {
      return Optional.empty();
    }
    String[] fields = line.split(" ", -1);
    List<String> value = new ArrayList<>();
    for (int i = 1; i < fields.length - 1; i++) {
      value.add(URLDecoder.decode(fields[i], UTF_8));
    }
    return Optional.of(List.copyOf(value));
  }

  private static String checksum(String text) {
    CRC32 checksum = new CRC32();
    checksum.update(text.getBytes(ISO_8859_1));
    return HexFormat.of().toHexDigits((int) checksum.getValue());
  }
}

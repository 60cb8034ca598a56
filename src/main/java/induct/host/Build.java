package induct.host;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Properties;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Says which build of the tool is running. */
public final class Build {
  private static @Nullable String identity;

  private Build() {}

  /** The release, such as {@code 0.1.0}. */
  public static String version() {
    Properties properties = new Properties();
    try (InputStream text = Build.class.getResourceAsStream("build.properties")) {
      properties.load(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return properties.getProperty("version", "");
  }

  /** The release and a digest of the tool's classes and resources: other code, other identity. */
  public static synchronized String identity() {
    if (identity == null) {
      identity = version() + "+" + digest(location());
    }
    return identity;
  }

  /** The jar or the folder that the tool's classes come from. */
  public static Path location() {
    try {
      return Path.of(Build.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Built on the files' checksums, which a jar lists without being unpacked. */
  static String digest(Path code) {
    try {
      Hasher hasher = Hashing.farmHashFingerprint64().newHasher();
      for (Map.Entry<String, Long> file :
          (Files.isDirectory(code) ? folderChecksums(code) : jarChecksums(code)).entrySet()) {
        hasher.putBytes(file.getKey().getBytes(StandardCharsets.UTF_8)).putLong(file.getValue());
      }
      return hasher.hash().toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static SortedMap<String, Long> jarChecksums(Path jar) throws IOException {
    SortedMap<String, Long> checksums = new TreeMap<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.getName().startsWith("induct/") && !entry.isDirectory()) {
          checksums.put(entry.getName(), entry.getCrc());
        }
      }
    }
    return checksums;
  }

  private static SortedMap<String, Long> folderChecksums(Path folder) throws IOException {
    SortedMap<String, Long> checksums = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder.resolve("induct"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        CRC32 checksum = new CRC32();
        checksum.update(Files.readAllBytes(file));
        checksums.put(folder.relativize(file).toString().replace('\\', '/'), checksum.getValue());
      }
    }
    return checksums;
  }
}

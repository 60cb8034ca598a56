package induct.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildTest {
  @TempDir Path folder;

  @Test
  void theIdentityIsTheReleaseAndADigest() {
    assertThat(Build.identity()).matches("\\d+\\.\\d+\\.\\d+.*\\+[0-9a-f]{16}");
  }

  @Test
  void theDigestFollowsTheCodeAndNotItsPackaging() throws IOException {
    Path classes = folder.resolve("classes");
    Path file = Files.createDirectories(classes.resolve("induct")).resolve("A.class");
    Files.write(file, new byte[] {1});
    Path jar = folder.resolve("a.jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.putNextEntry(new ZipEntry("induct/A.class"));
      zip.write(1);
      zip.putNextEntry(new ZipEntry("library/B.class"));
    }
    assertThat(Build.digest(classes)).isEqualTo(Build.digest(jar));
    Files.write(file, new byte[] {2});
    assertThat(Build.digest(classes)).isNotEqualTo(Build.digest(jar));
  }
}

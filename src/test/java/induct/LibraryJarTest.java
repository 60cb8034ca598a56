package induct;

import static org.assertj.core.api.Assertions.assertThat;

import induct.api.Check;
import induct.host.Build;
import induct.testing.Locks;
import induct.verify.Verdict;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The Maven artifact, which the build makes before it runs the tests. */
@Timeout(120)
class LibraryJarTest {
  private static final Path JAR =
      Build.location().resolveSibling("library").resolve("induct-" + Build.version() + ".jar");

  /** A user's program. It prints its verdict, and the jar whose class loaded Z3. */
  static final class Program {
    private Program() {}

    public static void main(String[] arguments) throws ClassNotFoundException {
      System.out.println(Check.of(Path.of(arguments[0])).run().verdict());
      Class<?> loader = Class.forName("tools.aqua.turnkey.support.TurnKey");
      System.out.println(loader.getProtectionDomain().getCodeSource().getLocation());
    }
  }

  @Test
  void itHasNoClassOutsideOurPackages() throws IOException {
    try (ZipFile jar = new ZipFile(JAR.toFile())) {
      assertThat(jar.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".class")))
          .contains("induct/api/Check.class")
          .allMatch(name -> name.startsWith("induct/"));
    }
  }

  @Test
  void aProgramRunsACheckWithItAndItsDependencies(@TempDir Path folder) throws IOException {
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> Path.of(entry).equals(Build.location()) ? JAR.toString() : entry)
            .collect(Collectors.joining(File.pathSeparator));
    Process program =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.io.tmpdir=" + folder,
                "-cp",
                classPath,
                Program.class.getName(),
                Locks.proved(folder, "Lock").toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(program.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(output).contains(Verdict.PROVED.toString(), "turnkey-support-");
    assertThat(program.onExit().join().exitValue()).isZero();
  }
}

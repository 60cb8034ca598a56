package induct.solver;

import induct.host.AtomicFile;
import induct.host.UserCache;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.jar.JarEntry;
import org.jspecify.annotations.Nullable;

/**
 * Finds Z3's native libraries on disk, and unpacks them from their jar if they are not there. Only
 * the launchers and the runnable jar load Z3 this way. With the library jar, turnkey-support does.
 */
public final class Z3Files {
  private static final String BINDING =
      System.mapLibraryName("z3java").replaceFirst("^(lib)?", "lib");
  private static final String SOLVER = BINDING.replace("z3java", "z3");

  /** In the order of loading. Only Windows has the first two. */
  private static final List<String> LIBRARIES =
      List.of("vcruntime140.dll", "vcruntime140_1.dll", SOLVER, BINDING);

  private Z3Files() {}

  /** Loads the user's own build if there is one, and otherwise the bundled one. */
  public static void load() {
    String chosen = System.getenv().getOrDefault("INDUCT_Z3", "");
    Optional<Path> home = Optional.ofNullable(System.getProperty("induct.native")).map(Path::of);
    if (!chosen.isEmpty()) {
      loadFrom(Path.of(chosen));
    } else if (home.isPresent() && Files.exists(home.get().resolve(BINDING))) {
      loadFrom(home.get());
    } else if (!loadKept(home) && !loadKept(UserCache.folder().map(c -> c.resolve("native")))) {
      loadTemporary();
    }
  }

  private static boolean loadKept(Optional<Path> parent) {
    if (parent.isEmpty()) {
      return false;
    }
    try {
      Path folder = parent.get().resolve(bundleName());
      unpack(folder);
      loadFrom(folder);
      return true;
    } catch (IOException | UnsatisfiedLinkError unusable) {
      // The folder is read-only or forbids execution: the next place may do.
      return false;
    }
  }

  private static void loadTemporary() {
    try {
      Path folder = Files.createTempDirectory("induct-z3");
      try {
        unpack(folder);
        loadFrom(folder);
      } finally {
        // A loaded library outlives its file, except on Windows, where deleting it fails.
        LIBRARIES.forEach(library -> folder.resolve(library).toFile().delete());
        folder.toFile().delete();
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot unpack Z3: " + e.getMessage(), e);
    }
  }

  private static void loadFrom(Path folder) {
    for (String library : LIBRARIES) {
      Path file = folder.resolve(library).toAbsolutePath();
      if (library.equals(BINDING) || Files.exists(file)) {
        System.load(file.toString());
      }
    }
  }

  /** Writes each bundled library that the folder lacks or has only a part of. */
  private static void unpack(Path folder) throws IOException {
    for (String library : LIBRARIES) {
      URL bundled = bundled(library);
      Path file = folder.resolve(library);
      if (bundled != null && file.toFile().length() != entry(bundled).getSize()) {
        Files.createDirectories(folder);
        try (InputStream content = bundled.openStream()) {
          AtomicFile.write(file, content);
        }
      }
    }
  }

  /** Holds the library's checksum, so that another release of Z3 gets another folder. */
  private static String bundleName() throws IOException {
    URL solver = bundled(SOLVER);
    if (solver == null) {
      throw new IllegalStateException(
          "no Z3 is bundled for "
              + platform()
              + "; set INDUCT_Z3 to a folder that holds "
              + BINDING);
    }
    return "z3-" + platform().replace('/', '-') + "-" + Long.toHexString(entry(solver).getCrc());
  }

  private static @Nullable URL bundled(String library) {
    return Z3Files.class.getResource("/com/microsoft/z3/" + platform() + "/" + library);
  }

  private static JarEntry entry(URL bundled) throws IOException {
    if (bundled.openConnection() instanceof JarURLConnection jar) {
      return jar.getJarEntry();
    }
    throw new IOException(bundled + " is not in a jar");
  }

  private static String platform() {
    String name = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    String system = name.startsWith("windows") ? "windows" : name.startsWith("mac") ? "osx" : name;
    return system + "/" + System.getProperty("os.arch").replace("x86_64", "amd64");
  }
}

package induct.host;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** Where the tool keeps what it can make again. The launchers follow the same rules. */
public final class UserCache {
  private UserCache() {}

  /** The folder, which need not exist yet; empty for a user without a home. */
  public static Optional<Path> folder() {
    return folder(System.getenv(), System.getProperty("os.name"), System.getProperty("user.home"));
  }

  static Optional<Path> folder(Map<String, String> environment, String system, String home) {
    try {
      String chosen = environment.getOrDefault("INDUCT_CACHE", "");
      if (!chosen.isEmpty()) {
        return Optional.of(Path.of(chosen));
      }
      Path base = Path.of(environment.getOrDefault("XDG_CACHE_HOME", ""));
      if (!base.isAbsolute()) {
        base = platformFolder(environment, system, home);
      }
      return base.isAbsolute() ? Optional.of(base.resolve("induct")) : Optional.empty();
    } catch (InvalidPathException unnameable) {
      return Optional.empty();
    }
  }

  private static Path platformFolder(Map<String, String> environment, String system, String home) {
    if (system.startsWith("Windows")) {
      return Path.of(environment.getOrDefault("LOCALAPPDATA", home));
    }
    return Path.of(environment.getOrDefault("HOME", home))
        .resolve(system.startsWith("Mac") ? "Library/Caches" : ".cache");
  }
}

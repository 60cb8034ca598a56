package induct.solver;

import com.microsoft.z3.Global;
import com.microsoft.z3.Version;
import org.jspecify.annotations.Nullable;

/** Loads Z3's native libraries, once. */
public final class Z3Library {
  private static boolean loaded;
  private static @Nullable String failure;

  private Z3Library() {}

  @SuppressWarnings("StaticAssignmentOfThrowable") // Kept only as the cause of later failures.
  public static synchronized void load() {
    if (failure != null) {
      throw new IllegalStateException("Z3 did not load: " + failure);
    } else if (!loaded) {
      try {
        Global.ToggleWarningMessages(false);
      } catch (LinkageError e) {
        // A second try would only say that the class is unusable, and not why.
        failure = e.toString();
        throw e;
      }
      // Past this many megabytes a check fails, rather than the whole process.
      Global.setParameter("memory_max_size", "4096");
      loaded = true;
    }
  }

  public static String version() {
    load();
    return Version.getFullVersion();
  }
}

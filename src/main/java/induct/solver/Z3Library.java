package induct.solver;

import com.microsoft.z3.Global;
import com.microsoft.z3.Version;

/** Loads Z3's native libraries, once. */
public final class Z3Library {
  private static boolean loaded;

  private Z3Library() {}

  public static synchronized void load() {
    if (!loaded) {
      Global.ToggleWarningMessages(false);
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

package induct.report;

import induct.report.itf.ItfFiles;
import java.util.List;
import java.util.Map;

/** Counterexamples and traces in Apalache's Informal Trace Format (ADR-015). */
public final class ItfReport {
  private ItfReport() {}

  /** The text of each file by its name, which is safe and distinct on every file system. */
  public static Map<String, String> files(List<Checked> all) {
    return ItfFiles.of(all);
  }
}

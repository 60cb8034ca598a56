package induct.report;

import induct.report.json.ClaimJson;
import induct.report.json.ReportJson;
import java.util.List;

/** The report for scripts. Fields may be added; none is ever changed within a format. */
public final class JsonReport {
  private JsonReport() {}

  /** One claim is the top-level object; several stand under {@code modules}. */
  public static String render(List<Checked> all) {
    return ReportJson.of(all.stream().map(ClaimJson::of).toList()).text();
  }
}

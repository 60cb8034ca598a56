package induct.report;

import induct.report.html.HtmlPage;
import java.util.List;

/** One self-contained page. Its content security policy forbids it to load anything. */
public final class HtmlReport {
  private HtmlReport() {}

  public static String render(List<Checked> all) {
    return HtmlPage.render(all);
  }
}

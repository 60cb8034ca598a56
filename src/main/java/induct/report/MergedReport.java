package induct.report;

import induct.report.json.MergedClaim;
import induct.report.json.ReportJson;
import induct.report.terminal.TerminalMerge;
import induct.spec.InputException;
import induct.verify.Verdict;
import java.util.List;
import java.util.Map;

/**
 * The JSON reports of shards as one. It says "proved" only when every shard of one and the same
 * input is there, and between them they prove every obligation.
 */
public final class MergedReport {
  private final List<MergedClaim> claims;
  private final ReportJson report;

  private MergedReport(List<MergedClaim> claims) {
    this.claims = claims;
    this.report = ReportJson.of(claims.stream().map(MergedClaim::json).toList());
  }

  /**
   * Merges reports, given as the text of each by the name of its file.
   *
   * @throws InputException for a damaged file, a shard given twice, or shards of different checks
   */
  public static MergedReport of(Map<String, String> reports) {
    return new MergedReport(MergedClaim.merge(reports));
  }

  public Verdict verdict() {
    return report.verdict();
  }

  /** The report that one run over all the obligations would give, less its times. */
  public String json() {
    return report.text();
  }

  public String terminal(Style style) {
    return TerminalMerge.render(claims, report.notChecked(), style);
  }
}

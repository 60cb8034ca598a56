package induct.report.json;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import induct.report.model.Omission;
import induct.verify.Verdict;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A whole JSON report. A report of one claim is written as that claim alone.
 *
 * @param verdict the worst of the claims
 */
public record ReportJson(
    int format, Verdict verdict, List<Omission> notChecked, List<ClaimJson> modules) {
  /** Within a format, members may be added but never changed. */
  static final int FORMAT = 1;

  /** What every format has, so that it can be read before the rest. */
  private record Header(int format) {}

  public static ReportJson of(List<ClaimJson> claims) {
    return new ReportJson(
        FORMAT,
        claims.stream()
            .map(ClaimJson::verdict)
            .max(Comparator.naturalOrder())
            .orElse(Verdict.UNKNOWN),
        claims.stream().flatMap(claim -> claim.notChecked().stream()).toList(),
        claims);
  }

  /**
   * Reads the text of a report; empty if it is in another format.
   *
   * @throws JsonParseException if the text is damaged or is no report
   */
  public static Optional<ReportJson> parse(String text) {
    JsonElement json = JsonParser.parseString(text);
    if (Json.read(json, Header.class).format() != FORMAT) {
      return Optional.empty();
    }
    return Optional.of(
        json.getAsJsonObject().has("modules")
            ? Json.read(json, ReportJson.class)
            : of(List.of(Json.read(json, ClaimJson.class))));
  }

  public String text() {
    return Json.write(modules.size() == 1 ? modules.get(0) : this);
  }
}

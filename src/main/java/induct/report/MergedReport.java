package induct.report;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import induct.spec.InputException;
import induct.verify.Verdict;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The JSON reports of shards as one. It says "proved" only when every shard of one and the same
 * input is there, and between them they prove every obligation.
 */
public final class MergedReport {
  private final List<MergedClaim> claims;

  private MergedReport(List<MergedClaim> claims) {
    this.claims = claims;
  }

  /**
   * Merges reports, given as the text of each by the name of its file.
   *
   * @throws InputException for a damaged file, a shard given twice, or shards of different checks
   */
  public static MergedReport of(Map<String, String> reports) {
    if (reports.isEmpty()) {
      throw new InputException(Optional.empty(), "nothing to merge", "Give the shards' reports.");
    }
    List<List<ShardFile>> files = new ArrayList<>();
    reports.forEach((file, json) -> files.add(ShardFile.read(file, json)));
    files.sort(Comparator.comparingInt(file -> file.get(0).shard().index()));
    List<ShardFile> first = files.get(0);
    List<Iterator<ShardFile>> goals = new ArrayList<>();
    for (List<ShardFile> file : files) {
      if (goalsIn(file).size() != goalsIn(first).size()) {
        throw MergedClaim.differentInputs(first.get(0).file(), file.get(0).file());
      }
      goals.add(goalsIn(file).iterator());
    }
    List<MergedClaim> claims = new ArrayList<>();
    // Only the first shard has lemmas.
    for (ShardFile claim : first) {
      claims.add(
          new MergedClaim(
              claim.isLemma() ? List.of(claim) : goals.stream().map(Iterator::next).toList()));
    }
    return new MergedReport(claims);
  }

  private static List<ShardFile> goalsIn(List<ShardFile> file) {
    return file.stream().filter(claim -> !claim.isLemma()).toList();
  }

  public Verdict verdict() {
    return Collections.max(verdicts());
  }

  /** The report that one run over all the obligations would give, less its times. */
  public String json() {
    JsonObject report = claims.size() == 1 ? claims.get(0).json() : several();
    return new GsonBuilder()
            .setPrettyPrinting()
            .disableHtmlEscaping()
            .serializeNulls()
            .create()
            .toJson(report)
        + "\n";
  }

  public String terminal(Style style) {
    Screen screen = new Screen(style);
    claims.forEach(claim -> claim.print(screen));
    if (claims.size() > 1) {
      TerminalReport.verdict(screen.gap(), verdict())
          .add(Wording.overall(verdicts()))
          .add(
              Omission.count(claims.stream().flatMap(claim -> claim.omissions().stream()).toList()))
          .end();
    }
    return screen.toString();
  }

  private List<Verdict> verdicts() {
    return claims.stream().map(MergedClaim::verdict).toList();
  }

  private JsonObject several() {
    JsonObject report = new JsonObject();
    report.addProperty("format", JsonReport.FORMAT);
    report.addProperty("verdict", Wording.word(verdict()));
    JsonArray notChecked = new JsonArray();
    claims.forEach(claim -> claim.notChecked().forEach(notChecked::add));
    report.add(Omission.FIELD, notChecked);
    JsonArray modules = new JsonArray();
    claims.forEach(claim -> modules.add(claim.json()));
    report.add("modules", modules);
    return report;
  }
}

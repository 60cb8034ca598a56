package induct.report.json;

import com.google.gson.JsonParseException;
import induct.report.Shard;
import induct.spec.InputException;
import java.util.List;
import java.util.Optional;

/** One claim of one shard's JSON report, validated for all that a merge relies on. */
record ShardClaim(String file, Shard shard, ClaimJson claim) {
  private static final String ADVICE =
      "Give the files that `induct check --shard K/N --json FILE` wrote.";

  /**
   * The claims of a report, in its order; there is at least one.
   *
   * @throws InputException if the report is damaged, in another format, or not that of a shard
   */
  static List<ShardClaim> read(String file, String text) {
    try {
      Optional<ReportJson> report = ReportJson.parse(text);
      if (report.isEmpty()) {
        throw mistake(
            file + " has a report format that this version does not know",
            "Run every shard and the merge with the same version of induct.");
      }
      Json.require(!report.get().modules().isEmpty());
      return report.get().modules().stream().map(claim -> validated(file, claim)).toList();
    } catch (JsonParseException | NumberFormatException damage) {
      throw mistake(file + " is not a JSON report of induct, or is damaged", ADVICE);
    }
  }

  private static ShardClaim validated(String file, ClaimJson claim) {
    Shard shard =
        claim.shard().orElseThrow(() -> mistake(file + " is not the report of a shard", ADVICE));
    Json.require(shard.index() >= 1 && shard.index() <= shard.count() && claim.total() >= 0);
    Json.require(claim.vacuity().filter(String::isEmpty).isEmpty());
    for (ObligationJson each : claim.obligations()) {
      Json.require(each.index() >= 0 && each.index() < claim.total() && each.isComplete());
    }
    return new ShardClaim(file, shard, claim);
  }

  static InputException mistake(String problem, String advice) {
    return new InputException(Optional.empty(), problem, advice);
  }

  /** Whether the claim is a false lemma. Only the first shard checks and reports lemmas. */
  boolean isLemma() {
    return claim.lemma().isPresent();
  }
}

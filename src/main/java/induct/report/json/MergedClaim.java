package induct.report.json;

import induct.report.model.Rechecks;
import induct.report.model.Status;
import induct.report.model.Tally;
import induct.spec.InputException;
import induct.verify.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * One claim, put together from the reports of its shards.
 *
 * @param given how many shards were merged
 * @param shards how many the check was split into
 */
public record MergedClaim(ClaimJson json, Tally tally, int given, int shards) {
  /** The most shards that {@code missingShards} lists. */
  private static final int MAX_MISSING = 20;

  /**
   * Merges reports, given as the text of each by the name of its file.
   *
   * @throws InputException for a damaged file, a shard given twice, or shards of different checks
   */
  public static List<MergedClaim> merge(Map<String, String> reports) {
    if (reports.isEmpty()) {
      throw ShardClaim.mistake("nothing to merge", "Give the shards' reports.");
    }
    List<List<ShardClaim>> files = new ArrayList<>();
    reports.forEach((file, json) -> files.add(ShardClaim.read(file, json)));
    files.sort(Comparator.comparingInt(file -> file.get(0).shard().index()));
    List<ShardClaim> first = files.get(0);
    List<Iterator<ShardClaim>> goals = new ArrayList<>();
    for (List<ShardClaim> file : files) {
      if (goalsIn(file).size() != goalsIn(first).size()) {
        throw differentChecks(first.get(0), file.get(0));
      }
      goals.add(goalsIn(file).iterator());
    }
    List<MergedClaim> claims = new ArrayList<>();
    for (ShardClaim claim : first) {
      List<ShardClaim> parts =
          claim.isLemma() ? List.of(claim) : goals.stream().map(Iterator::next).toList();
      requireOneCheck(parts);
      claims.add(of(parts));
    }
    return claims;
  }

  private static List<ShardClaim> goalsIn(List<ShardClaim> file) {
    return file.stream().filter(claim -> !claim.isLemma()).toList();
  }

  private static void requireOneCheck(List<ShardClaim> parts) {
    ShardClaim first = parts.get(0);
    Map<Integer, String> files = new HashMap<>();
    for (ShardClaim part : parts) {
      if (!part.shard().input().equals(first.shard().input())
          || part.shard().count() != first.shard().count()
          || part.claim().total() != first.claim().total()) {
        throw differentChecks(first, part);
      }
      String twin = files.put(part.shard().index(), part.file());
      if (twin != null) {
        throw ShardClaim.mistake(
            twin + " and " + part.file() + " are both shard " + part.shard().index(),
            "Give each shard once.");
      }
    }
  }

  private static InputException differentChecks(ShardClaim one, ShardClaim other) {
    return ShardClaim.mistake(
        one.file() + " and " + other.file() + " are not shards of the same check",
        "Run every shard on the same files, with the same options, the same N in --shard K/N and"
            + " the same version of induct.");
  }

  /**
   * Requires distinct shards of one check. Their own verdicts are ignored: the claim is proved only
   * if no shard is missing and every index below {@code total} has a proof, so a file from which
   * obligations were lost cannot prove it.
   */
  private static MergedClaim of(List<ShardClaim> parts) {
    List<ClaimJson> claims = parts.stream().map(ShardClaim::claim).toList();
    ClaimJson first = claims.get(0);
    SortedMap<Integer, ObligationJson> byIndex = new TreeMap<>();
    for (ClaimJson claim : claims) {
      claim.obligations().forEach(each -> byIndex.merge(each.index(), each, MergedClaim::worse));
    }
    Tally tally =
        Tally.of(first.total(), byIndex.values().stream().map(ObligationJson::status).toList());
    int shards = parts.get(0).shard().count();
    List<Integer> missing =
        IntStream.rangeClosed(1, shards)
            .filter(index -> parts.stream().noneMatch(part -> part.shard().index() == index))
            .limit(MAX_MISSING)
            .boxed()
            .toList();
    Optional<String> vacuity = claims.stream().flatMap(each -> each.vacuity().stream()).findFirst();
    Verdict verdict = verdict(tally, vacuity.isPresent(), missing.isEmpty());
    ClaimJson json =
        new ClaimJson(
            first.format(),
            first.module(),
            verdict,
            vacuity,
            first.file(),
            first.goal(),
            first.lemma(),
            first.scope(),
            first.fixed(),
            first.invariants(),
            first.implies(),
            first.properties(),
            first.safetyPartOnly(),
            first.constants(),
            first.assumptions(),
            first.notes(),
            first.types(),
            first.actions(),
            first.conjuncts(),
            claims.stream().flatMap(each -> each.warnings().stream()).distinct().toList(),
            first.notChecked(), // The same in every shard, except that the first adds its lemmas.
            verdict == Verdict.PROVED ? first.conjuncts() : List.of(),
            /* shard= */ Optional.empty(),
            claims.stream().flatMap(each -> each.recheck().stream()).reduce(Rechecks::plus),
            /* times= */ Optional.empty(),
            first.total(),
            List.copyOf(byIndex.values()),
            /* explanation= */ Optional.empty(),
            Optional.of(missing));
    return new MergedClaim(json, tally, parts.size(), shards);
  }

  private static ObligationJson worse(ObligationJson one, ObligationJson other) {
    return other.status() == Status.REFUTED || one.status() == Status.PROVED ? other : one;
  }

  private static Verdict verdict(Tally tally, boolean vacuous, boolean allShards) {
    if (tally.refuted() > 0) {
      return Verdict.REFUTED;
    } else if (vacuous) {
      return Verdict.VACUOUS;
    }
    return allShards && tally.proved() == tally.total() ? Verdict.PROVED : Verdict.UNKNOWN;
  }
}

package induct.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import induct.spec.InputException;
import induct.verify.Verdict;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One claim, put together from the shards of one input. */
final class MergedClaim {
  private static final int MAX_MISSING = 20;

  private final List<ShardFile> parts;
  private final ShardFile first;
  private final SortedMap<Integer, JsonObject> obligations = new TreeMap<>();

  MergedClaim(List<ShardFile> parts) {
    this.parts = parts;
    this.first = parts.get(0);
    Map<Integer, String> files = new HashMap<>();
    for (ShardFile part : parts) {
      if (!part.shard().input().equals(first.shard().input())
          || part.shard().count() != first.shard().count()
          || part.total() != first.total()) {
        throw differentInputs(first.file(), part.file());
      }
      String twin = files.put(part.shard().index(), part.file());
      if (twin != null) {
        throw new InputException(
            Optional.empty(),
            twin + " and " + part.file() + " are both shard " + part.shard().index(),
            "Give each shard once.");
      }
      for (JsonObject obligation : ShardFile.objects(part.module(), "obligations")) {
        obligations.merge(ShardFile.number(obligation, "index"), obligation, MergedClaim::worse);
      }
    }
  }

  static InputException differentInputs(String one, String other) {
    return new InputException(
        Optional.empty(),
        one + " and " + other + " are not shards of the same check",
        "Run every shard on the same files, with the same options, the same N in --shard K/N and"
            + " the same version of induct.");
  }

  private static JsonObject worse(JsonObject one, JsonObject other) {
    Status status = ShardFile.status(other);
    return status == Status.REFUTED || ShardFile.status(one) == Status.PROVED ? other : one;
  }

  Verdict verdict() {
    Tally tally = tally();
    if (tally.refuted() > 0) {
      return Verdict.REFUTED;
    } else if (vacuity().isPresent()) {
      return Verdict.VACUOUS;
    }
    return missing().isEmpty() && tally.proved() == tally.total()
        ? Verdict.PROVED
        : Verdict.UNKNOWN;
  }

  JsonObject json() {
    JsonObject merged = first.module().deepCopy();
    List.of("shard", "times", "explanation").forEach(merged::remove);
    merged.addProperty("verdict", Wording.word(verdict()));
    vacuity().ifPresent(cause -> merged.addProperty("vacuity", cause));
    merged.add(
        "established",
        verdict() == Verdict.PROVED ? ShardFile.member(merged, "conjuncts") : new JsonArray());
    merged.add("warnings", array(warnings()));
    merged.add(Omission.FIELD, array(notChecked()));
    merged.add("obligations", array(obligations.values()));
    JsonArray missing = new JsonArray();
    missing().forEach(missing::add);
    merged.add("missingShards", missing);
    rechecks()
        .ifPresent(
            rechecks -> {
              JsonObject counts = new JsonObject();
              counts.addProperty("confirmed", rechecks.confirmed());
              counts.addProperty("undecided", rechecks.undecided());
              counts.addProperty("unavailable", rechecks.unavailable());
              counts.addProperty("trivial", rechecks.trivial());
              counts.addProperty("foundByCvc5", rechecks.foundByCvc5());
              merged.add("recheck", counts);
            });
    return merged;
  }

  void print(Screen screen) {
    JsonObject module = first.module();
    TerminalReport.heading(
        screen.gap(),
        ShardFile.text(module, "module"),
        ShardFile.text(module, "goal"),
        ShardFile.text(module, "scope"));
    obligations.values().forEach(obligation -> print(screen, obligation));
    for (JsonObject warning : warnings()) {
      boolean placed = warning.has("location") && warning.get("location").isJsonPrimitive();
      String place = placed ? ShardFile.text(warning, "location") + ": " : "";
      screen.gap().add("warning: ", Tone.DOUBT).prose(place + ShardFile.text(warning, "message"));
    }
    Omission.print(screen, omissions());
    screen.gap();
    vacuity().ifPresent(cause -> screen.add("cause: ", Tone.STRONG).prose(cause));
    rechecks().ifPresent(counts -> screen.add("recheck: ", Tone.STRONG).prose(counts.sentence()));
    int count = first.shard().count();
    if (!missing().isEmpty()) {
      String numbers = missing().stream().map(String::valueOf).collect(Collectors.joining(", "));
      String more = count - parts.size() > MAX_MISSING ? ", ..." : "";
      screen.add("missing: ", Tone.DOUBT).prose("shard " + numbers + more + " of " + count);
    }
    TerminalReport.verdict(screen, verdict())
        .add(tally().sentence(verdict()))
        .add(Omission.count(omissions()));
    screen
        .add(" (" + parts.size() + " of " + Wording.count(count, "shard") + ")", Tone.FAINT)
        .end();
  }

  private static void print(Screen screen, JsonObject obligation) {
    Status status = ShardFile.status(obligation);
    if (status == Status.PROVED) {
      return;
    }
    screen.gap().add(status == Status.UNKNOWN ? "unknown: " : "", Tone.DOUBT);
    screen.add(
        ShardFile.text(obligation, "message"), status == Status.UNKNOWN ? Tone.STRONG : Tone.BAD);
    screen.endWith(ShardFile.text(obligation, "location"), Tone.PLAIN);
    if (status == Status.UNKNOWN) {
      screen.at(2).add("reason: ").prose(ShardFile.text(obligation, "reason"));
      return;
    }
    if (!bindings(obligation, "falseFor").isEmpty()) {
      screen.at(2).add("false for ").formula(bindings(obligation, "falseFor"));
    }
    screen.at(2).formula(ShardFile.text(obligation, "sequent"));
    screen.at(2).add("smallest counterexample: ").formula(bindings(obligation, "constants"));
    Map<String, String> after = ShardFile.values(obligation, "after");
    List<StateRow> rows = new ArrayList<>();
    ShardFile.values(obligation, "before")
        .forEach(
            (name, value) -> {
              Optional<String> changed =
                  Optional.ofNullable(after.get(name)).filter(later -> !later.equals(value));
              rows.add(new StateRow(name, value, changed, StateRow.Relevance.UNDIAGNOSED));
            });
    TerminalStates.print(screen, rows, !after.isEmpty());
  }

  private static String bindings(JsonObject obligation, String part) {
    return ShardFile.values(obligation, part).entrySet().stream()
        .map(entry -> entry.getKey() + " = " + entry.getValue())
        .collect(Collectors.joining(", "));
  }

  private Tally tally() {
    return Tally.of(first.total(), obligations.values().stream().map(ShardFile::status).toList());
  }

  /** The first few shards that were not given. */
  private List<Integer> missing() {
    return IntStream.rangeClosed(1, first.shard().count())
        .filter(index -> parts.stream().noneMatch(part -> part.shard().index() == index))
        .limit(MAX_MISSING)
        .boxed()
        .toList();
  }

  private Optional<String> vacuity() {
    return having("vacuity").map(module -> ShardFile.text(module, "vacuity")).findFirst();
  }

  private Optional<Rechecks> rechecks() {
    return having("recheck").map(ShardFile::rechecks).reduce(Rechecks::plus);
  }

  private List<JsonObject> warnings() {
    return having("warnings")
        .flatMap(module -> ShardFile.objects(module, "warnings").stream())
        .distinct()
        .toList();
  }

  /** All shards list the same, but for the lemmas, which only the first tries. */
  List<JsonObject> notChecked() {
    return ShardFile.omissions(first.module());
  }

  List<Omission> omissions() {
    return notChecked().stream().map(Omission::read).toList();
  }

  private Stream<JsonObject> having(String member) {
    return parts.stream().map(ShardFile::module).filter(module -> module.has(member));
  }

  private static JsonArray array(Collection<JsonObject> objects) {
    JsonArray array = new JsonArray();
    objects.forEach(array::add);
    return array;
  }
}

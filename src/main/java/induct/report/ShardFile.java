package induct.report;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import induct.spec.InputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One claim of one shard's JSON report, checked for all that a merge relies on. */
record ShardFile(String file, Shard shard, int total, JsonObject module) {

  /** The claims of a report, in its order. */
  static List<ShardFile> read(String file, String json) {
    try {
      JsonObject report = JsonParser.parseString(json).getAsJsonObject();
      if (number(report, "format") != JsonReport.FORMAT) {
        throw new InputException(
            Optional.empty(),
            file + " has a report format that this version does not know",
            "Run every shard and the merge with the same version of induct.");
      }
      List<JsonObject> modules =
          report.has("modules") ? objects(report, "modules") : List.of(report);
      require(!modules.isEmpty());
      return modules.stream().map(module -> of(file, module)).toList();
    } catch (JsonParseException
        | IllegalStateException
        | UnsupportedOperationException
        | NumberFormatException damage) {
      throw new InputException(
          Optional.empty(),
          file + " is not a JSON report of induct, or is damaged",
          "Give the files that `induct check --shard K/N --json FILE` wrote.");
    }
  }

  private static ShardFile of(String file, JsonObject module) {
    List.of("module", "goal", "scope", "verdict").forEach(name -> text(module, name));
    if (!module.has("shard")) {
      throw new InputException(
          Optional.empty(),
          file + " is not the report of a shard",
          "Give the files that `induct check --shard K/N --json FILE` wrote.");
    }
    JsonObject part = member(module, "shard").getAsJsonObject();
    Shard shard = new Shard(number(part, "index"), number(part, "count"), text(part, "input"));
    int total = number(module, "total");
    require(shard.index() >= 1 && shard.index() <= shard.count() && total >= 0);
    require(member(module, "conjuncts").isJsonArray());
    require(!module.has("vacuity") || !text(module, "vacuity").isEmpty());
    objects(module, "warnings").forEach(warning -> text(warning, "message"));
    omissions(module).forEach(Omission::read);
    if (module.has("recheck")) {
      rechecks(module);
    }
    objects(module, "obligations").forEach(obligation -> validate(obligation, total));
    return new ShardFile(file, shard, total, module);
  }

  private static void validate(JsonObject obligation, int total) {
    int index = number(obligation, "index");
    require(index >= 0 && index < total);
    Status status = status(obligation);
    if (status != Status.PROVED) {
      List.of("message", "location", "sequent").forEach(name -> text(obligation, name));
    }
    if (status == Status.UNKNOWN) {
      text(obligation, "reason");
    } else if (status == Status.REFUTED) {
      List.of("constants", "before", "after", "falseFor").forEach(name -> values(obligation, name));
    }
  }

  /** Whether the claim is a false lemma, which stands in the report of one shard only. */
  boolean isLemma() {
    return module.has("lemma");
  }

  /** The claims that were not checked. Reports of earlier versions do not list them. */
  static List<JsonObject> omissions(JsonObject module) {
    return module.has(Omission.FIELD) ? objects(module, Omission.FIELD) : List.of();
  }

  static Status status(JsonObject obligation) {
    return switch (text(obligation, "status")) {
      case "proved" -> Status.PROVED;
      case "refuted" -> Status.REFUTED;
      case "unknown" -> Status.UNKNOWN;
      default -> throw new JsonParseException("status");
    };
  }

  static Rechecks rechecks(JsonObject module) {
    JsonObject counts = member(module, "recheck").getAsJsonObject();
    return new Rechecks(
        number(counts, "confirmed"),
        number(counts, "undecided"),
        number(counts, "unavailable"),
        counts.has("trivial") ? number(counts, "trivial") : 0,
        counts.has("foundByCvc5") ? number(counts, "foundByCvc5") : 0);
  }

  /** One part of an obligation's counterexample. */
  static Map<String, String> values(JsonObject obligation, String part) {
    JsonObject counterexample = member(obligation, "counterexample").getAsJsonObject();
    JsonObject values = member(counterexample, part).getAsJsonObject();
    Map<String, String> texts = new LinkedHashMap<>();
    values.keySet().forEach(name -> texts.put(name, text(values, name)));
    return texts;
  }

  static List<JsonObject> objects(JsonObject object, String name) {
    return member(object, name).getAsJsonArray().asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  static String text(JsonObject object, String name) {
    return member(object, name).getAsJsonPrimitive().getAsString();
  }

  static int number(JsonObject object, String name) {
    return member(object, name).getAsJsonPrimitive().getAsInt();
  }

  static JsonElement member(JsonObject object, String name) {
    JsonElement member = object.get(name);
    if (member == null) {
      throw new JsonParseException(name);
    }
    return member;
  }

  private static void require(boolean condition) {
    if (!condition) {
      throw new JsonParseException("out of range");
    }
  }
}

package induct.report;

import com.google.gson.stream.JsonWriter;
import induct.spec.Action;
import induct.spec.Claim;
import induct.spec.Constant;
import induct.spec.Named;
import induct.spec.Warning;
import induct.verify.Verification;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** The report for scripts. Fields may be added; none is ever changed within a format. */
public final class JsonReport {
  static final int FORMAT = 1;

  private JsonReport() {}

  /** One claim is the top-level object; several stand under {@code modules}. */
  public static String render(List<Checked> all) {
    return Json.text(
        out -> {
          if (all.size() == 1) {
            module(out, all.get(0));
            return;
          }
          out.beginObject().name("format").value(FORMAT);
          out.name("verdict").value(Wording.word(Checked.worst(all)));
          Omission.write(out, Omission.of(all));
          out.name("modules").beginArray();
          for (Checked checked : all) {
            module(out, checked);
          }
          out.endArray().endObject();
        });
  }

  private static void module(JsonWriter out, Checked checked) throws IOException {
    Verification verification = checked.verification();
    out.beginObject().name("format").value(FORMAT);
    out.name("module").value(checked.claim().module());
    out.name("verdict").value(Wording.word(checked.verdict()));
    if (verification.vacuity().isPresent()) {
      out.name("vacuity").value(verification.vacuity().get());
    }
    claim(out, checked);
    warnings(out, verification.warnings());
    Omission.write(out, Omission.of(List.of(checked)));
    Json.conjuncts(out, "established", checked.established());
    if (checked.shard().isPresent()) {
      Shard shard = checked.shard().get();
      out.name("shard").beginObject().name("index").value(shard.index());
      out.name("count").value(shard.count()).name("input").value(shard.input()).endObject();
    }
    Optional<Rechecks> rechecks = Rechecks.of(checked);
    if (rechecks.isPresent()) {
      out.name("recheck").beginObject().name("confirmed").value(rechecks.get().confirmed());
      out.name("undecided").value(rechecks.get().undecided());
      out.name("unavailable").value(rechecks.get().unavailable());
      out.name("trivial").value(rechecks.get().trivial());
      out.name("foundByCvc5").value(rechecks.get().foundByCvc5()).endObject();
    }
    times(out, checked);
    JsonObligations.write(out, checked);
    if (checked.explanation().isPresent()) {
      JsonExplanation.write(out, checked.claim(), checked.explanation().get());
    }
    out.endObject();
  }

  private static void claim(JsonWriter out, Checked checked) throws IOException {
    Claim claim = checked.claim();
    out.name("file").value(claim.source().path());
    out.name("goal").value(Wording.goal(claim));
    if (claim.lemma().isPresent()) {
      out.name("lemma").value(Wording.place(claim.lemma().get().span()));
    }
    out.name("scope").value(Wording.scope(claim));
    out.name("fixed").value(claim.fixed());
    Json.strings(out, "invariants", Wording.names(claim.invariants()));
    Json.strings(out, "implies", Wording.names(claim.implied()));
    Json.strings(out, "constants", claim.constants().stream().map(Constant::name).toList());
    out.name("assumptions").beginArray();
    for (Named assumption : claim.assumptions()) {
      out.beginObject().name("name").value(assumption.name());
      out.name("formula").value(assumption.formula().span().text());
      out.name("location").value(Wording.place(assumption.span())).endObject();
    }
    out.endArray();
    Json.strings(out, "notes", claim.notes());
    Json.strings(out, "actions", checked.matrix().actions().stream().map(Action::name).toList());
    Json.conjuncts(out, "conjuncts", checked.conjuncts());
  }

  private static void warnings(JsonWriter out, List<Warning> warnings) throws IOException {
    out.name("warnings").beginArray();
    for (Warning warning : warnings) {
      out.beginObject().name("message").value(warning.message());
      out.name("location").value(warning.place().map(Wording::place).orElse(null)).endObject();
    }
    out.endArray();
  }

  private static void times(JsonWriter out, Checked checked) throws IOException {
    out.name("times").beginObject();
    Json.seconds(out, "startUp", checked.times().startUp());
    Json.seconds(out, "parse", checked.times().parse());
    Json.seconds(out, "encode", checked.verification().encoding());
    Json.seconds(out, "solve", checked.verification().solving());
    Json.seconds(out, "total", checked.times().total());
    out.endObject();
  }
}

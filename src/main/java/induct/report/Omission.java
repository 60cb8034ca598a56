package induct.report;

import com.google.gson.JsonObject;
import com.google.gson.stream.JsonWriter;
import induct.spec.NotChecked;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A claim that was not checked, in the words that every format and a shard's file have for it. */
record Omission(String claim, String location, String reason, Optional<String> remedy) {
  static final String FIELD = "notChecked";

  /** More claims than this with one reason are named in a paragraph, without their places. */
  private static final int MAX_PLACED = 6;

  static List<Omission> of(List<Checked> all) {
    return all.stream().flatMap(each -> each.notChecked().stream()).map(Omission::of).toList();
  }

  private static Omission of(NotChecked entry) {
    return new Omission(
        entry.claim(), Wording.place(entry.place()), words(entry.reason()), entry.remedy());
  }

  static Omission read(JsonObject entry) {
    return new Omission(
        ShardFile.text(entry, "claim"),
        ShardFile.text(entry, "location"),
        ShardFile.text(entry, "reason"),
        entry.has("remedy") ? Optional.of(ShardFile.text(entry, "remedy")) : Optional.empty());
  }

  private static String words(NotChecked.Reason reason) {
    return switch (reason) {
      case ABOUT_CONSTANTS -> "about constants alone";
      case NOT_INVARIANCE -> "not of the form Spec => []P";
      case BEYOND_INVARIANCE -> "only the parts of the form []P are checked";
      case UNUSED_LEMMA -> "a lemma that the goal does not use";
      case INHERITED -> "stated in an extended module";
      case INNER_MODULE -> "stated in an inner module";
      case DISPLACED -> "the command line names another goal";
      case CONFIGURED -> "in a configuration, and not in the goal";
      case ASSERTION -> "an assertion, which may fail though the goal holds";
      case NO_GOAL -> "skipped for want of an invariant to check";
      case UNREADABLE -> "cannot be read";
      case UNSETTLED -> "neither proved nor refuted from its own premises";
      case GOAL_REFUTED -> "not tried from its own premises, since the goal is refuted";
    };
  }

  /** The reason, and what would check the claim. */
  String explanation() {
    return reason + remedy.map(text -> "; to check it, " + text).orElse("");
  }

  /** What the last line of a report says of them, after the verdict's own sentence. */
  static String count(List<Omission> omissions) {
    return omissions.isEmpty()
        ? ""
        : "; " + Wording.count(omissions.size(), "other claim") + " not checked";
  }

  static void write(JsonWriter out, List<Omission> omissions) throws IOException {
    out.name(FIELD).beginArray();
    for (Omission omission : omissions) {
      out.beginObject().name("claim").value(omission.claim());
      out.name("location").value(omission.location()).name("reason").value(omission.reason());
      if (omission.remedy().isPresent()) {
        out.name("remedy").value(omission.remedy().get());
      }
      out.endObject();
    }
    out.endArray();
  }

  static void print(Screen screen, List<Omission> omissions) {
    if (omissions.isEmpty()) {
      return;
    }
    Map<String, List<Omission>> groups = new LinkedHashMap<>();
    omissions.forEach(
        each -> groups.computeIfAbsent(each.explanation(), key -> new ArrayList<>()).add(each));
    screen.gap().add("Not checked", Tone.DOUBT).end();
    groups.forEach(
        (explanation, group) -> {
          screen.at(2).prose(explanation + ":", Tone.FAINT);
          if (group.size() > MAX_PLACED) {
            screen.at(4).prose(String.join(", ", group.stream().map(Omission::claim).toList()));
          } else {
            group.forEach(
                each ->
                    screen
                        .at(4)
                        .add(Text.clip(each.claim(), screen.width() - 4))
                        .endWith(each.location(), Tone.PLAIN));
          }
        });
  }
}

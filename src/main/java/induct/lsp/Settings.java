package induct.lsp;

import com.google.common.io.MoreFiles;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import induct.spec.InputException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The editor's settings under {@code induct}. A malformed one is an error of each check. */
record Settings(JsonObject json) {
  static final Settings NONE = new Settings(new JsonObject());

  private static final String SECTION = "induct";
  private static final Duration PAUSE = Duration.ofMillis(200);

  /** The section in what the editor has sent, if it is there. */
  static Optional<Settings> within(@Nullable Object all) {
    return all instanceof JsonObject object && object.has(SECTION)
        ? Optional.of(of(object.get(SECTION)))
        : Optional.empty();
  }

  static Settings of(@Nullable Object section) {
    return section instanceof JsonObject object ? new Settings(object) : NONE;
  }

  /** How long the typing must rest before a check starts. */
  Duration pause() {
    return json.get("pause") instanceof JsonPrimitive millis && millis.isNumber()
        ? Duration.ofMillis((long) Math.max(0, Math.min(60_000, millis.getAsDouble())))
        : PAUSE;
  }

  /** The command line for a module, without its path. */
  List<String> flagsFor(Path module) {
    List<String> words = new ArrayList<>();
    strings("modulePath", json.get("modulePath"))
        .forEach(entry -> words.addAll(List.of("-I", entry)));
    words.addAll(strings("flags", json.get("flags")));
    JsonElement byModule = json.get("moduleFlags");
    if (byModule instanceof JsonObject modules) {
      String name = MoreFiles.getNameWithoutExtension(module);
      for (String key : List.of(name, name + ".tla")) {
        words.addAll(strings("moduleFlags." + key, modules.get(key)));
      }
    } else if (!isUnset(byModule)) {
      throw malformed("moduleFlags", "an object", "{\"Lock\": [\"--inv\", \"Mutex\"]}");
    }
    return words;
  }

  private static List<String> strings(String name, @Nullable JsonElement value) {
    if (isUnset(value)) {
      return List.of();
    } else if (value instanceof JsonArray list
        && list.asList().stream().allMatch(JsonElement::isJsonPrimitive)) {
      return list.asList().stream().map(JsonElement::getAsString).toList();
    }
    throw malformed(
        name,
        "a list of strings",
        name.equals("modulePath") ? "[\"lib\"]" : "[\"--timeout\", \"5\"]");
  }

  /** Lua and Lisp do not tell an empty list from an empty object. */
  private static boolean isUnset(@Nullable JsonElement value) {
    return value == null
        || value.isJsonNull()
        || (value instanceof JsonArray list && list.isEmpty())
        || (value instanceof JsonObject object && object.isEmpty());
  }

  private static InputException malformed(String name, String kind, String example) {
    return new InputException(
        Optional.empty(),
        "the setting " + SECTION + "." + name + " must be " + kind,
        "Write it as in " + example + ".");
  }
}

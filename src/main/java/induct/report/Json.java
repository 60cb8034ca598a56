package induct.report;

import com.google.gson.stream.JsonWriter;
import induct.eval.Value;
import induct.spec.Conjunct;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** Gson's streaming writer into a string, where no write can fail. */
final class Json {
  /** A piece of writing. */
  interface Content {
    void write(JsonWriter out) throws IOException;
  }

  private Json() {}

  static String text(Content content) {
    StringWriter text = new StringWriter();
    try (JsonWriter out = new JsonWriter(text)) {
      out.setIndent("  ");
      content.write(out);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text + "\n";
  }

  static void strings(JsonWriter out, String name, Iterable<String> strings) throws IOException {
    out.name(name).beginArray();
    for (String string : strings) {
      out.value(string);
    }
    out.endArray();
  }

  static void conjuncts(JsonWriter out, String name, List<Conjunct> conjuncts) throws IOException {
    strings(out, name, conjuncts.stream().map(Conjunct::name).toList());
  }

  /** An object of TLA+ expressions. */
  static void values(JsonWriter out, String name, Map<String, Value> values) throws IOException {
    out.name(name).beginObject();
    for (Map.Entry<String, Value> entry : values.entrySet()) {
      out.name(entry.getKey()).value(entry.getValue().toString());
    }
    out.endObject();
  }

  static void seconds(JsonWriter out, String name, Duration time) throws IOException {
    out.name(name).jsonValue(seconds(time));
  }

  static String seconds(Duration time) {
    return BigDecimal.valueOf(time.toNanos() / 100_000, 4).toPlainString();
  }
}

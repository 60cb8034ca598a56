package induct.report.json;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.TypeAdapter;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import induct.report.model.Wording;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Binds records to JSON with Gson. A record is an object with one member for each component, in the
 * same order. An empty {@code Optional} is left out, a {@code @Nullable} component is written as
 * null, and an enum constant is its name in lower case.
 */
public final class Json {
  private static final Gson GSON =
      new GsonBuilder()
          .setPrettyPrinting()
          .disableHtmlEscaping()
          .serializeNulls()
          .registerTypeAdapterFactory(Json::adapter)
          .create();

  /** Members that the first release did not write, with the values that their absence means. */
  private static final Map<String, JsonElement> ADDED_LATER =
      Map.of(
          "notChecked",
          new JsonArray(),
          "trivial",
          new JsonPrimitive(0),
          "foundByCvc5",
          new JsonPrimitive(0));

  private Json() {}

  public static String write(Record document) {
    return GSON.toJson(document) + "\n";
  }

  /**
   * Reads a record. Members that it does not know are ignored.
   *
   * @throws JsonParseException if a required member is missing, or a member has the wrong type
   */
  static <T extends Record> T read(JsonElement json, Class<T> type) {
    complete(json, type);
    return GSON.fromJson(json, type);
  }

  static void require(boolean condition) {
    if (!condition) {
      throw new JsonParseException("not a report of induct");
    }
  }

  /**
   * Requires every member that the type needs, and adds a null for each optional one that is
   * absent. Gson alone would read a missing {@code index} as 0 and a missing list as null.
   */
  private static void complete(JsonElement json, Type type) {
    if (type instanceof ParameterizedType container) {
      Type[] arguments = container.getActualTypeArguments();
      Type element = arguments[arguments.length - 1];
      if (container.getRawType().equals(Optional.class)) {
        complete(json, element);
      } else if (container.getRawType().equals(List.class) && json instanceof JsonArray array) {
        array.forEach(each -> complete(each, element));
      } else {
        members(json).values().forEach(each -> complete(each, element));
      }
    } else if (type instanceof Class<?> record && record.isRecord()) {
      for (RecordComponent component : record.getRecordComponents()) {
        JsonElement member = members(json).computeIfAbsent(component.getName(), ADDED_LATER::get);
        boolean nullable = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
        if (member == null) {
          require(nullable || component.getType().equals(Optional.class));
          members(json).put(component.getName(), JsonNull.INSTANCE);
        } else if (!(nullable && member.isJsonNull())) {
          complete(member, component.getGenericType());
        }
      }
    } else {
      require(json.isJsonPrimitive());
    }
  }

  private static Map<String, JsonElement> members(JsonElement json) {
    require(json.isJsonObject());
    return json.getAsJsonObject().asMap();
  }

  /** Null leaves the type to Gson's own adapters. */
  @SuppressWarnings("unchecked") // Each adapter is chosen by the class of T.
  private static <T> @Nullable TypeAdapter<T> adapter(Gson gson, TypeToken<T> token) {
    Class<? super T> type = token.getRawType();
    if (type.equals(Optional.class)) {
      Type content = ((ParameterizedType) token.getType()).getActualTypeArguments()[0];
      return (TypeAdapter<T>) optional(gson.getAdapter(TypeToken.get(content)));
    }
    return type.isEnum() ? (TypeAdapter<T>) lowerCase((Enum<?>[]) type.getEnumConstants()) : null;
  }

  private static <T> TypeAdapter<Optional<T>> optional(TypeAdapter<T> content) {
    return new TypeAdapter<>() {
      @Override
      public void write(JsonWriter out, Optional<T> value) throws IOException {
        // With this setting off, a null drops the name of its member too.
        out.setSerializeNulls(value.isPresent());
        content.write(out, value.orElse(null));
        out.setSerializeNulls(true);
      }

      @Override
      public Optional<T> read(JsonReader in) throws IOException {
        return Optional.ofNullable(content.read(in));
      }
    };
  }

  private static TypeAdapter<Enum<?>> lowerCase(Enum<?>[] constants) {
    return new TypeAdapter<Enum<?>>() {
      @Override
      public void write(JsonWriter out, Enum<?> constant) throws IOException {
        out.value(Wording.word(constant));
      }

      @Override
      public Enum<?> read(JsonReader in) throws IOException {
        int index = Arrays.stream(constants).map(Wording::word).toList().indexOf(in.nextString());
        require(index >= 0);
        return constants[index];
      }
    }.nullSafe();
  }
}

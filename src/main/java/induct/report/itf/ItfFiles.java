package induct.report.itf;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.annotations.SerializedName;
import induct.eval.FiniteSet;
import induct.eval.Table;
import induct.eval.Value;
import induct.refute.Counterexample;
import induct.refute.Trace;
import induct.report.Checked;
import induct.report.json.Json;
import induct.report.model.ExplanationText;
import induct.report.model.Failure;
import induct.report.model.Wording;
import induct.spec.Claim;
import induct.spec.Matrix;
import induct.spec.Named;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;

/** Names and writes one ITF file for each counterexample and each trace. */
public final class ItfFiles {
  /** The mark by which a later run recognises these files, and deletes them. */
  private static final String GENERATOR = "Written by induct";

  private static final int MAX_NAME = 120;

  /** A state, and the step that leads to it unless it is the first of a counterexample. */
  private record State(Optional<String> action, Map<String, Value> variables) {}

  /** What one file holds; its name follows that of the module in the name of the file. */
  private record Run(
      String name, String description, Map<String, Value> constants, List<State> states) {
    List<Value> valuesOf(String name) {
      return states.stream()
          .map(state -> state.variables().get(name))
          .filter(Objects::nonNull)
          .toList();
    }
  }

  private record Document(
      @SerializedName("#meta") Meta meta,
      Set<String> params,
      Set<String> vars,
      List<JsonObject> states) {}

  private record Meta(
      String format,
      String generator,
      String source,
      String description,
      Map<String, String> varTypes) {}

  private ItfFiles() {}

  public static Map<String, String> of(List<Checked> all) {
    Map<String, String> files = new LinkedHashMap<>();
    Set<String> taken = new HashSet<>();
    for (Checked checked : all) {
      List<Run> runs = new ArrayList<>(Lists.transform(Failure.all(checked), ItfFiles::run));
      ExplanationText.trace(checked).ifPresent(trace -> runs.add(run(checked, trace)));
      for (Run run : runs) {
        String name = fileName(checked.claim().module() + "." + run.name(), taken);
        files.put(name, Json.write(document(checked.matrix(), run)));
      }
    }
    return files;
  }

  private static String fileName(String name, Set<String> taken) {
    String safe = name.replaceAll("[^A-Za-z0-9_.]", "-");
    String stem = safe.substring(0, Math.min(safe.length(), MAX_NAME));
    String unique = stem;
    for (int copy = 2; !taken.add(unique.toLowerCase(Locale.ROOT)); copy++) {
      unique = stem + "." + copy;
    }
    return unique + ".itf.json";
  }

  private static Run run(Failure failure) {
    Counterexample counterexample = failure.counterexample();
    List<State> states = new ArrayList<>();
    states.add(new State(Optional.empty(), counterexample.before()));
    if (failure.isStep()) {
      Optional<String> step =
          failure.text().action().map(action -> Wording.step(action, counterexample.parameters()));
      states.add(new State(step, counterexample.after()));
    }
    String name =
        failure.text().premise().map(Named::name).orElse("implies")
            + "."
            + failure.conjunct().name();
    return new Run(name, failure.title(), counterexample.constants(), states);
  }

  private static Run run(Checked checked, Trace trace) {
    Claim claim = checked.claim();
    List<State> states = new ArrayList<>();
    states.add(new State(Optional.of(claim.init().name()), trace.initial()));
    for (Trace.Step step : trace.steps()) {
      states.add(
          new State(Optional.of(Wording.step(step.action(), step.parameters())), step.state()));
    }
    return new Run("trace", ExplanationText.violation(checked, trace), trace.constants(), states);
  }

  private static Document document(Matrix matrix, Run run) {
    Set<String> variables = run.states().get(0).variables().keySet();
    Map<String, ItfType> types =
        Maps.toMap(variables, name -> ItfTypes.ofVariable(matrix, name, run.valuesOf(name)));
    List<JsonObject> states = new ArrayList<>();
    for (State state : run.states()) {
      JsonObject meta = object("index", new JsonPrimitive(states.size()));
      state.action().ifPresent(action -> meta.addProperty("action", action));
      JsonObject json = object("#meta", meta);
      run.constants().forEach((name, value) -> json.add(name, value(value, ItfType.ANY)));
      for (Map.Entry<String, Value> entry : state.variables().entrySet()) {
        json.add(
            entry.getKey(),
            value(entry.getValue(), types.getOrDefault(entry.getKey(), ItfType.ANY)));
      }
      states.add(json);
    }
    Map<String, String> varTypes = Maps.transformValues(types, ItfType::text);
    String source = matrix.claim().source().fileName();
    Meta meta = new Meta("ITF", GENERATOR, source, run.description(), varTypes);
    return new Document(meta, run.constants().keySet(), variables, states);
  }

  /** Where the shared type says nothing, as for a constant, the value is written by its own. */
  private static JsonElement value(Value value, ItfType shared) {
    ItfType type =
        shared.equals(ItfType.ANY) ? ItfTypes.of(List.of(value), Optional.empty()) : shared;
    if (value instanceof Value.Bool bool) {
      return new JsonPrimitive(bool.value());
    } else if (value instanceof Value.Int) {
      return object("#bigint", new JsonPrimitive(value.toString()));
    } else if (value instanceof Value.Str string) {
      return new JsonPrimitive(string.value());
    } else if (value instanceof Value.Model model) {
      return new JsonPrimitive(model.name() + "_OF_" + ItfType.MODEL);
    } else if (value instanceof FiniteSet set && type instanceof ItfType.SetOf of) {
      return object("#set", array(set.elements(), index -> of.element()));
    } else if (value instanceof Table table) {
      return table(table, type);
    }
    return object("#unserializable", new JsonPrimitive(value.toString()));
  }

  private static JsonElement table(Table table, ItfType type) {
    if (type instanceof ItfType.SeqOf sequence) {
      return array(table.values(), index -> sequence.element());
    } else if (type instanceof ItfType.TupleOf tuple) {
      return object("#tup", array(table.values(), tuple.components()::get));
    } else if (type instanceof ItfType.FunctionOf function) {
      List<ItfType> pair = List.of(function.argument(), function.result());
      JsonArray pairs = new JsonArray();
      table.entries().forEach((key, value) -> pairs.add(array(List.of(key, value), pair::get)));
      return object("#map", pairs);
    }
    Map<String, ItfType> fields = ((ItfType.RecordOf) type).fields();
    JsonObject record = new JsonObject();
    for (Map.Entry<Value, Value> entry : table.entries().entrySet()) {
      String field = ((Value.Str) entry.getKey()).value();
      record.add(field, value(entry.getValue(), fields.getOrDefault(field, ItfType.ANY)));
    }
    return record;
  }

  private static JsonArray array(List<Value> values, IntFunction<ItfType> types) {
    JsonArray array = new JsonArray();
    values.forEach(value -> array.add(value(value, types.apply(array.size()))));
    return array;
  }

  private static JsonObject object(String name, JsonElement member) {
    JsonObject object = new JsonObject();
    object.add(name, member);
    return object;
  }
}

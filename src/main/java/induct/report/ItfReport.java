package induct.report;

import com.google.common.collect.Iterables;
import com.google.gson.stream.JsonWriter;
import induct.eval.FiniteSet;
import induct.eval.Table;
import induct.eval.Value;
import induct.refute.Counterexample;
import induct.refute.Trace;
import induct.spec.Claim;
import induct.spec.Matrix;
import induct.spec.Named;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Counterexamples and traces in Apalache's Informal Trace Format (ADR-015). */
public final class ItfReport {
  /** Tells the files of an earlier run from the user's own. */
  private static final String GENERATOR = "Written by induct";

  private static final int MAX_NAME = 120;

  /** A state, and the step that leads to it unless it is the first of a counterexample. */
  private record State(Optional<String> action, Map<String, Value> variables) {}

  private record Run(String description, Map<String, Value> constants, List<State> states) {}

  private ItfReport() {}

  /** The text of each file by its name, which is safe and distinct on every file system. */
  public static Map<String, String> files(List<Checked> all) {
    Map<String, String> files = new LinkedHashMap<>();
    Set<String> taken = new HashSet<>();
    for (Checked checked : all) {
      BiConsumer<String, Run> add =
          (name, run) ->
              files.put(
                  fileName(checked.claim().module() + "." + name, taken),
                  Json.text(out -> write(out, checked.matrix(), run)));
      Failure.all(checked).forEach(failure -> add.accept(name(failure), run(failure)));
      ExplanationText.trace(checked)
          .ifPresent(trace -> add.accept("trace", run(checked.claim(), trace)));
    }
    return files;
  }

  private static String name(Failure failure) {
    String action = failure.text().premise().map(Named::name).orElse("implies");
    return action + "." + failure.conjunct().name();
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
    return new Run(failure.title(), counterexample.constants(), states);
  }

  private static Run run(Claim claim, Trace trace) {
    List<State> states = new ArrayList<>();
    states.add(new State(Optional.of(claim.init().name()), trace.initial()));
    for (Trace.Step step : trace.steps()) {
      states.add(
          new State(Optional.of(Wording.step(step.action(), step.parameters())), step.state()));
    }
    return new Run(ExplanationText.violation(trace), trace.constants(), states);
  }

  private static void write(JsonWriter out, Matrix matrix, Run run) throws IOException {
    Map<String, ItfType> types = types(matrix, run);
    out.beginObject().name("#meta").beginObject().name("format").value("ITF");
    out.name("generator").value(GENERATOR);
    out.name("source").value(matrix.claim().source().fileName());
    out.name("description").value(run.description()).name("varTypes").beginObject();
    Set<String> variables = run.states().get(0).variables().keySet();
    for (String name : variables) {
      out.name(name).value(types.getOrDefault(name, ItfType.ANY).text());
    }
    out.endObject().endObject();
    Json.strings(out, "params", run.constants().keySet());
    Json.strings(out, "vars", variables);
    out.name("states").beginArray();
    for (int index = 0; index < run.states().size(); index++) {
      State state = run.states().get(index);
      out.beginObject().name("#meta").beginObject().name("index").value(index);
      if (state.action().isPresent()) {
        out.name("action").value(state.action().get());
      }
      out.endObject();
      for (Map.Entry<String, Value> entry :
          Iterables.concat(run.constants().entrySet(), state.variables().entrySet())) {
        value(
            out.name(entry.getKey()),
            entry.getValue(),
            types.getOrDefault(entry.getKey(), ItfType.ANY));
      }
      out.endObject();
    }
    out.endArray().endObject();
  }

  private static Map<String, ItfType> types(Matrix matrix, Run run) {
    Map<String, ItfType> types = new LinkedHashMap<>();
    run.constants()
        .forEach((name, value) -> types.put(name, ItfTypes.of(List.of(value), Optional.empty())));
    for (String name : run.states().get(0).variables().keySet()) {
      List<Value> values =
          run.states().stream()
              .flatMap(state -> Stream.ofNullable(state.variables().get(name)))
              .toList();
      types.put(name, ItfTypes.ofVariable(matrix, name, values));
    }
    return types;
  }

  private static void value(JsonWriter out, Value value, ItfType shared) throws IOException {
    ItfType type =
        shared.equals(ItfType.ANY) ? ItfTypes.of(List.of(value), Optional.empty()) : shared;
    if (value instanceof Value.Bool bool) {
      out.value(bool.value());
    } else if (value instanceof Value.Int) {
      out.beginObject().name("#bigint").value(value.toString()).endObject();
    } else if (value instanceof Value.Str string) {
      out.value(string.value());
    } else if (value instanceof Value.Model model) {
      out.value(model.name() + "_OF_" + ItfType.MODEL);
    } else if (value instanceof FiniteSet set && type instanceof ItfType.SetOf of) {
      list(out.beginObject().name("#set"), set.elements(), index -> of.element());
      out.endObject();
    } else if (value instanceof Table table) {
      table(out, table, type);
    } else {
      out.beginObject().name("#unserializable").value(value.toString()).endObject();
    }
  }

  private static void table(JsonWriter out, Table table, ItfType type) throws IOException {
    if (type instanceof ItfType.SeqOf sequence) {
      list(out, table.values(), index -> sequence.element());
      return;
    }
    out.beginObject();
    if (type instanceof ItfType.TupleOf tuple) {
      list(out.name("#tup"), table.values(), tuple.components()::get);
    } else if (type instanceof ItfType.RecordOf record) {
      for (Map.Entry<Value, Value> entry : table.entries().entrySet()) {
        String field = ((Value.Str) entry.getKey()).value();
        value(out.name(field), entry.getValue(), record.fields().getOrDefault(field, ItfType.ANY));
      }
    } else if (type instanceof ItfType.FunctionOf function) {
      out.name("#map").beginArray();
      for (Map.Entry<Value, Value> entry : table.entries().entrySet()) {
        List<ItfType> pair = List.of(function.argument(), function.result());
        list(out, List.of(entry.getKey(), entry.getValue()), pair::get);
      }
      out.endArray();
    }
    out.endObject();
  }

  private static void list(JsonWriter out, List<Value> values, IntFunction<ItfType> types)
      throws IOException {
    out.beginArray();
    for (int i = 0; i < values.size(); i++) {
      value(out, values.get(i), types.apply(i));
    }
    out.endArray();
  }
}

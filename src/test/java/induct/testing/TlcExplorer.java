package induct.testing;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;
import tlc2.tool.Action;
import tlc2.tool.StateVec;
import tlc2.tool.TLCState;
import tlc2.tool.impl.FastTool;
import tlc2.util.Context;
import tlc2.util.FP64;
import tlc2.value.IValue;
import util.SimpleFilenameToStream;

/** Answers queries with TLC's own evaluator and its generation of states. */
final class TlcExplorer {
  private final FastTool tool;
  private final Map<String, SemanticNode> definitions = new HashMap<>();

  TlcExplorer() {
    FP64.Init(0);
    tool = new FastTool("Batch", "Batch", new SimpleFilenameToStream());
    for (OpDefNode definition : tool.getRootModule().getOpDefs()) {
      definitions.put(definition.getName().toString(), definition.getBody());
    }
  }

  void answer(Path queries, Path answers) throws IOException {
    Gson gson = new Gson();
    try (Writer out = Files.newBufferedWriter(answers)) {
      for (String line : Files.readAllLines(queries)) {
        Tlc.Graph graph;
        try {
          graph = explore(gson.fromJson(line, Tlc.Query.class));
        } catch (RuntimeException e) {
          graph = new Tlc.Graph(e.toString(), 0, List.of(), List.of());
        }
        out.write(gson.toJson(graph) + "\n");
      }
    }
  }

  private Tlc.Graph explore(Tlc.Query query) {
    List<TLCState> states = new ArrayList<>();
    Map<Long, Integer> numbers = new HashMap<>();
    tool.getInitStateSpec().setElementAt(action(query.start()), 0);
    int listed = number(tool.getInitStates(), states, numbers).size();
    List<List<List<Integer>>> successors = new ArrayList<>();
    for (String name : query.actions()) {
      Action action = action(name);
      successors.add(
          IntStream.range(0, listed)
              .mapToObj(i -> number(tool.getNextStates(action, states.get(i)), states, numbers))
              .toList());
    }
    Map<Long, String> texts = new HashMap<>();
    List<List<String>> rows =
        states.stream()
            .map(state -> query.columns().stream().map(name -> cell(name, state, texts)).toList())
            .toList();
    return new Tlc.Graph("", listed, rows, successors);
  }

  private Action action(String name) {
    return new Action(Objects.requireNonNull(definitions.get(name), name), Context.Empty);
  }

  /** The distinct numbers of the states found, which are added to the list where they are new. */
  private static List<Integer> number(
      StateVec found, List<TLCState> states, Map<Long, Integer> numbers) {
    Set<Integer> result = new LinkedHashSet<>();
    for (int i = 0; i < found.size(); i++) {
      TLCState state = found.elementAt(i);
      state.deepNormalize();
      int number = numbers.computeIfAbsent(state.fingerPrint(), unused -> states.size());
      if (number == states.size()) {
        states.add(state);
      }
      result.add(number);
    }
    return List.copyOf(result);
  }

  private String cell(String name, TLCState state, Map<Long, String> texts) {
    try {
      IValue value =
          definitions.containsKey(name)
              ? tool.eval(definitions.get(name), Context.Empty, state)
              : state.lookup(name);
      value.deepNormalize();
      return texts.computeIfAbsent(value.fingerPrint(FP64.New()), unused -> value.toString());
    } catch (RuntimeException e) {
      return Tlc.Graph.ERROR;
    }
  }
}

package induct.differential;

import com.google.common.collect.Lists;
import induct.testing.Tlc;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Random actions, with the set of their reachable states as the invariant, or that less one. */
final class Closure implements Recipe {
  private static final int MAX_STATES = 40;

  private final Spec spec;
  private final Draft draft;
  private final Rows rows;

  Closure(Spec spec) {
    this.spec = spec;
    this.draft = spec.draft;
    this.rows = Rows.of(spec);
    Expressions expressions = new Expressions(draft);
    Scope scope = Scope.of(draft, spec.variables);
    spec.history = draft.chance(15);
    for (int count = 1 + draft.random.nextInt(2); count > 0; count--) {
      String action = new Actions(draft, expressions).action(scope, spec.variables, true);
      String record =
          spec.history ? draft.oneOf(" /\\ w' = <<w, x>>", " /\\ w' = x'", " /\\ TRUE") : "";
      spec.addStep(action + Dialect.onlyInduct(record), Optional.empty());
    }
  }

  @Override
  public Batch.Question question() {
    return new Batch.Question(spec, rows.names(), List.copyOf(spec.steps.keySet()));
  }

  @Override
  public Optional<Spec> finish(Tlc.Graph answer) {
    List<List<Integer>> closures =
        IntStream.range(0, answer.listed())
            .mapToObj(start -> reachable(answer, start))
            .filter(states -> states.size() > 1 && states.size() <= MAX_STATES)
            .toList();
    if (closures.isEmpty()) {
      return Optional.empty();
    }
    List<List<String>> states =
        new ArrayList<>(Lists.transform(draft.oneOf(closures), answer.rows()::get));
    spec.init = "TypeOK$ /\\ " + rows.is(states.get(0));
    if (draft.chance(50)) {
      states.remove(1 + draft.random.nextInt(states.size() - 1));
    }
    spec.invariants.put("Reachable", rows.isOneOf(states));
    return Optional.of(spec);
  }

  private static List<Integer> reachable(Tlc.Graph graph, int start) {
    List<Integer> reached = new ArrayList<>(List.of(start));
    for (int i = 0; i < reached.size(); i++) {
      for (List<List<Integer>> action : graph.successors()) {
        for (int next : action.get(reached.get(i))) {
          if (next < graph.listed() && !reached.contains(next)) {
            reached.add(next);
          }
        }
      }
    }
    return reached;
  }
}

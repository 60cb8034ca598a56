package induct.explain;

import com.google.common.collect.Lists;
import induct.eval.CannotEvaluate;
import induct.eval.Enumeration;
import induct.eval.Oracle;
import induct.eval.Value;
import induct.eval.Window;
import induct.eval.run.Evaluator;
import induct.eval.run.Scene;
import induct.eval.run.Successor;
import induct.host.Cancellation;
import induct.refute.Replay;
import induct.refute.Trace;
import induct.refute.Violations;
import induct.spec.Action;
import induct.spec.Claim;
import induct.spec.Constant;
import induct.spec.Matrix;
import induct.spec.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A breadth-first search of the states of one instance, so that the first trace is a shortest. */
public final class Exploration {
  private final Matrix matrix;
  private final Map<Constant, Value> constants;
  private final Evaluator evaluator;
  private final Violations violations;
  private final List<Action> actions;
  private final Set<List<Value>> seen = new HashSet<>();
  private final Deque<Node> frontier = new ArrayDeque<>();
  private Optional<Node> violation = Optional.empty();
  private boolean cut;
  private int covered = -1;

  private record Node(Map<Variable, Value> state, int depth, Optional<Edge> edge) {}

  private record Edge(Node from, Replay.Taken taken) {}

  public Exploration(Matrix matrix, Map<Constant, Value> constants) {
    this.matrix = matrix;
    this.constants = constants;
    this.evaluator = new Evaluator(constants);
    this.violations = new Violations(matrix);
    this.actions =
        Stream.concat(matrix.failingSteps().keySet().stream(), matrix.actions().stream()).toList();
  }

  /** Stops at a violation, once so many states are known, or when told to. */
  public Optional<Trace> run(int maxStates, Cancellation limit) {
    Claim claim = matrix.claim();
    try {
      if (!claim.assumptions().stream()
          .allMatch(assumption -> evaluator.holds(assumption.formula(), Scene.NONE))) {
        return Optional.empty();
      }
      Enumeration<Map<Variable, Value>> initial =
          evaluator.initialStates(claim.init().formula(), claim.variables(), Window.DEFAULT);
      cut = initial.cut();
      initial.items().forEach(state -> visit(new Node(state, 0, Optional.empty())));
      while (!frontier.isEmpty() && violation.isEmpty()) {
        covered = frontier.element().depth();
        if (seen.size() >= maxStates || limit.isCancelled()) {
          break;
        }
        expand(frontier.remove());
      }
    } catch (CannotEvaluate failure) {
      cut = true;
    }
    return violation.flatMap(this::replay);
  }

  /** Empty when not even the initial states could be listed. */
  Optional<Explanation.Coverage> coverage() {
    String instance =
        constants.entrySet().stream()
            .filter(constant -> !constant.getKey().name().equals(constant.getValue().toString()))
            .map(constant -> constant.getKey().name() + " = " + constant.getValue())
            .collect(Collectors.joining(", "));
    boolean exhaustive = frontier.isEmpty() && !cut && violation.isEmpty();
    return covered < 0
        ? Optional.empty()
        : Optional.of(new Explanation.Coverage(instance, covered, seen.size(), exhaustive));
  }

  private void expand(Node node) {
    for (Action action : actions) {
      Enumeration<Successor> steps =
          evaluator.successors(action, node.state(), matrix.claim().variables(), Window.DEFAULT);
      cut |= steps.cut();
      for (Successor step : steps.items()) {
        visit(
            new Node(
                step.after(),
                node.depth() + 1,
                Optional.of(new Edge(node, new Replay.Taken(action, step)))));
      }
    }
  }

  private void visit(Node node) {
    List<Value> key = matrix.claim().variables().stream().map(node.state()::get).toList();
    if (violation.isEmpty()) {
      violation =
          node.edge()
              .flatMap(
                  edge ->
                      violations.inStep(
                          evaluator,
                          edge.taken().action(),
                          Scene.step(edge.from().state(), node.state())))
              .map(found -> node);
    }
    if (violation.isEmpty() && seen.add(key)) {
      frontier.add(node);
      violation =
          (node.edge().isEmpty()
                  ? violations.atStart(evaluator, node.state())
                  : violations.inState(evaluator, node.state()))
              .map(found -> node);
    }
  }

  private Optional<Trace> replay(Node last) {
    List<Replay.Taken> steps = new ArrayList<>();
    Node node = last;
    while (node.edge().isPresent()) {
      steps.add(node.edge().get().taken());
      node = node.edge().get().from();
    }
    return new Replay(constants, Oracle.DEFAULT, node.state(), Lists.reverse(steps))
        .confirm(matrix);
  }
}

package induct.infer.lemmas;

import com.google.common.base.Functions;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Multiset;
import com.google.common.collect.Ordering;
import induct.eval.CannotEvaluate;
import induct.eval.Oracle;
import induct.eval.Value;
import induct.eval.Values;
import induct.eval.Window;
import induct.eval.run.Evaluator;
import induct.eval.run.Scene;
import induct.eval.run.Successor;
import induct.host.Cancellation;
import induct.refute.Replay;
import induct.refute.Trace;
import induct.spec.Action;
import induct.spec.Constant;
import induct.spec.Matrix;
import induct.spec.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Random;
import java.util.TreeSet;

/**
 * Finds reachable states of one instance, by random walks that favour rare actions. The same calls
 * give the same states.
 */
final class Sampler {
  private static final Window WINDOW = new Window(0, 3, 3, 400, List.of());
  private static final int WALK_LENGTH = 30;
  private static final int LARGEST_CHOICE = 10;

  /** Listing so many successors counts as much as one more step. */
  private static final int SUCCESSORS_PER_STEP = 6;

  /** This part of the walks starts at an initial state, and the others where earlier ones were. */
  private static final double FROM_THE_START = 0.3;

  /** A state, and how it was first reached. */
  record Node(Map<Variable, Value> state, Optional<Node> parent, Optional<Replay.Taken> step) {}

  final Map<Constant, Value> constants;
  private final Matrix matrix;
  private final Evaluator evaluator;
  private final Random random = new Random(1);
  private final Map<Map<Variable, Value>, Node> known = new HashMap<>();
  private final List<Node> nodes = new ArrayList<>();
  private final List<Node> initial = new ArrayList<>();
  private final Multiset<Action> taken = HashMultiset.create();
  private Optional<Node> violation = Optional.empty();
  private int reported;
  private int left;

  /**
   * @param matrix whose conjuncts a state must satisfy
   */
  Sampler(Matrix matrix, Map<Constant, Value> constants) {
    this.matrix = matrix;
    this.constants = constants;
    this.evaluator = new Evaluator(constants);
  }

  /** Takes the state as an initial one. */
  void startAt(Map<Variable, Value> state) {
    initial.add(visit(new Node(state, Optional.empty(), Optional.empty())));
  }

  /** Walks for so many steps, or less if nothing new turns up or a conjunct is violated. */
  void walk(int steps, Cancellation limit) {
    try {
      if (initial.isEmpty()) {
        evaluator
            .initialStates(matrix.claim().init().formula(), matrix.claim().variables(), WINDOW)
            .items()
            .forEach(this::startAt);
      }
    } catch (CannotEvaluate none) {
      return;
    }
    int barren = 0;
    for (left = steps;
        left > 0
            && barren < 15 + nodes.size() / 20
            && !initial.isEmpty()
            && violation.isEmpty()
            && !limit.isCancelled(); ) {
      int before = nodes.size();
      List<Node> starts = random.nextDouble() < FROM_THE_START ? initial : nodes;
      Optional<Node> at = Optional.of(starts.get(random.nextInt(starts.size())));
      for (int i = 0; i < WALK_LENGTH && at.isPresent() && violation.isEmpty(); i++, left--) {
        at = step(at.get());
      }
      barren = nodes.size() == before ? barren + 1 : 0;
    }
  }

  private Optional<Node> step(Node from) {
    Window window = random.nextBoolean() ? WINDOW : reaching(from.state());
    Map<Action, Double> lots =
        Maps.toMap(
            matrix.actions(),
            action -> -Math.log(random.nextDouble()) * Math.sqrt(1.0 + taken.count(action)));
    for (Action action :
        Ordering.natural().onResultOf(Functions.forMap(lots)).sortedCopy(matrix.actions())) {
      try {
        List<Successor> moves =
            evaluator
                .successors(action, from.state(), matrix.claim().variables(), window)
                .items()
                .stream()
                .filter(each -> !each.after().equals(from.state()))
                .toList();
        if (!moves.isEmpty()) {
          taken.add(action);
          left -= moves.size() / SUCCESSORS_PER_STEP;
          Successor move = moves.get(random.nextInt(moves.size()));
          return Optional.of(
              visit(
                  new Node(
                      move.after(),
                      Optional.of(from),
                      Optional.of(new Replay.Taken(action, move)))));
        }
      } catch (CannotEvaluate skipped) {
        // The samples are only poorer for it.
      }
    }
    return Optional.empty();
  }

  /** A window in which a choice among the integers can pass all those of the state. */
  private static Window reaching(Map<Variable, Value> state) {
    NavigableSet<Value> numbers = new TreeSet<>();
    state.values().forEach(value -> Diagram.Drawer.addNumbers(value, numbers));
    int high =
        numbers.floor(Values.of(LARGEST_CHOICE)) instanceof Value.Int largest
            ? largest.value().intValue() + 1
            : 0;
    return new Window(
        WINDOW.low(), Math.max(high, WINDOW.high()), WINDOW.size(), WINDOW.limit(), List.of());
  }

  private Node visit(Node node) {
    Node earlier = known.putIfAbsent(node.state(), node);
    if (earlier != null) {
      return earlier;
    }
    try {
      if (Replay.violated(matrix, evaluator, Scene.state(node.state())).isPresent()) {
        violation = violation.or(() -> Optional.of(node));
        return node;
      }
    } catch (CannotEvaluate undecided) {
      // It is reachable all the same.
    }
    nodes.add(node);
    return node;
  }

  boolean hasViolation() {
    return violation.isPresent();
  }

  List<Map<Variable, Value>> states() {
    return Lists.transform(nodes, Node::state);
  }

  /** The states that were found since the last call. */
  List<Map<Variable, Value>> news() {
    List<Map<Variable, Value>> news = states().subList(reported, nodes.size());
    reported = nodes.size();
    return news;
  }

  /** The walk to a state that violates a conjunct, once the evaluator has replayed it. */
  Optional<Trace> trace() {
    return violation.flatMap(
        last -> {
          List<Replay.Taken> steps = new ArrayList<>();
          Node node = last;
          for (; node.parent().isPresent(); node = node.parent().get()) {
            steps.add(node.step().orElseThrow());
          }
          return new Replay(constants, Oracle.DEFAULT, node.state(), Lists.reverse(steps))
              .confirm(matrix);
        });
  }
}

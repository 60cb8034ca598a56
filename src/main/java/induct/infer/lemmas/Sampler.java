package induct.infer.lemmas;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import induct.eval.CannotEvaluate;
import induct.eval.Oracle;
import induct.eval.Value;
import induct.eval.Values;
import induct.eval.run.Evaluator;
import induct.eval.run.Scene;
import induct.eval.run.Successor;
import induct.host.Cancellation;
import induct.refute.Replay;
import induct.refute.Trace;
import induct.refute.Violations;
import induct.spec.Action;
import induct.spec.Constant;
import induct.spec.Expr;
import induct.spec.Local;
import induct.spec.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds reachable states of one instance, by random walks that favour rare steps and start from
 * states that showed something new. The same calls give the same states.
 */
final class Sampler {

  private static final int WALK_LENGTH = 30;
  private static final int MAX_STATES = 250_000;

  /** Beyond so many states, only those with a new view of some pair of values are kept. */
  private static final int MAX_PLAIN = 8_000;

  /** What it costs to look a state up, in the operations of {@link SmallInstance#work}. */
  private static final int VISIT = 60;

  /** These parts of the walks start at an initial state, and where a new view was. */
  private static final double FROM_THE_START = 0.15;

  private static final double FROM_A_NEW_VIEW = 0.7;

  /** A state, and how it was first reached. It equals those with the same live values. */
  private final class Node {
    final Value[] state;
    final Value[] live;
    final @Nullable Node parent;
    final @Nullable Action action;
    final Value[] parameters;

    Node(Value[] state, @Nullable Node parent, @Nullable Action action, Value[] parameters) {
      this.state = state;
      this.live = spec.liveness().withoutDead(state);
      this.parent = parent;
      this.action = action;
      this.parameters = parameters;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Node node && Arrays.equals(live, node.live);
    }

    @Override
    public int hashCode() {
      int hash = 0;
      for (Value value : live) {
        hash = Integer.rotateLeft((hash + value.hashCode()) * 0x9E3779B1, 15);
      }
      return hash;
    }
  }

  final SmallInstance instance;
  private final CompiledSpec spec;
  private final List<Variable> variables;
  private final Evaluator evaluator;
  private final SplittableRandom random = new SplittableRandom(1);
  private final Map<Node, Node> known = new HashMap<>();
  private final List<Node> nodes = new ArrayList<>();
  private final List<Node> initial = new ArrayList<>();
  private final List<Node> novel = new ArrayList<>();
  private final List<Node> kept = new ArrayList<>();
  private final Set<Long> views = new HashSet<>();
  private final Set<Long> fingerprints = new HashSet<>();

  /** For each stepper, and then each interpreted action, how often it was taken. */
  private final int[] taken;

  private @Nullable Node violation;
  private int drawn;
  private boolean exhausted;

  Sampler(CompiledSpec spec, Map<Constant, Value> constants) {
    this.spec = spec;
    this.variables = spec.matrix().claim().variables();
    this.instance = new SmallInstance(constants);
    this.evaluator = new Evaluator(constants);
    this.taken = new int[spec.steppers().size() + spec.interpreted().size()];
  }

  /** Takes the state as an initial one. */
  void startAt(Map<Variable, Value> state) {
    initial.add(visit(new Node(inOrder(state), null, null, new Value[0])));
  }

  /**
   * Walks until so much work is done, nothing new turns up, or a conjunct is violated.
   *
   * @return the diagrams that are worth keeping; none without a drawer
   */
  List<Diagram> walk(long effort, Optional<Diagram.Drawer> drawer, Cancellation limit) {
    try {
      if (initial.isEmpty()) {
        evaluator
            .initialStates(spec.matrix().claim().init().formula(), variables, Stepper.WINDOW)
            .items()
            .forEach(this::startAt);
      }
    } catch (CannotEvaluate none) {
      return List.of();
    }
    List<Diagram> diagrams = new ArrayList<>();
    long end = instance.work + effort;
    for (int barren = 0;
        instance.work < end
            && barren < 30 + nodes.size() / 10
            && !initial.isEmpty()
            && nodes.size() < MAX_STATES
            && violation == null
            && !limit.isCancelled(); ) {
      int before = nodes.size();
      double lot = random.nextDouble();
      List<Node> starts =
          lot < FROM_THE_START
              ? initial
              : lot < FROM_THE_START + FROM_A_NEW_VIEW && !novel.isEmpty() ? novel : nodes;
      // Of two starts the later is taken, since less has been tried from it.
      Node at = starts.get(Math.max(random.nextInt(starts.size()), random.nextInt(starts.size())));
      for (int i = 0;
          i < WALK_LENGTH && at != null && violation == null && !limit.isCancelled();
          i++) {
        at = step(at);
      }
      for (; drawer.isPresent() && drawn < nodes.size() && !limit.isCancelled(); drawn++) {
        draw(nodes.get(drawn), drawer.get(), diagrams);
      }
      barren = nodes.size() == before ? barren + 1 : 0;
    }
    exhausted = instance.work < end && nodes.size() < MAX_STATES;
    return diagrams;
  }

  private void draw(Node node, Diagram.Drawer drawer, List<Diagram> into) {
    Diagram diagram = drawer.draw(new Frame(instance, node.live), List.of());
    if (!fingerprints.add(diagram.fingerprint())) {
      return;
    }
    boolean isNovel = false;
    for (long view : drawer.views(diagram)) {
      isNovel |= views.add(view);
    }
    if (isNovel) {
      novel.add(node);
    }
    if (isNovel || kept.size() < MAX_PLAIN) {
      into.add(diagram);
      kept.add(node);
    }
  }

  /** The diagrams of the states that were kept, and of the first ones, over other atoms. */
  List<Diagram> redraw(Diagram.Drawer drawer, long effort, Cancellation limit) {
    Set<Node> again =
        ImmutableSet.copyOf(Iterables.concat(novel, kept, Iterables.limit(nodes, MAX_PLAIN)));
    Stream.of(novel, kept, views, fingerprints).forEach(Collection::clear);
    List<Diagram> diagrams = new ArrayList<>();
    long end = instance.work + effort;
    for (Node node : again) {
      if (instance.work < end && !limit.isCancelled()) {
        draw(node, drawer, diagrams);
      }
    }
    return diagrams;
  }

  /** Draws lots among the ways to step until one is enabled. */
  private @Nullable Node step(Node from) {
    Frame frame = new Frame(instance, from.state);
    double[] weights = new double[taken.length];
    double total = 0;
    for (int i = 0; i < weights.length; i++) {
      weights[i] = 1 / Math.sqrt(1.0 + taken[i]);
      total += weights[i];
    }
    for (int left = weights.length; left > 0; left--) {
      int way = -1;
      double lot = random.nextDouble() * total;
      for (int i = 0; i < weights.length && (lot >= 0 || way < 0); i++) {
        way = weights[i] > 0 ? i : way;
        lot -= weights[i];
      }
      Node next =
          way < spec.steppers().size()
              ? compiled(spec.steppers().get(way), from, frame)
              : interpreted(spec.interpreted().get(way - spec.steppers().size()), from, frame);
      if (next != null) {
        taken[way]++;
        if (violation == null && isViolating(from, next)) {
          violation = next;
        }
        return visit(next);
      }
      total -= weights[way];
      weights[way] = 0;
    }
    return null;
  }

  private @Nullable Node compiled(Stepper stepper, Node from, Frame frame) {
    return stepper.step(frame, random)
        ? new Node(
            frame.next,
            from,
            stepper.action,
            Arrays.copyOf(frame.locals, stepper.action.parameters().size()))
        : null;
  }

  private @Nullable Node interpreted(Action action, Node from, Frame frame) {
    try {
      Map<Variable, Value> state = named(from);
      List<Successor> moves =
          instance
              .charged(
                  evaluator,
                  () ->
                      evaluator.successors(action, state, variables, Stepper.window(frame, random)))
              .items()
              .stream()
              .filter(each -> !each.after().equals(state))
              .toList();
      if (moves.isEmpty()) {
        return null;
      }
      Successor move = moves.get(random.nextInt(moves.size()));
      return new Node(
          inOrder(move.after()), from, action, move.parameters().values().toArray(Value[]::new));
    } catch (CannotEvaluate skipped) {
      return null; // The samples are only poorer for it.
    }
  }

  private Node visit(Node node) {
    instance.work += VISIT;
    Node earlier = known.putIfAbsent(node, node);
    if (earlier != null) {
      return earlier;
    }
    if (isViolating(node)) {
      violation = violation == null ? node : violation;
    } else {
      nodes.add(node);
    }
    return node;
  }

  private boolean isViolating(Node node) {
    return isViolating(
        spec.conjuncts(),
        new Frame(instance, node.state),
        () -> spec.violations().inState(evaluator, named(node)));
  }

  private boolean isViolating(Node from, Node to) {
    if (spec.steps().isEmpty()) {
      return false;
    }
    Frame frame = new Frame(instance, from.state);
    System.arraycopy(to.state, 0, frame.next, 0, to.state.length);
    return isViolating(
        spec.steps(),
        frame,
        () ->
            spec.violations()
                .inStep(
                    evaluator,
                    Objects.requireNonNull(to.action),
                    Scene.step(named(from), named(to))));
  }

  /** The compiled formulas are fast, and the evaluator has the last word. */
  private boolean isViolating(
      List<Code> formulas, Frame frame, Supplier<Optional<Violations.Violation>> confirmation) {
    for (Code formula : formulas) {
      if (!Values.TRUE.equals(formula.run(frame))) {
        try {
          return instance.charged(evaluator, confirmation).isPresent();
        } catch (CannotEvaluate undecided) {
          return false;
        }
      }
    }
    return false;
  }

  private Value[] inOrder(Map<Variable, Value> state) {
    return variables.stream().map(state::get).toArray(Value[]::new);
  }

  private Map<Variable, Value> named(Node node) {
    return Maps.toMap(variables, variable -> node.state[variables.indexOf(variable)]);
  }

  /** Whether the last walk ended for want of new states. */
  boolean isExhausted() {
    return exhausted;
  }

  boolean hasViolation() {
    return violation != null;
  }

  int states() {
    return nodes.size();
  }

  /** At most so many of the states that were kept, evenly spread. */
  Stream<Frame> some(int count) {
    int stride = kept.size() / count + 1;
    return IntStream.iterate(0, i -> i < kept.size(), i -> i + stride)
        .mapToObj(i -> new Frame(instance, kept.get(i).state));
  }

  /** The walk to a state that violates a conjunct, once the evaluator has replayed it. */
  Optional<Trace> trace() {
    List<Replay.Taken> steps = new ArrayList<>();
    Node node = violation;
    for (; node != null && node.parent != null && node.action != null; node = node.parent) {
      Map<Local, Value> parameters = new LinkedHashMap<>();
      for (Expr.Bound parameter : node.action.parameters()) {
        parameters.put(parameter.local(), node.parameters[parameters.size()]);
      }
      steps.add(new Replay.Taken(node.action, new Successor(parameters, named(node))));
    }
    return Optional.ofNullable(node)
        .flatMap(
            first ->
                new Replay(instance.constants, Oracle.DEFAULT, named(first), Lists.reverse(steps))
                    .confirm(spec.matrix()));
  }
}

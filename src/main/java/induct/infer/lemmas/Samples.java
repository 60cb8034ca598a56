package induct.infer.lemmas;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import induct.eval.Value;
import induct.eval.Values;
import induct.eval.run.Scene;
import induct.explain.Exploration;
import induct.explain.SampleInstances;
import induct.host.Cancellation;
import induct.host.Threads;
import induct.refute.Trace;
import induct.spec.Constant;
import induct.spec.Expr;
import induct.spec.Matrix;
import induct.spec.Variable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/**
 * Reachable states of several instances, and their table. The next batch is drawn on another thread
 * while the search goes on, and joins the table only when asked for, so load changes no result.
 */
final class Samples implements AutoCloseable {
  private static final int FIRST_STEPS = 1_000;
  private static final int BATCH_STEPS = 2_500;
  private static final int STEPS_ELSEWHERE = 400;
  private static final int MAX_INSTANCES = 80;
  private static final int MAX_STATES = 150_000;

  /** Breadth-first search gives a shorter trace than a walk, if it gets that far. */
  private static final int MAX_EXPLORED = 15_000;

  private final Matrix matrix;
  private final Cancellation limit;

  /** Those of the batches, smallest first. */
  private final List<Sampler> regular = new ArrayList<>();

  /** Those of larger instances, which only look for violations. */
  private final List<Sampler> scouts = new ArrayList<>();

  /** Those of the instances that counterexamples have come from. */
  private final Map<Map<Constant, Value>, Sampler> others = new LinkedHashMap<>();

  private List<Atom> atoms;
  private SampleTable table;
  private Diagram.Drawer drawer;
  private Diagram.Drawer batchDrawer;
  private CompletableFuture<Batch> next;
  private Optional<Trace> violation = Optional.empty();
  private int states;
  private boolean scouting;

  private Map<SmallInstance, List<Map<Variable, Value>>> latest = Map.of();

  private record Batch(
      Map<SmallInstance, List<Map<Variable, Value>>> states,
      List<Diagram> diagrams,
      Optional<Trace> violation) {}

  /**
   * @param matrix whose conjuncts the states are to satisfy
   */
  Samples(Matrix matrix, List<Atom> atoms, Cancellation cancellation) {
    this.matrix = matrix;
    this.limit = cancellation.child();
    this.atoms = atoms;
    this.table = new SampleTable(atoms);
    this.drawer = newDrawer();
    this.batchDrawer = newDrawer();
    regular.addAll(samplers(2, 3));
    this.next = startBatch(FIRST_STEPS);
  }

  private List<Sampler> samplers(Integer... sizes) {
    return Stream.of(sizes)
        .flatMap(size -> SampleInstances.ofSize(matrix, size, limit).stream())
        .distinct()
        .map(constants -> new Sampler(matrix, constants))
        .toList();
  }

  private Diagram.Drawer newDrawer() {
    return new Diagram.Drawer(atoms, matrix.claim().variables());
  }

  SampleTable table() {
    return table;
  }

  List<Atom> atoms() {
    return atoms;
  }

  int states() {
    return states;
  }

  Diagram draw(Cti cti, Map<Variable, Value> state, Collection<Value> first) {
    return drawer.draw(cti.constants(), state, first);
  }

  private CompletableFuture<Batch> startBatch(int steps) {
    Diagram.Drawer own = batchDrawer;
    boolean scout = scouting;
    return CompletableFuture.supplyAsync(
        () -> {
          List<Diagram> diagrams = new ArrayList<>();
          Map<SmallInstance, List<Map<Variable, Value>>> found = new LinkedHashMap<>();
          for (Sampler sampler : regular) {
            sampler.walk(sampler.equals(Iterables.getLast(regular)) ? steps : steps / 2, limit);
            List<Map<Variable, Value>> news = List.copyOf(sampler.news());
            found.put(new SmallInstance(sampler.constants), news);
            diagrams.addAll(diagrams(sampler, news, own));
          }
          if (scout && scouts.isEmpty()) {
            scouts.addAll(samplers(4, 6));
          }
          scouts.forEach(sampler -> sampler.walk(steps / 2, limit));
          return new Batch(
              found,
              diagrams,
              Stream.concat(regular.stream(), scouts.stream())
                  .flatMap(sampler -> sampler.trace().stream())
                  .findFirst());
        },
        work -> Threads.start("sample", work));
  }

  private List<Diagram> diagrams(
      Sampler sampler, List<Map<Variable, Value>> found, Diagram.Drawer with) {
    return found.stream()
        .takeWhile(state -> !limit.isCancelled())
        .map(state -> with.draw(sampler.constants, state, List.of()))
        .toList();
  }

  /** Adds the next batch, and says whether it had a new state. */
  @CanIgnoreReturnValue
  boolean more() {
    Batch batch = next.join();
    batch.diagrams().forEach(table::add);
    states += batch.diagrams().size();
    latest = batch.states();
    violation = violation.or(batch::violation);
    next = startBatch(violation.isEmpty() && states < MAX_STATES ? BATCH_STEPS : 0);
    return !batch.diagrams().isEmpty();
  }

  /** From now on the batches walk in larger instances too. */
  void scout() {
    scouting = true;
  }

  /** Whether the formula is true in every state of the latest batch. */
  boolean allSatisfy(Expr formula) {
    return latest.entrySet().stream()
        .allMatch(
            each ->
                each.getValue().stream()
                    .allMatch(
                        state ->
                            Values.TRUE.equals(
                                each.getKey().evaluate(formula, Scene.state(state)))));
  }

  /** Samples the instance too, and says whether it is a new one. */
  boolean visit(Map<Constant, Value> constants) {
    if (others.size() == MAX_INSTANCES
        || others.containsKey(constants)
        || regular.stream().anyMatch(sampler -> sampler.constants.equals(constants))) {
      return false;
    }
    Sampler sampler = new Sampler(matrix, constants);
    others.put(constants, sampler);
    walk(sampler);
    return true;
  }

  private void walk(Sampler sampler) {
    sampler.walk(STEPS_ELSEWHERE, limit);
    List<Diagram> diagrams = diagrams(sampler, sampler.news(), drawer);
    diagrams.forEach(table::add);
    states += diagrams.size();
    violation = violation.or(sampler::trace);
  }

  /** Walks on in the instance, if it is not one of the batches. */
  void revisit(Map<Constant, Value> constants) {
    Optional.ofNullable(others.get(constants)).ifPresent(this::walk);
  }

  /**
   * Takes the state after the counterexample's step as reachable, and walks on from it.
   *
   * @return false if that leads to a violation, so that it cannot be reachable
   */
  boolean suppose(Cti cti) {
    Sampler sampler = new Sampler(matrix, cti.constants());
    sampler.startAt(cti.after());
    sampler.walk(STEPS_ELSEWHERE / 4, limit);
    table.add(draw(cti, cti.after(), cti.involved()));
    diagrams(sampler, sampler.news(), drawer).forEach(table::add);
    return !sampler.hasViolation();
  }

  /** Draws the table again over these atoms, without the states that were only supposed. */
  void redraw(List<Atom> newAtoms) {
    violation = violation.or(next.join()::violation);
    atoms = newAtoms;
    table = new SampleTable(atoms);
    drawer = newDrawer();
    batchDrawer = newDrawer();
    for (Sampler sampler : Iterables.concat(regular, others.values())) {
      Lists.partition(sampler.states(), BATCH_STEPS)
          .forEach(some -> diagrams(sampler, some, drawer).forEach(table::add));
    }
    next = startBatch(BATCH_STEPS);
  }

  boolean hasViolation() {
    return violation.isPresent();
  }

  /** The shortest trace that can be found, once a walk has violated a conjunct. */
  Trace shortestViolation() {
    Trace walked = violation.orElseThrow();
    return Stream.concat(
            regular.stream(), others.values().stream().filter(Sampler::hasViolation).limit(1))
        .map(sampler -> sampler.constants)
        .flatMap(constants -> new Exploration(matrix, constants).run(MAX_EXPLORED, limit).stream())
        .findFirst()
        .filter(explored -> explored.steps().size() <= walked.steps().size())
        .orElse(walked);
  }

  @Override
  public void close() {
    limit.cancel();
  }
}

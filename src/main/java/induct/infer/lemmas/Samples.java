package induct.infer.lemmas;

import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import induct.eval.Value;
import induct.eval.Values;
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
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Reachable states of several instances, and their table. The next batch is drawn on another thread
 * while the search goes on, and joins the table only when asked for, so load changes no result.
 */
final class Samples implements AutoCloseable {
  /** Efforts are in the operations of {@link SmallInstance#work}. Each batch doubles the last. */
  private static final long FIRST_EFFORT = 1_000_000;

  private static final long LARGEST_EFFORT = 16_000_000;
  private static final long EFFORT_ELSEWHERE = 400_000;
  private static final int MAX_INSTANCES = 80;
  private static final int SELECTED = 1_000;
  private static final int VARIED_PER_BATCH = 8;
  private static final int LARGEST_SIZE = 6;

  /** Breadth-first search gives a shorter trace than a walk, if it gets that far. */
  private static final int MAX_EXPLORED = 15_000;

  private final Matrix matrix;
  private CompiledSpec spec;
  private final Cancellation limit;

  /** Those of the batches, smallest first. Only the thread of the batch uses them. */
  private final List<Sampler> regular = new ArrayList<>();

  /** Those of random instances, for constants that have more to them than a size. */
  private final List<Sampler> varied = new ArrayList<>();

  /** Those of larger instances, which only look for violations. */
  private final List<Sampler> scouts = new ArrayList<>();

  /** Those of the instances that counterexamples have come from. */
  private final Map<Map<Constant, Value>, Sampler> others = new LinkedHashMap<>();

  private final Map<Map<Constant, Value>, SmallInstance> instances = new HashMap<>();
  private List<Atom> atoms;
  private SampleTable table;
  private Diagram.Drawer drawer;
  private Diagram.Drawer batchDrawer;
  private CompletableFuture<Batch> next;
  private Optional<Trace> violation = Optional.empty();
  private long effort = FIRST_EFFORT;
  private final Random random = new Random(1);
  private int size = 1;
  private int leastSize;
  private List<Map<Constant, Value>> ofBatches = List.of();
  private int statesOfBatches;
  private boolean scouting;

  private record Batch(
      List<Map<Constant, Value>> instances,
      int states,
      List<Diagram> diagrams,
      Optional<Trace> violation) {}

  /**
   * @param matrix whose conjuncts the states are to satisfy
   */
  Samples(Matrix matrix, List<Atom> atoms, Liveness liveness, Cancellation cancellation) {
    this.matrix = matrix;
    this.spec = CompiledSpec.of(matrix, liveness);
    this.limit = cancellation.child();
    this.atoms = atoms;
    this.table = new SampleTable(atoms);
    this.drawer = newDrawer();
    this.batchDrawer = newDrawer();

    this.next = startBatch();
  }

  private List<Sampler> samplers(Integer... sizes) {
    return Stream.of(sizes)
        .flatMap(size -> SampleInstances.ofSize(matrix, size, limit).stream())
        .distinct()
        .map(constants -> new Sampler(spec, constants))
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
    return statesOfBatches + others.values().stream().mapToInt(Sampler::states).sum();
  }

  Diagram draw(Cti cti, Map<Variable, Value> state, Collection<Value> first) {
    return drawer.draw(
        new Frame(
            instances.computeIfAbsent(cti.constants(), SmallInstance::new),
            spec.liveness()
                .withoutDead(
                    matrix.claim().variables().stream().map(state::get).toArray(Value[]::new))),
        first);
  }

  private CompletableFuture<Batch> startBatch() {
    Optional<Diagram.Drawer> own = Optional.of(batchDrawer);
    boolean scout = scouting;
    long whole = violation.isEmpty() ? effort : 0;
    effort = Math.min(2 * effort, LARGEST_EFFORT);
    return CompletableFuture.supplyAsync(
        () -> {
          List<Diagram> diagrams = new ArrayList<>();
          for (int i = 0; i < regular.size() || grow(); i++) {
            diagrams.addAll(regular.get(i).walk(i == 0 ? whole / 4 : whole, own, limit));
          }

          diagrams.addAll(vary(whole, own));
          if (scout && scouts.isEmpty()) {
            scouts.addAll(samplers(4, 6));
          }
          scouts.forEach(sampler -> sampler.walk(whole / 4, Optional.empty(), limit));
          return new Batch(
              regular.stream().map(sampler -> sampler.instance.constants).toList(),
              regular.stream().mapToInt(Sampler::states).sum(),
              diagrams,
              Streams.concat(regular.stream(), varied.stream(), scouts.stream())
                  .flatMap(sampler -> sampler.trace().stream())
                  .findFirst());
        },
        work -> Threads.start("sample", work));
  }

  /** Adds a larger instance, if there are fewer than two or the largest has no more to show. */
  private boolean grow() {
    while (size < LARGEST_SIZE
        && !limit.isCancelled()
        && (regular.size() < 2
            || (size < LARGEST_SIZE - 1 && Iterables.getLast(regular).isExhausted()))) {
      for (Sampler larger : samplers(++size)) {
        if (regular.stream()
            .noneMatch(each -> each.instance.constants.equals(larger.instance.constants))) {
          leastSize = regular.isEmpty() ? size : leastSize;
          return regular.add(larger);
        }
      }
    }
    return false;
  }

  private List<Diagram> vary(long whole, Optional<Diagram.Drawer> own) {
    List<Diagram> diagrams = new ArrayList<>();
    if (regular.isEmpty() || !SampleInstances.hasStructure(regular.get(0).instance.constants)) {
      return diagrams;
    }
    for (Map<Constant, Value> constants :
        SampleInstances.random(matrix, Math.max(3, leastSize), VARIED_PER_BATCH, random, limit)) {
      if (varied.size() < MAX_INSTANCES
          && varied.stream().noneMatch(each -> each.instance.constants.equals(constants))) {
        varied.add(new Sampler(spec, constants));
        diagrams.addAll(Iterables.getLast(varied).walk(whole / VARIED_PER_BATCH, own, limit));
      }
    }
    return diagrams;
  }

  /** Adds the next batch. */
  void more() {
    take(next.join());
    next = startBatch();
  }

  private void take(Batch batch) {
    batch.diagrams().forEach(table::add);
    statesOfBatches = batch.states();
    ofBatches = batch.instances();
    violation = violation.or(batch::violation);
  }

  /**
   * Adds the next batch, and gives those formulas that hold in a selection of the states so far.
   *
   * @param suggest makes the formulas from that selection
   */
  List<Expr> plausible(Function<List<Frame>, List<Expr>> suggest) {
    take(next.join());
    List<Frame> states =
        Stream.concat(
                regular.stream().flatMap(each -> each.some(SELECTED)),
                varied.stream().flatMap(each -> each.some(SELECTED / 10)))
            .toList();
    ExprCompiler compiler = new ExprCompiler(matrix.claim().variables());
    List<Expr> plausible = new ArrayList<>();
    for (Expr formula : suggest.apply(states)) {
      Code code = compiler.compile(formula, List.of());
      if (states.stream()
          .allMatch(state -> !limit.isCancelled() && Values.TRUE.equals(code.run(state)))) {
        plausible.add(formula);
      }
    }
    next = startBatch();
    return plausible;
  }

  /** From now on the batches walk in larger instances too. */
  void scout() {
    scouting = true;
  }

  /** Samples the instance too, and says whether it is a new one. */
  boolean visit(Map<Constant, Value> constants) {
    if (others.size() == MAX_INSTANCES
        || others.containsKey(constants)
        || ofBatches.contains(constants)) {
      return false;
    }
    Sampler sampler = new Sampler(spec, constants);
    others.put(constants, sampler);
    walk(sampler);
    return true;
  }

  private void walk(Sampler sampler) {
    sampler.walk(EFFORT_ELSEWHERE, Optional.of(drawer), limit).forEach(table::add);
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
    Sampler sampler = new Sampler(spec, cti.constants());
    sampler.startAt(cti.after());
    table.add(draw(cti, cti.after(), cti.involved()));
    sampler.walk(EFFORT_ELSEWHERE, Optional.of(drawer), limit).forEach(table::add);
    return !sampler.hasViolation();
  }

  /**
   * Draws the table again over these atoms, without the states that were only supposed.
   *
   * @param hidesDead whether dead values stay out of it; if not, the sampling starts again
   */
  void redraw(List<Atom> newAtoms, boolean hidesDead) {
    violation = violation.or(next.join()::violation);
    if (!hidesDead && spec.liveness().hidesAny()) {
      spec = CompiledSpec.of(matrix, Liveness.NONE);
      regular.replaceAll(old -> new Sampler(spec, old.instance.constants));
      varied.clear();
      others.clear();
    }
    atoms = newAtoms;
    effort = Math.min(effort, LARGEST_EFFORT / 4);
    table = new SampleTable(atoms);
    drawer = newDrawer();
    batchDrawer = newDrawer();
    regular.forEach(each -> each.redraw(drawer, LARGEST_EFFORT, limit).forEach(table::add));
    Iterables.concat(varied, others.values())
        .forEach(each -> each.redraw(drawer, 2 * EFFORT_ELSEWHERE, limit).forEach(table::add));
    next = startBatch();
  }

  boolean hasViolation() {
    return violation.isPresent();
  }

  /** The shortest trace that can be found, once a walk has violated a conjunct. */
  Trace shortestViolation() {
    Trace walked = violation.orElseThrow();
    return Stream.concat(
            ofBatches.stream().limit(2),
            others.values().stream()
                .filter(Sampler::hasViolation)
                .limit(1)
                .map(sampler -> sampler.instance.constants))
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

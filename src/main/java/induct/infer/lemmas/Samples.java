package induct.infer.lemmas;

import induct.eval.Value;
import induct.eval.Values;
import induct.explain.Exploration;
import induct.host.Cancellation;
import induct.host.Threads;
import induct.infer.lemmas.Batches.Batch;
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

  /** Breadth-first search gives a shorter trace than a walk, if it gets that far. */
  private static final int MAX_EXPLORED = 15_000;

  private final Matrix matrix;
  private final Cancellation limit;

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
  private CompiledSpec spec;

  /** While a batch is being drawn, only its thread uses them. */
  private Batches batches;

  private Batch latest = Batch.NONE;
  private boolean scouting;

  /**
   * @param matrix whose conjuncts the states are to satisfy
   */
  Samples(Matrix matrix, List<Atom> atoms, Liveness liveness, Cancellation cancellation) {
    this.matrix = matrix;
    this.spec = CompiledSpec.of(matrix, liveness);
    this.limit = cancellation.child();
    this.batches = new Batches(spec, limit);
    this.atoms = atoms;
    this.table = new SampleTable(atoms);
    this.drawer = newDrawer();
    this.batchDrawer = newDrawer();

    this.next = startBatch();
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
    return latest.states() + others.values().stream().mapToInt(Sampler::states).sum();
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
    Batches source = batches;
    Diagram.Drawer own = batchDrawer;
    boolean scout = scouting;
    long whole = violation.isEmpty() ? effort : 0;
    effort = Math.min(2 * effort, LARGEST_EFFORT);
    return CompletableFuture.supplyAsync(
        () -> source.next(whole, own, scout), work -> Threads.start("sample", work));
  }

  /** Adds the next batch. */
  void more() {
    take(next.join());
    next = startBatch();
  }

  private void take(Batch batch) {
    batch.diagrams().forEach(table::add);
    latest = batch;
    violation = violation.or(batch::violation);
  }

  /**
   * Adds the next batch, and gives those formulas that hold in a selection of the states so far.
   *
   * @param suggest makes the formulas from that selection
   */
  List<Expr> plausible(Function<List<Frame>, List<Expr>> suggest) {
    take(next.join());
    List<Frame> states = batches.selection();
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
        || latest.instances().contains(constants)) {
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
      batches = new Batches(spec, limit);
      others.clear();
    }
    atoms = newAtoms;
    effort = Math.min(effort, LARGEST_EFFORT / 4);
    table = new SampleTable(atoms);
    drawer = newDrawer();
    batchDrawer = newDrawer();
    batches.redraw(LARGEST_EFFORT, drawer).forEach(table::add);
    others
        .values()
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
            latest.instances().stream().limit(2),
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

package induct.infer.lemmas;

import induct.eval.Value;
import induct.explain.SampleInstances;
import induct.host.Cancellation;
import induct.refute.Trace;
import induct.spec.Constant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Chooses the instances to sample, and walks in them a batch at a time. It belongs to one thread at
 * a time.
 */
final class Batches {
  private static final int LARGEST_SIZE = 6;
  private static final int MAX_VARIED = 80;
  private static final int VARIED_PER_BATCH = 8;

  /** The most states of one instance in a {@link #selection}. */
  private static final int SELECTED = 1_000;

  private final CompiledSpec spec;
  private final Cancellation limit;
  private final Random random = new Random(1);

  /** Of the instances of each size, the smallest first. */
  private final List<Sampler> regular = new ArrayList<>();

  /** Of random instances, for constants that have more to them than a size. */
  private final List<Sampler> varied = new ArrayList<>();

  /** Of larger instances, where they only look for violations. */
  private final List<Sampler> scouts = new ArrayList<>();

  private int size = 1;
  private int leastSize;

  /**
   * @param instances the regular ones so far
   * @param states the number of their states so far
   */
  record Batch(
      List<Map<Constant, Value>> instances,
      int states,
      List<Diagram> diagrams,
      Optional<Trace> violation) {
    static final Batch NONE = new Batch(List.of(), 0, List.of(), Optional.empty());
  }

  Batches(CompiledSpec spec, Cancellation limit) {
    this.spec = spec;
    this.limit = limit;
  }

  /**
   * @param effort for each of the larger instances
   */
  Batch next(long effort, Diagram.Drawer drawer, boolean scouting) {
    List<Diagram> diagrams = new ArrayList<>();
    for (int i = 0; i < regular.size() || grow(); i++) {
      diagrams.addAll(
          regular.get(i).walk(i == 0 ? effort / 4 : effort, Optional.of(drawer), limit));
    }
    for (Sampler sampler : vary()) {
      diagrams.addAll(sampler.walk(effort / VARIED_PER_BATCH, Optional.of(drawer), limit));
    }
    if (scouting && scouts.isEmpty()) {
      Stream.of(4, LARGEST_SIZE)
          .flatMap(each -> SampleInstances.ofSize(spec.matrix(), each, limit).stream())
          .distinct()
          .forEach(constants -> scouts.add(new Sampler(spec, constants)));
    }
    scouts.forEach(sampler -> sampler.walk(effort / 4, Optional.empty(), limit));
    return new Batch(
        regular.stream().map(sampler -> sampler.instance.constants).toList(),
        regular.stream().mapToInt(Sampler::states).sum(),
        diagrams,
        Stream.of(regular, varied, scouts)
            .flatMap(List::stream)
            .flatMap(sampler -> sampler.trace().stream())
            .findFirst());
  }

  /** Adds a larger instance, if there are fewer than two or the largest has no more to show. */
  private boolean grow() {
    while (size < LARGEST_SIZE
        && !limit.isCancelled()
        && (regular.size() < 2
            || (size < LARGEST_SIZE - 1 && regular.get(regular.size() - 1).isExhausted()))) {
      Optional<Map<Constant, Value>> larger = SampleInstances.ofSize(spec.matrix(), ++size, limit);
      if (larger.isPresent() && isNew(larger.get(), regular)) {
        leastSize = regular.isEmpty() ? size : leastSize;
        return regular.add(new Sampler(spec, larger.get()));
      }
    }
    return false;
  }

  /** Adds a few random instances, and gives their samplers. */
  private List<Sampler> vary() {
    int before = varied.size();
    if (before < MAX_VARIED
        && !regular.isEmpty()
        && SampleInstances.hasStructure(regular.get(0).instance.constants)) {
      for (Map<Constant, Value> constants :
          SampleInstances.random(
              spec.matrix(), Math.max(3, leastSize), VARIED_PER_BATCH, random, limit)) {
        if (isNew(constants, varied)) {
          varied.add(new Sampler(spec, constants));
        }
      }
    }
    return varied.subList(before, varied.size());
  }

  private static boolean isNew(Map<Constant, Value> constants, List<Sampler> samplers) {
    return samplers.stream().noneMatch(each -> each.instance.constants.equals(constants));
  }

  /** Some of the states so far, of every instance. */
  List<Frame> selection() {
    return Stream.concat(
            regular.stream().flatMap(each -> each.some(SELECTED)),
            varied.stream().flatMap(each -> each.some(SELECTED / 10)))
        .toList();
  }

  /** The diagrams of the states so far over other atoms, as far as the effort goes. */
  List<Diagram> redraw(long effort, Diagram.Drawer drawer) {
    List<Diagram> diagrams = new ArrayList<>();
    regular.forEach(each -> diagrams.addAll(each.redraw(drawer, effort, limit)));
    varied.forEach(each -> diagrams.addAll(each.redraw(drawer, effort / 20, limit)));
    return diagrams;
  }
}

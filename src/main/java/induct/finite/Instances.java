package induct.finite;

import com.google.common.base.Suppliers;
import induct.eval.CannotEvaluate;
import induct.eval.run.Evaluator;
import induct.eval.run.Scene;
import induct.finite.rules.Allowance;
import induct.finite.rules.Obstacle;
import induct.finite.types.Types;
import induct.spec.Claim;
import induct.spec.Conjunct;
import induct.spec.Matrix;
import induct.spec.Named;
import induct.spec.Premises;
import induct.spec.Usage;
import induct.spec.Variable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** The instances of one claim, each encoded once. Any thread may ask for one. */
public final class Instances {
  private final Claim claim;
  private final Supplier<Types> types;
  private final Map<Key, Slot> slots = new ConcurrentHashMap<>();

  private final Supplier<Optional<String>> axiomTrouble;

  private record Key(Stage stage, Optional<List<Conjunct>> state, Set<Variable> variables) {}

  public Instances(Matrix matrix) {
    this.claim = matrix.claim();
    this.types = Suppliers.memoize(() -> Types.infer(matrix));
    this.axiomTrouble = Suppliers.memoize(this::checkAxioms);
  }

  /** An assumption without constants is the same on every instance, so it is checked just once. */
  private Optional<String> checkAxioms() {
    Usage.Finder usages = new Usage.Finder();
    for (Named assumption : claim.assumptions()) {
      try {
        if (usages.of(assumption.formula()).constants().isEmpty()) {
          boolean unused = new Evaluator(Map.of()).holds(assumption.formula(), Scene.NONE);
        }
      } catch (CannotEvaluate failure) {
        return Optional.of(
            "the assumption at " + assumption.span() + ", which cannot be evaluated");
      }
    }
    return Optional.empty();
  }

  public Types types() {
    return types.get();
  }

  /** Whether the stage has instances that those of the natural reading lack. */
  public boolean adds(Stage stage) {
    return switch (stage.reading()) {
      case NATURAL, UNSPECIFIED -> true;
      case HINTED -> !claim.hints().isEmpty() && !claim.fixed();
      case PERVERSE, PERVERSE_UNSPECIFIED ->
          !claim.constants().isEmpty() || types().hasUnboundedNames();
      case INFINITE ->
          stage.variant() == 0
              ? types().drawsSubsetsOfIntegers()
              : stage.variant() <= ConstantAssigner.possiblyInfinite(claim, types()).size();
    };
  }

  /**
   * The constants and, unless the premises are initial, a state that satisfies their invariant.
   *
   * @throws Obstacle if that cannot be encoded within the allowance
   */
  public Instance get(Stage stage, Premises premises, Allowance allowance) {
    return get(stage, premises, Set.copyOf(claim.variables()), allowance);
  }

  /**
   * The same for a part of the state. The invariant of the premises must not mention another
   * variable.
   */
  public Instance get(
      Stage stage, Premises premises, Set<Variable> variables, Allowance allowance) {
    Optional<List<Conjunct>> state =
        premises.isInitial() ? Optional.empty() : Optional.of(premises.invariant());
    if (axiomTrouble.get().isPresent()) {
      throw new Obstacle(axiomTrouble.get().get());
    }
    return slots
        .computeIfAbsent(new Key(stage, state, variables), key -> new Slot())
        .get(
            allowance,
            () -> new Instance(claim.restrictedTo(variables), types(), stage, state, allowance));
  }

  /** Remembers a failure too, so that the obligations do not run into it one after another. */
  private static final class Slot {
    private Optional<Instance> instance = Optional.empty();
    private Optional<Obstacle> failure = Optional.empty();
    private long failedWith;

    synchronized Instance get(Allowance allowance, Supplier<Instance> encoding) {
      if (instance.isEmpty() && failure.isPresent() && allowance.steps() <= failedWith) {
        throw failure.get();
      } else if (instance.isEmpty()) {
        try {
          instance = Optional.of(encoding.get());
        } catch (Obstacle obstacle) {
          failure = Optional.of(obstacle);
          failedWith = obstacle.remedy() == Obstacle.Remedy.MORE_TIME ? 0 : allowance.steps();
          throw obstacle;
        }
      }
      return instance.get();
    }
  }
}

package induct.infer;

import com.google.common.collect.Comparators;
import com.google.common.collect.Iterables;
import induct.eval.DefaultTable;
import induct.eval.FiniteSet;
import induct.eval.Table;
import induct.eval.Value;
import induct.host.Cancellation;
import induct.prove.Reason;
import induct.refute.Counterexample;
import induct.spec.Binding;
import induct.spec.Claim;
import induct.spec.Conjunct;
import induct.spec.Expr;
import induct.spec.Matrix;
import induct.spec.Span;
import induct.spec.Target;
import induct.spec.Variable;
import induct.types.CallStacks;
import induct.types.Place;
import induct.types.Type;
import induct.types.TypeFormulas;
import induct.types.VariableTypes;
import induct.verify.Options;
import induct.verify.Outcome;
import induct.verify.ProofStore;
import induct.verify.Result;
import induct.verify.Verifier;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The candidate types of a claim's variables, which failed proofs widen or take away. */
final class Typing {
  /** A type is easy to prove if it can be proved at all. */
  private static final Duration TIMEOUT = Duration.ofSeconds(5);

  final VariableTypes types;
  private final Matrix matrix;
  private final Predicate<String> isTaken;
  private final Map<Variable, String> dropped = new HashMap<>();
  private List<Expr> stacks;

  /** Variables that the matrix's invariant types keep those types. */
  Typing(Matrix matrix, Predicate<String> isTaken) {
    this.matrix = matrix;
    this.isTaken = isTaken;
    this.types = new VariableTypes(matrix);
    this.stacks = types.lacking().isEmpty() ? List.of() : CallStacks.invariant(matrix, types);
  }

  Draft draft() {
    Map<Variable, Type> all = new LinkedHashMap<>();
    for (Variable variable : types.lacking()) {
      types
          .of(variable)
          .filter(type -> !dropped.containsKey(variable))
          .ifPresent(type -> all.put(variable, type));
    }
    TypeFormulas formulas = new TypeFormulas(all.values(), isTaken);
    List<Expr> conjuncts =
        all.entrySet().stream()
            .map(each -> formulas.conjunct(each.getKey(), each.getValue()))
            .toList();
    return new Draft(formulas.definitions(), conjuncts, stacks, List.of());
  }

  /** The variables that are left without a type, and why. */
  Map<String, String> untyped() {
    Map<String, String> untyped = new LinkedHashMap<>();
    for (Variable variable : types.lacking()) {
      if (dropped.containsKey(variable) || types.of(variable).isEmpty()) {
        untyped.put(
            variable.name(),
            dropped.getOrDefault(variable, "Its structure does not show in Init and the actions."));
      }
    }
    return untyped;
  }

  /**
   * Tests the hopeful guesses, such as that a difference is natural, and widens those that fail.
   */
  void refine(Claim claim, Options options, Cancellation limit) {
    Options brief = brief(options);
    boolean widened = true;
    while (widened && !limit.isCancelled() && types.lacking().stream().anyMatch(types::isHopeful)) {
      Draft draft = draft();
      List<Conjunct> conjuncts = new ArrayList<>(types.stated());
      Iterables.concat(draft.types(), draft.stacks())
          .forEach(
              each ->
                  conjuncts.add(
                      new Conjunct("type " + conjuncts.size(), "types", each, Span.NONE)));
      Cancellation trial = limit.child();
      List<Result> results =
          Verifier.of(
                  new Matrix(claim, matrix.actions(), conjuncts, List.of()),
                  brief.selecting(
                      each ->
                          typed(each.conjunct())
                              .filter(types::isHopeful)
                              .filter(types.lacking()::contains)
                              .isPresent()))
              .withoutWarnings()
              .run(
                  result -> {
                    if (result.outcome() instanceof Outcome.Refuted) {
                      trial.cancel();
                    }
                  },
                  trial)
              .results();
      widened = widen(results);
    }
  }

  static Options brief(Options options) {
    return new Options(
        Comparators.min(options.timeout(), TIMEOUT),
        options.jobs(),
        options.cache().or(() -> Optional.of(ProofStore.inMemory())),
        Optional.empty(),
        false,
        false,
        any -> true);
  }

  /** Whether the results of these types' obligations made any of them wider. */
  boolean widen(List<Result> results) {
    boolean refuted =
        results.stream().anyMatch(result -> result.outcome() instanceof Outcome.Refuted);
    boolean widened = false;
    for (Result result : results) {
      Optional<Variable> variable =
          typed(result.obligation().conjunct()).filter(types.lacking()::contains);
      if (variable.isPresent() && result.outcome() instanceof Outcome.Refuted failure) {
        Counterexample found = failure.counterexample();
        Set<Place> negative = new HashSet<>();
        addNegative(
            (found.after().isEmpty() ? found.before() : found.after()).get(variable.get().name()),
            new Place(variable.get(), List.of()),
            negative);
        widened |= types.widen(variable.get(), negative::contains);
      } else if (variable.isPresent()
          && !refuted
          && result.outcome() instanceof Outcome.Unknown open
          && open.cause() != Reason.Plain.INTERRUPTED) {
        widened |= types.widen(variable.get(), any -> true);
      }
    }
    return widened;
  }

  private static void addNegative(@Nullable Value value, Place place, Set<Place> into) {
    if (value instanceof Value.Int number && number.value().signum() < 0) {
      into.add(place);
    } else if (value instanceof FiniteSet set) {
      set.elements().forEach(element -> addNegative(element, place, into));
    } else if (value instanceof Table table) {
      table
          .entries()
          .forEach(
              (key, entry) -> {
                addNegative(key, place, into);
                addNegative(
                    entry,
                    key instanceof Value.Str name && table.isRecord()
                        ? place.field(name.value())
                        : place,
                    into);
              });
    } else if (value instanceof DefaultTable table) {
      addNegative(table.points(), place, into);
      addNegative(table.otherwise(), place, into);
    }
  }

  /** Gives up the types and the stack conjuncts of which these results are failures. */
  void drop(List<Result> failures) {
    boolean refuted =
        failures.stream().anyMatch(result -> result.outcome() instanceof Outcome.Refuted);
    for (Result failure : failures) {
      if (!refuted || failure.outcome() instanceof Outcome.Refuted) {
        drop(failure.obligation().conjunct(), why(failure));
      }
    }
  }

  /** Takes in that a behaviour violates the conjunct, which is one of these types. */
  void violated(Conjunct conjunct) {
    if (typed(conjunct).filter(variable -> types.widen(variable, any -> true)).isEmpty()) {
      drop(conjunct, "A behaviour violates its guessed type.");
    }
  }

  private void drop(Conjunct conjunct, String why) {
    typed(conjunct)
        .ifPresentOrElse(variable -> dropped.putIfAbsent(variable, why), () -> stacks = List.of());
  }

  private String why(Result failure) {
    String step =
        failure
            .obligation()
            .sequent(matrix)
            .premises()
            .step()
            .map(each -> each.action().name())
            .orElse("");
    if (!(failure.outcome() instanceof Outcome.Refuted refuted)) {
      return "Its guessed type was not proved for " + step + ".";
    }
    Counterexample found = refuted.counterexample();
    return step
        + " may break its guessed type"
        + found.unspecified().stream()
            .findFirst()
            .map(open -> ": " + open.reason() + " at " + open.span())
            .or(
                () ->
                    found.missingAssumptions().stream()
                        .findFirst()
                        .map(missing -> ", unless " + missing))
            .orElse("")
        + ".";
  }

  /** The variable to which the conjunct gives a type. */
  static Optional<Variable> typed(Conjunct conjunct) {
    return Binding.in(conjunct.formula()).stream()
        .flatMap(
            binding ->
                binding.target() instanceof Target.OfVariable target
                    ? Stream.of(target.variable())
                    : Stream.empty())
        .findFirst();
  }
}

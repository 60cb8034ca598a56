package induct.infer;

import com.google.common.collect.Comparators;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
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
import induct.spec.Usage;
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
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The candidate types of a claim's variables, which failed proofs widen or take away. */
final class Typing {
  /** A type is easy to prove if it can be proved at all. As a guess it gets a third of this. */
  private static final Duration TIMEOUT = Duration.ofSeconds(15);

  private static final String NO_STRUCTURE = "Its structure does not show in Init and the actions.";

  final VariableTypes types;
  private final Matrix matrix;
  private final Predicate<String> isTaken;
  private final Map<Variable, String> dropped = new HashMap<>();
  private final Set<String> undefined = new LinkedHashSet<>();
  private List<Expr> stacks;

  /** Variables that the matrix's invariant types keep those types. */
  Typing(Matrix matrix, Predicate<String> isTaken) {
    this.matrix = matrix;
    this.isTaken = isTaken;
    this.types = new VariableTypes(matrix);

    this.stacks = types.lacking().isEmpty() ? List.of() : CallStacks.invariant(matrix, types);
  }

  /**
   * Gives up the types that rest on a variable without one, as no proof of them can be expected.
   */
  void dropDependents() {
    for (Variable variable : types.lacking()) {
      if (!hasType(variable) && !dropped.containsKey(variable)) {
        forget(variable, NO_STRUCTURE);
      }
    }
  }

  Draft draft() {
    Map<Variable, Type> all = new LinkedHashMap<>();
    withTypes().forEach(variable -> all.put(variable, types.partly(variable)));
    TypeFormulas formulas = new TypeFormulas(all.values(), isTaken);
    List<Expr> conjuncts =
        all.entrySet().stream()
            .flatMap(each -> formulas.conjuncts(each.getKey(), each.getValue()).stream())
            .toList();
    List<String> remarks =
        all.values().stream().allMatch(Type::isWhole)
            ? List.of()
            : List.of("A field written f : {m.f} may hold any value.");
    return new Draft(remarks, formulas.definitions(), conjuncts, stacks, List.of());
  }

  private boolean hasType(Variable variable) {
    return !dropped.containsKey(variable) && TypeFormulas.canState(types.partly(variable));
  }

  /** The variables that are left without a whole type, and why. */
  Map<String, String> untyped() {
    Map<String, String> untyped = new LinkedHashMap<>();
    for (Variable variable : types.lacking()) {
      if (!hasType(variable)) {
        untyped.put(variable.name(), dropped.getOrDefault(variable, NO_STRUCTURE));
      } else if (!types.partly(variable).isWhole()) {
        untyped.put(
            variable.name(),
            String.join(
                " ", Iterables.concat(List.of("Its type leaves a field open."), undefined)));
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
                  new Matrix(claim.withoutProperties(), matrix.actions(), conjuncts, List.of()),
                  brief.selecting(
                      each ->
                          typed(each.conjunct())
                              .filter(types::isHopeful)
                              .filter(types.lacking()::contains)
                              .isPresent()))
              .withoutWarnings()
              .sparingWith(any -> true)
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

  /**
   * Gives up the types and the stack conjuncts of which these results are failures. Where an
   * undefined expression is to blame, it gives up only the places that its value can reach.
   */
  void drop(List<Result> failures) {
    boolean refuted =
        failures.stream().anyMatch(result -> result.outcome() instanceof Outcome.Refuted);
    boolean opened = false;
    for (Result failure : failures) {
      opened |= open(failure);
    }
    for (Result failure : failures) {
      if (!opened && (!refuted || failure.outcome() instanceof Outcome.Refuted)) {
        drop(failure.obligation().conjunct(), why(failure));
      }
    }
  }

  private boolean open(Result failure) {
    List<Variable> before = withTypes();
    if (!(failure.outcome() instanceof Outcome.Refuted refuted
        && types.distrust(
            Lists.transform(
                refuted.counterexample().unspecified(), Counterexample.Unspecified::span)))) {
      return false;
    }
    undefined.add(why(failure));
    noteLost(before, why(failure));
    return true;
  }

  /** Takes in that a behaviour violates the conjunct, which is one of these types. */
  void violated(Conjunct conjunct) {
    if (typed(conjunct).filter(variable -> types.widen(variable, any -> true)).isEmpty()) {
      drop(conjunct, "A behaviour violates its guessed type.");
    }
  }

  private void drop(Conjunct conjunct, String why) {
    typed(conjunct).ifPresentOrElse(variable -> forget(variable, why), () -> stacks = List.of());
  }

  private void forget(Variable variable, String why) {
    List<Variable> before = withTypes();
    dropped.putIfAbsent(variable, why);
    types.forget(variable);
    noteLost(before, "It takes values from " + variable.name() + ", which has no type.");
  }

  private List<Variable> withTypes() {
    return types.lacking().stream().filter(this::hasType).toList();
  }

  private void noteLost(List<Variable> before, String why) {
    before.stream()
        .filter(variable -> !hasType(variable))
        .forEach(variable -> dropped.putIfAbsent(variable, why));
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
  Optional<Variable> typed(Conjunct conjunct) {
    Set<Variable> read = new Usage.Finder().of(conjunct.formula()).variables();
    if (read.size() == 1
        && !types.partly(read.iterator().next()).isWhole()
        && types.lacking().containsAll(read)) {
      return read.stream().findFirst();
    }
    return Binding.in(conjunct.formula()).stream()
        .flatMap(
            binding ->
                binding.target() instanceof Target.OfVariable target
                    ? Stream.of(target.variable())
                    : Stream.empty())
        .findFirst();
  }
}

package induct.verify;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import induct.eval.CannotEvaluate;
import induct.eval.Value;
import induct.eval.run.Evaluator;
import induct.eval.run.Scene;
import induct.host.Cancellation;
import induct.prove.ProofResult;
import induct.prove.ProofSession;
import induct.prove.Prover;
import induct.refute.Counterexample;
import induct.refute.Refuter;
import induct.spec.Claim;
import induct.spec.Conjunct;
import induct.spec.Constant;
import induct.spec.Expr;
import induct.spec.ExprPrinter;
import induct.spec.Matrix;
import induct.spec.Premises;
import induct.spec.Sequent;
import induct.spec.Usage;
import induct.spec.Variable;
import induct.types.MissingType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The guessed types of the variables that the invariant leaves without one, and what follows from
 * them. They choose among counterexamples and explain a failure, but no proof that uses them is
 * ever an outcome. Nothing is guessed until an open obligation asks. Any thread may use it.
 */
final class TypeGuesses {
  private final Run run;
  private final Supplier<List<MissingType>> guesses;
  private final Supplier<Refuter> refuter;
  private final Map<Cell, List<MissingType>> needs = new ConcurrentHashMap<>();
  private volatile boolean blamed;

  /** Without a printer for the root module, there are no guesses. */
  TypeGuesses(Run run, Optional<ExprPrinter> printer) {
    Matrix matrix = run.matrix;
    this.run = run;
    this.guesses =
        Suppliers.memoize(
            () -> printer.map(root -> MissingType.guess(matrix, root)).orElse(List.of()));
    this.refuter =
        Suppliers.memoize(
            () ->
                new Refuter(
                    new Matrix(
                        matrix.claim(),
                        matrix.actions(),
                        typed(guesses.get(), matrix.invariant()),
                        matrix.implied())));
  }

  /** Whether the premises have a state of which something is guessed. */
  boolean concern(Premises premises) {
    return !premises.isInitial() && !run.encoding(guesses).isEmpty();
  }

  /** The search among well-typed states. What it finds refutes the sequent itself, too. */
  Refuter.Search search(Sequent sequent) {
    return refuter
        .get()
        .search(new Sequent(typed(guesses.get(), sequent.premises()), sequent.goal()));
  }

  /**
   * The guesses with which a first pass proves an open cell; none if it does not. One pass answers
   * for the whole column.
   */
  List<MissingType> neededBy(Column column, Cell cell) {
    if (!needs.containsKey(cell)) {
      List<Cell> open = column.cells.stream().filter(Cell::isOpen).toList();
      List<ProofResult> results = firstPass(guesses.get(), column.premises, open);
      for (int i = 0; i < open.size(); i++) {
        needs.putIfAbsent(open.get(i), usedBy(results.get(i)));
      }
    }
    return needs.getOrDefault(cell, List.of());
  }

  /**
   * Fewer of the guesses that prove a cell, as a core tends to hold every type. Those of the
   * conjunct's own variables are tried alone, and then each is left out in turn, for a short time.
   */
  List<MissingType> fewest(Cell cell, List<MissingType> enough) {
    Cancellation limit = run.cancellation.within(run.shortTime());
    Predicate<List<MissingType>> proves =
        some ->
            !some.isEmpty()
                && !limit.isCancelled()
                && firstPass(some, cell.sequent.premises(), List.of(cell)).get(0)
                    instanceof ProofResult.Proof;
    Set<Variable> read = new Usage.Finder().of(cell.conjunct().formula()).variables();
    List<MissingType> own =
        enough.stream().filter(guess -> read.contains(guess.variable())).toList();
    List<MissingType> kept = own.size() < enough.size() && proves.test(own) ? own : enough;
    for (MissingType guess : Lists.reverse(kept)) {
      List<MissingType> others = kept.stream().filter(each -> !each.equals(guess)).toList();
      kept = proves.test(others) ? others : kept;
    }
    return kept;
  }

  private List<ProofResult> firstPass(
      List<MissingType> assumed, Premises premises, List<Cell> cells) {
    Prover prover =
        new Prover(run.matrix.claim(), run.shortTime(), false, run.cvc5, run, run.cancellation);
    try (ProofSession session = prover.open(typed(assumed, premises), true)) {
      return session.firstPass(cells.stream().map(cell -> cell.sequent.goal()).toList());
    }
  }

  private List<MissingType> usedBy(ProofResult result) {
    return result instanceof ProofResult.Proof proof
        ? guesses.get().stream().filter(guess -> proof.core().contains(guess.conjunct())).toList()
        : List.of();
  }

  /** The guesses that are false in the counterexample's first state, as far as can be told. */
  List<MissingType> brokenBy(Counterexample found) {
    Claim claim = run.matrix.claim();
    Map<Constant, Value> constants = keyed(claim.constants(), Constant::name, found.constants());
    Scene scene = Scene.state(keyed(claim.variables(), Variable::name, found.before()));
    return guesses.get().stream().filter(guess -> isFalse(guess, constants, scene)).toList();
  }

  private static boolean isFalse(MissingType guess, Map<Constant, Value> constants, Scene scene) {
    Expr formula = guess.conjunct().formula();
    if (!constants.keySet().containsAll(new Usage.Finder().of(formula).constants())) {
      return false;
    }
    try {
      Evaluator evaluator = new Evaluator(constants);
      // The counterexample may have been confirmed with other choices than this evaluator's.
      return !evaluator.holds(formula, scene) && evaluator.choices().isEmpty();
    } catch (CannotEvaluate failure) {
      return false;
    }
  }

  private static <K> Map<K, Value> keyed(
      List<K> keys, Function<K, String> name, Map<String, Value> values) {
    Map<K, Value> keyed = new HashMap<>();
    keys.forEach(
        key ->
            Optional.ofNullable(values.get(name.apply(key)))
                .ifPresent(value -> keyed.put(key, value)));
    return keyed;
  }

  /** Notes that an obligation has been given up for want of a type. */
  void blame() {
    blamed = true;
  }

  boolean areBlamed() {
    return blamed;
  }

  private static Premises typed(List<MissingType> types, Premises premises) {
    return new Premises(typed(types, premises.invariant()), premises.step());
  }

  private static List<Conjunct> typed(List<MissingType> types, List<Conjunct> invariant) {
    return Stream.concat(types.stream().map(MissingType::conjunct), invariant.stream()).toList();
  }
}

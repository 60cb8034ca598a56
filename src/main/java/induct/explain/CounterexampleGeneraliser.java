package induct.explain;

import static induct.logic.Terms.and;
import static induct.logic.Terms.not;
import static induct.logic.Terms.or;

import induct.eval.CannotEvaluate;
import induct.eval.Value;
import induct.finite.FiniteEncoder;
import induct.finite.FiniteSession;
import induct.finite.Instance;
import induct.finite.Instances;
import induct.finite.Move;
import induct.finite.rules.Allowance;
import induct.finite.rules.Env;
import induct.finite.rules.Obstacle;
import induct.finite.rules.Sym;
import induct.finite.types.Types;
import induct.host.Cancellation;
import induct.logic.Term;
import induct.refute.Counterexample;
import induct.solver.Answer;
import induct.spec.Branch;
import induct.spec.Branches;
import induct.spec.Expr;
import induct.spec.Matrix;
import induct.spec.Sequent;
import induct.spec.Target;
import induct.spec.Variable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reduces a counterexample to a few facts of its earlier state: on its instance, the same step
 * fails from every state that satisfies the invariant and those facts.
 */
final class CounterexampleGeneraliser {
  private final Matrix matrix;
  private final Sequent sequent;
  private final Counterexample counterexample;
  private final Allowance allowance;

  private record Encoding(Term failure, List<StateAtoms.Stated> facts) {}

  CounterexampleGeneraliser(
      Matrix matrix, Sequent sequent, Counterexample counterexample, Cancellation limit) {
    this.matrix = matrix;
    this.sequent = sequent;
    this.counterexample = counterexample;
    this.allowance = Allowance.ofRound(1, limit);
  }

  /** Empty when the facts of the earlier state were not shown to decide the failure. */
  Optional<List<Fact>> facts() {
    try (FiniteSession session = new FiniteSession(allowance)) {
      return sequent.premises().isInitial() ? Optional.empty() : find(session);
    } catch (Obstacle | CannotEvaluate | StackOverflowError unsupported) {
      return Optional.empty();
    }
  }

  private Optional<List<Fact>> find(FiniteSession session) {
    Instances instances = new Instances(matrix);
    Instance instance =
        instances.get(
            SampleInstances.around(matrix.claim(), counterexample), sequent.premises(), allowance);
    if (instance.assumed.isFalse()) {
      return Optional.empty();
    }
    Instance.Encoded<Encoding> encoded =
        instance.encode(allowance, encoder -> encode(encoder, instance, instances.types()));
    List<StateAtoms.Stated> facts = encoded.result().facts();
    session.push(encoded.constraints());
    if (!(session.check(formulas(facts)) instanceof Answer.Satisfiable)) {
      return Optional.empty();
    }
    session.add(not(encoded.result().failure()));
    return reduce(facts, session)
        .map(
            few ->
                weaken(few, instances.types().numerals(), session).stream()
                    .map(StateAtoms.Stated::fact)
                    .toList());
  }

  private Encoding encode(FiniteEncoder encoder, Instance instance, Types types) {
    StateAtoms facts = new StateAtoms(encoder.store, new Phrases(matrix, types, encoder));
    instance.state.forEach(
        (variable, symbolic) ->
            facts.add(
                variable,
                types.of(new Target.OfVariable(variable, false)),
                symbolic,
                Objects.requireNonNull(counterexample.before().get(variable.name()))));
    return new Encoding(
        encoder.formulas.expanding(() -> failure(encoder, instance.state)), facts.stated());
  }

  private Term failure(FiniteEncoder encoder, Map<Variable, Sym> before) {
    Expr conjunct = sequent.goal().formula();
    if (sequent.premises().action().isEmpty()) {
      return encoder.formulas.fails(conjunct, Env.of(before));
    }
    List<Term> ways = new ArrayList<>();
    for (Branch branch : Branches.of(sequent.premises().action().get(), encoder.usages)) {
      Map<Target, Sym> pins = new HashMap<>();
      matrix
          .claim()
          .variables()
          .forEach(
              variable ->
                  pin(
                      pins,
                      new Target.OfVariable(variable, true),
                      counterexample.after().get(variable.name())));
      branch
          .locals()
          .forEach(
              local ->
                  pin(
                      pins,
                      new Target.OfLocal(local),
                      counterexample.parameters().get(local.name())));
      Move move = Move.of(encoder, matrix.claim(), List.of(branch), Optional.of(before), pins);
      ways.add(
          and(
              move.formula(),
              encoder.formulas.fails(conjunct, Env.of(before).withNext(move.state()))));
    }
    return or(ways);
  }

  private static void pin(Map<Target, Sym> pins, Target target, @Nullable Value value) {
    if (value != null) {
      pins.put(target, Sym.of(value));
    }
  }

  /** Replaces the values of integers by bounds and by their order, where that is enough. */
  private List<StateAtoms.Stated> weaken(
      List<StateAtoms.Stated> facts, Set<BigInteger> numerals, FiniteSession session) {
    List<StateAtoms.Stated> all =
        new ArrayList<>(facts.stream().filter(fact -> fact.quantity().isPresent()).toList());
    all.addAll(
        StateAtoms.relations(
            facts.stream().flatMap(fact -> fact.quantity().stream()).toList(), numerals));
    all.addAll(facts.stream().filter(fact -> fact.quantity().isEmpty()).toList());
    Map<Boolean, List<StateAtoms.Stated>> byNovelty =
        reduce(all, session).orElse(facts).stream()
            .collect(Collectors.partitioningBy(facts::contains));
    List<StateAtoms.Stated> result = new ArrayList<>(facts);
    result.retainAll(byNovelty.getOrDefault(true, List.of()));
    result.addAll(byNovelty.getOrDefault(false, List.of()));
    return result;
  }

  /** Drops the facts that the session does not need to be unsatisfiable, the earlier first. */
  private static Optional<List<StateAtoms.Stated>> reduce(
      List<StateAtoms.Stated> facts, FiniteSession session) {
    if (!(session.check(formulas(facts)) instanceof Answer.Unsatisfiable first)) {
      return Optional.empty();
    }
    List<StateAtoms.Stated> kept = new ArrayList<>(facts);
    List<Term> core = first.core();
    for (StateAtoms.Stated candidate : facts) {
      List<StateAtoms.Stated> others = new ArrayList<>(kept);
      others.remove(candidate);
      if (!core.contains(candidate.holds())) {
        kept = others;
      } else if (session.check(formulas(others)) instanceof Answer.Unsatisfiable proof) {
        kept = others;
        core = proof.core();
      }
    }
    return Optional.of(kept);
  }

  private static List<Term> formulas(List<StateAtoms.Stated> facts) {
    return facts.stream().map(StateAtoms.Stated::holds).toList();
  }
}

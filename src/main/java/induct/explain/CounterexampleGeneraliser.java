package induct.explain;

import static induct.logic.Terms.and;
import static induct.logic.Terms.implies;
import static induct.logic.Terms.not;
import static induct.logic.Terms.or;

import induct.eval.CannotEvaluate;
import induct.eval.Value;
import induct.finite.FiniteEncoder;
import induct.finite.FiniteSession;
import induct.finite.Instance;
import induct.finite.Instances;
import induct.finite.Move;
import induct.finite.Stage;
import induct.finite.rules.Allowance;
import induct.finite.rules.Env;
import induct.finite.rules.Obstacle;
import induct.finite.rules.Sym;
import induct.finite.types.Types;
import induct.logic.Sort;
import induct.logic.Term;
import induct.logic.Terms;
import induct.refute.Counterexample;
import induct.solver.Answer;
import induct.solver.Cancellation;
import induct.solver.Session;
import induct.spec.Branch;
import induct.spec.Branches;
import induct.spec.Expr;
import induct.spec.Matrix;
import induct.spec.Obligation;
import induct.spec.Target;
import induct.spec.Variable;
import java.math.BigInteger;
import java.time.Duration;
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
public final class CounterexampleGeneraliser {
  private final Matrix matrix;
  private final Obligation obligation;
  private final Counterexample counterexample;
  private final Allowance allowance;
  private int switches;

  private record Encoding(Term failure, List<StateAtoms.Stated> facts) {}

  private CounterexampleGeneraliser(
      Matrix matrix, Obligation obligation, Counterexample counterexample, Allowance allowance) {
    this.matrix = matrix;
    this.obligation = obligation;
    this.counterexample = counterexample;
    this.allowance = allowance;
  }

  /** Empty when the facts of the earlier state were not shown to decide the failure. */
  public static Optional<List<Fact>> of(
      Matrix matrix,
      Obligation obligation,
      Counterexample counterexample,
      Duration time,
      Cancellation cancellation) {
    if (obligation instanceof Obligation.Initiation) {
      return Optional.empty();
    }
    try (FiniteSession solver = new FiniteSession(cancellation)) {
      return new CounterexampleGeneraliser(
              matrix, obligation, counterexample, Allowance.ofRound(1, time, cancellation))
          .find(solver);
    } catch (Obstacle | CannotEvaluate | StackOverflowError unsupported) {
      return Optional.empty();
    }
  }

  private Optional<List<Fact>> find(FiniteSession solver) {
    Instances instances = new Instances(matrix);
    Instance instance = instances.get(Stage.of(matrix.claim(), counterexample), true, allowance);
    if (instance.assumed.isFalse()) {
      return Optional.empty();
    }
    Instance.Encoded<Encoding> encoded =
        instance.encode(allowance, encoder -> encode(encoder, instance, instances.types()));
    List<StateAtoms.Stated> facts = encoded.subject().facts();
    Session session = solver.get();
    session.add(encoded.problem().formula());
    if (!(session.check(allowance.budget(), switchesFor(facts, session))
        instanceof Answer.Satisfiable)) {
      return Optional.empty();
    }
    session.add(not(encoded.subject().failure()));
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
    Expr conjunct = obligation.conjunct().formula();
    if (!(obligation instanceof Obligation.Consecution consecution)) {
      return encoder.formulas.fails(conjunct, Env.of(before));
    }
    List<Term> ways = new ArrayList<>();
    for (Branch branch : Branches.of(consecution.action(), encoder.usages)) {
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
      ways.add(and(move.formula(), encoder.formulas.fails(conjunct, Env.of(move.state()))));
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
      List<StateAtoms.Stated> facts, Set<BigInteger> numerals, Session session) {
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
  private Optional<List<StateAtoms.Stated>> reduce(List<StateAtoms.Stated> facts, Session session) {
    List<Term> all = switchesFor(facts, session);
    List<Term> kept = new ArrayList<>(all);
    if (!(session.check(allowance.budget(), kept) instanceof Answer.Unsatisfiable)) {
      return Optional.empty();
    }
    Set<Term> core = Set.copyOf(session.core(kept));
    for (Term candidate : all) {
      List<Term> others = kept.stream().filter(term -> !term.equals(candidate)).toList();
      if (!core.contains(candidate)) {
        kept = others;
      } else if (!allowance.isOver()
          && session.check(allowance.budget(), others) instanceof Answer.Unsatisfiable) {
        kept = others;
        core = Set.copyOf(session.core(kept));
      }
    }
    return Optional.of(kept.stream().map(term -> facts.get(all.indexOf(term))).toList());
  }

  private List<Term> switchesFor(List<StateAtoms.Stated> facts, Session session) {
    List<Term> names = new ArrayList<>();
    List<Term> meanings = new ArrayList<>();
    for (StateAtoms.Stated fact : facts) {
      Term name = Terms.constant("fact" + switches++, Sort.BOOL);
      names.add(name);
      meanings.add(implies(name, fact.holds()));
    }
    session.add(and(meanings));
    return names;
  }
}

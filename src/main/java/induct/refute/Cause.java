package induct.refute;

import static induct.logic.Terms.and;
import static induct.logic.Terms.implies;
import static induct.logic.Terms.not;
import static induct.logic.Terms.or;

import induct.eval.CannotEvaluate;
import induct.eval.Value;
import induct.logic.Sort;
import induct.logic.Term;
import induct.logic.Terms;
import induct.solver.Answer;
import induct.solver.Cancellation;
import induct.solver.Session;
import induct.spec.Branch;
import induct.spec.Branches;
import induct.spec.Expr;
import induct.spec.Matrix;
import induct.spec.Obligation;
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
public final class Cause {
  private final Matrix matrix;
  private final Obligation obligation;
  private final Counterexample counterexample;
  private final Allowance allowance;
  private int switches;

  private record Encoding(Term failure, List<Facts.Stated> facts) {}

  private Cause(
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
    try (Solver solver = new Solver(cancellation)) {
      return new Cause(matrix, obligation, counterexample, Allowance.ofRound(1, time, cancellation))
          .find(solver);
    } catch (Obstacle | CannotEvaluate | StackOverflowError unsupported) {
      return Optional.empty();
    }
  }

  private Optional<List<Fact>> find(Solver solver) {
    Instances instances = new Instances(matrix);
    Instance instance = instances.get(Stage.of(matrix.claim(), counterexample), true, allowance);
    if (instance.assumed.isFalse()) {
      return Optional.empty();
    }
    Instance.Encoded<Encoding> encoded =
        instance.encode(allowance, translator -> encode(translator, instance, instances.types()));
    List<Facts.Stated> facts = encoded.subject().facts();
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
                    .map(Facts.Stated::fact)
                    .toList());
  }

  private Encoding encode(Translator translator, Instance instance, Types types) {
    Facts facts = new Facts(translator.context, new Phrases(matrix, types, translator));
    instance.state.forEach(
        (variable, symbolic) ->
            facts.add(
                variable,
                types.of(new Target.OfVariable(variable, false)),
                symbolic,
                Objects.requireNonNull(counterexample.before().get(variable.name()))));
    return new Encoding(
        translator.formulas.expanding(() -> failure(translator, instance.state)), facts.stated());
  }

  private Term failure(Translator translator, Map<Variable, Sym> before) {
    Expr conjunct = obligation.conjunct().formula();
    if (!(obligation instanceof Obligation.Consecution consecution)) {
      return translator.formulas.fails(conjunct, Env.of(before));
    }
    List<Term> ways = new ArrayList<>();
    for (Branch branch : Branches.of(consecution.action(), translator.usages)) {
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
      Move move = Move.of(translator, matrix.claim(), List.of(branch), Optional.of(before), pins);
      ways.add(and(move.formula(), translator.formulas.fails(conjunct, Env.of(move.state()))));
    }
    return or(ways);
  }

  private static void pin(Map<Target, Sym> pins, Target target, @Nullable Value value) {
    if (value != null) {
      pins.put(target, Sym.of(value));
    }
  }

  /** Replaces the values of integers by bounds and by their order, where that is enough. */
  private List<Facts.Stated> weaken(
      List<Facts.Stated> facts, Set<BigInteger> numerals, Session session) {
    List<Facts.Stated> all =
        new ArrayList<>(facts.stream().filter(fact -> fact.quantity().isPresent()).toList());
    all.addAll(
        Facts.relations(
            facts.stream().flatMap(fact -> fact.quantity().stream()).toList(), numerals));
    all.addAll(facts.stream().filter(fact -> fact.quantity().isEmpty()).toList());
    Map<Boolean, List<Facts.Stated>> byNovelty =
        reduce(all, session).orElse(facts).stream()
            .collect(Collectors.partitioningBy(facts::contains));
    List<Facts.Stated> result = new ArrayList<>(facts);
    result.retainAll(byNovelty.getOrDefault(true, List.of()));
    result.addAll(byNovelty.getOrDefault(false, List.of()));
    return result;
  }

  /** Drops the facts that the session does not need to be unsatisfiable, the earlier first. */
  private Optional<List<Facts.Stated>> reduce(List<Facts.Stated> facts, Session session) {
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

  private List<Term> switchesFor(List<Facts.Stated> facts, Session session) {
    List<Term> names = new ArrayList<>();
    List<Term> meanings = new ArrayList<>();
    for (Facts.Stated fact : facts) {
      Term name = Terms.constant("fact" + switches++, Sort.BOOL);
      names.add(name);
      meanings.add(implies(name, fact.holds()));
    }
    session.add(and(meanings));
    return names;
  }
}

package induct.refute;

import static induct.logic.Terms.and;
import static induct.logic.Terms.not;

import induct.eval.CannotEvaluate;
import induct.eval.Value;
import induct.finite.Constraints;
import induct.finite.FiniteEncoder;
import induct.finite.Instance;
import induct.finite.Minimiser;
import induct.finite.Move;
import induct.finite.Presumption;
import induct.finite.rules.Allowance;
import induct.finite.rules.Decoder;
import induct.finite.rules.Env;
import induct.logic.Term;
import induct.solver.Answer;
import induct.solver.Session;
import induct.spec.Branch;
import induct.spec.Branches;
import induct.spec.Claim;
import induct.spec.Obligation;
import induct.spec.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The search for a violation of one obligation on one instance. */
final class InstanceQuery {
  /** After this many models that the evaluator rejects, a larger instance is the better hope. */
  private static final int MAX_MODELS = 3;

  private final Instance instance;
  private final Obligation obligation;
  private final Allowance allowance;
  private final Optional<Move> move;
  private final Constraints problem;
  private Optional<CannotEvaluate> obstacle = Optional.empty();

  /** How an attempt ends. */
  sealed interface Result {}

  /** A confirmed violation. */
  record Found(Counterexample counterexample) implements Result {}

  /** The instance has no violation, as far as its encoding goes. */
  record Clear() implements Result {}

  /** The evaluator confirmed none of the models. */
  record Unconfirmed(Optional<CannotEvaluate> obstacle) implements Result {}

  /** The solver needs a larger budget. */
  record Unfinished() implements Result {}

  InstanceQuery(Instance instance, Obligation obligation, Allowance allowance) {
    this.instance = instance;
    this.obligation = obligation;
    this.allowance = allowance;
    Instance.Encoded<Optional<Move>> encoded = instance.encode(allowance, this::encode);
    this.move = encoded.subject();
    this.problem = encoded.problem();
  }

  long steps() {
    return problem.steps();
  }

  private Optional<Move> encode(FiniteEncoder encoder) {
    Claim claim = instance.matrix.claim();
    Optional<Move> made = Optional.empty();
    if (instance.assumed.isFalse()) {
      return made;
    } else if (obligation instanceof Obligation.Initiation) {
      made = Optional.of(Move.initial(encoder, claim));
    } else if (obligation instanceof Obligation.Consecution consecution) {
      List<Branch> branches = Branches.of(consecution.action(), encoder.usages);
      made = Optional.of(Move.of(encoder, claim, branches, Optional.of(instance.state), Map.of()));
    }
    made.map(Move::formula).ifPresent(encoder.store::constrain);
    Env last = Env.of(made.map(Move::state).orElse(instance.state));
    encoder.store.constrain(encoder.formulas.fails(obligation.conjunct().formula(), last));
    return made;
  }

  Result solve(Supplier<Session> solver) {
    if (problem.formula().isFalse()) {
      return new Clear();
    }
    Session session = solver.get();
    session.push();
    try {
      session.add(and(problem.formula(), instance.presumed()));
      Result result = search(session);
      session.pop();
      session.push();
      return result instanceof Found found
          ? new Found(withoutForced(found.counterexample(), session))
          : result;
    } finally {
      session.pop();
    }
  }

  private Result search(Session session) {
    for (int models = 0;
        models < MAX_MODELS && obstacle.isEmpty() && !allowance.isOver();
        models++) {
      Answer answer = session.check(allowance.budget());
      if (answer instanceof Answer.Undecided) {
        return new Unfinished();
      } else if (answer instanceof Answer.Unsatisfiable) {
        return models == 0 ? new Clear() : new Unconfirmed(obstacle);
      }
      Model first = read(session);
      session.push();
      Optional<Model> smallest = smallest(session);
      session.pop();
      Optional<Counterexample> found = confirm(smallest.orElse(first));
      if (found.isEmpty() && smallest.isPresent() && obstacle.isEmpty()) {
        found = confirm(first);
      }
      if (found.isPresent()) {
        return new Found(found.get());
      }
      session.add(not(smallest.orElse(first).sameModel()));
    }
    return new Unconfirmed(obstacle);
  }

  private Optional<Model> smallest(Session session) {
    Minimiser minimiser = new Minimiser(session, allowance);
    minimiser.grant(problem.small());
    if (instance.stage.reading().isPerverse()) {
      minimiser.grantInOrder(instance.presumptions.stream().map(Presumption::holds).toList());
    }
    minimiser.minimise(problem);
    return session.check(allowance.budget()) instanceof Answer.Satisfiable
        ? Optional.of(read(session))
        : Optional.empty();
  }

  /** A model, decoded. */
  private record Model(Candidate candidate, List<String> missingAssumptions, Term sameModel) {}

  private Model read(Session session) {
    Decoder decoder = new Decoder(session, instance.matrix.claim(), problem.meaning());
    Optional<Move.Alternative> way =
        move.flatMap(
            made ->
                made.alternatives().stream()
                    .filter(each -> decoder.holds(each.taken()))
                    .findFirst());
    Map<Variable, Value> reached = decoder.values(move.map(Move::state).orElse(Map.of()));
    Candidate candidate =
        new Candidate(
            obligation,
            decoder.constants(),
            decoder.oracle(),
            way.map(Move.Alternative::branch),
            decoder.values(way.map(Move.Alternative::locals).orElse(Map.of())),
            obligation instanceof Obligation.Initiation ? reached : decoder.values(instance.state),
            obligation instanceof Obligation.Consecution ? reached : Map.of());
    List<String> missing =
        instance.presumptions.stream()
            .filter(presumption -> !decoder.holds(presumption.holds()))
            .map(Presumption::formula)
            .toList();
    return new Model(candidate, missing, decoder.reading());
  }

  private Optional<Counterexample> confirm(Model model) {
    Confirmation confirmation = new Confirmation(instance.matrix, model.candidate());
    Optional<Counterexample> confirmed = confirmation.run(model.missingAssumptions());
    obstacle = obstacle.or(confirmation::obstacle);
    return confirmed;
  }

  /** Nobody should be told to assume what the assumptions contradict. */
  private Counterexample withoutForced(Counterexample found, Session session) {
    List<String> missing = new ArrayList<>(found.missingAssumptions());
    if (instance.stage.reading().isPerverse()) {
      session.add(instance.assumed);
      Minimiser minimiser = new Minimiser(session, allowance);
      instance.presumptions.stream()
          .filter(
              presumption ->
                  missing.contains(presumption.formula()) && !minimiser.grant(presumption.holds()))
          .map(Presumption::formula)
          .toList()
          .forEach(missing::remove);
    }
    return new Counterexample(
        found.constants(),
        found.parameters(),
        found.before(),
        found.after(),
        found.falseFor(),
        found.unspecified(),
        List.copyOf(missing));
  }
}

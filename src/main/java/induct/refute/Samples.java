package induct.refute;

import static induct.logic.Terms.TRUE;
import static induct.logic.Terms.and;
import static induct.logic.Terms.atMost;

import induct.eval.CannotEvaluate;
import induct.eval.Value;
import induct.finite.Constraints;
import induct.finite.FiniteSession;
import induct.finite.Instance;
import induct.finite.Instances;
import induct.finite.Minimiser;
import induct.finite.Reading;
import induct.finite.Stage;
import induct.finite.rules.Allowance;
import induct.finite.rules.Decoder;
import induct.finite.rules.Obstacle;
import induct.finite.rules.Unknown;
import induct.logic.Term;
import induct.logic.Terms;
import induct.solver.Answer;
import induct.solver.Cancellation;
import induct.solver.Session;
import induct.spec.Claim;
import induct.spec.Constant;
import induct.spec.Matrix;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** Values of the constants that satisfy the assumptions, for searches that need them fixed. */
public final class Samples {
  private Samples() {}

  /** The constants of a counterexample. */
  public static Map<Constant, Value> of(Claim claim, Counterexample counterexample) {
    Map<Constant, Value> constants = new LinkedHashMap<>();
    claim
        .constants()
        .forEach(
            constant ->
                constants.put(
                    constant,
                    Objects.requireNonNull(counterexample.constants().get(constant.name()))));
    return constants;
  }

  /** The natural instance whose sets and integers come closest to the size, if there is one. */
  public static Optional<Map<Constant, Value>> ofSize(
      Matrix matrix, int size, Duration time, Cancellation cancellation) {
    Allowance allowance = Allowance.ofRound(0, time, cancellation);
    try (FiniteSession solver = new FiniteSession(cancellation)) {
      Instance instance =
          new Instances(matrix).get(new Stage(Reading.NATURAL, size), false, allowance);
      Constraints problem = instance.encode(allowance, encoder -> TRUE).problem();
      Session session = solver.get();
      session.add(and(problem.formula(), instance.presumed()));
      if (!(session.check(allowance.budget()) instanceof Answer.Satisfiable)) {
        return Optional.empty();
      }
      new Minimiser(session, allowance).grantInOrder(wishes(problem.sizing(), size));
      return session.check(allowance.budget()) instanceof Answer.Satisfiable
          ? Optional.of(new Decoder(session, matrix.claim(), problem.meaning()).constants())
          : Optional.empty();
    } catch (Obstacle | CannotEvaluate unsupported) {
      return Optional.empty();
    }
  }

  private static List<Term> wishes(List<Unknown> unknowns, int size) {
    List<Term> wishes = new ArrayList<>();
    for (Unknown unknown : unknowns) {
      if (unknown.role() == Unknown.Role.NUMBER) {
        wishes.add(atMost(unknown.term(), Terms.number(size)));
        IntStream.rangeClosed(0, size)
            .forEach(least -> wishes.add(atMost(Terms.number(least), unknown.term())));
      } else if (unknown.role() == Unknown.Role.PRESENCE) {
        wishes.add(unknown.term());
      }
    }
    return wishes;
  }
}
